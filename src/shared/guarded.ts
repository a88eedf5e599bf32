/** Runs a callback of the page. If it throws, the error is reported and there is no result. */
export function guarded<Result>(callback: () => Result): Result | undefined {
  try {
    return callback();
  } catch (error) {
    // A server has no reportError().
    (globalThis.reportError ?? console.error)(error);
    return undefined;
  }
}
