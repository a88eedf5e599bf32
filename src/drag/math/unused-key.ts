/** The first of `a`, `a-2`, `a-3`, … (for a number: of those from it upwards) that is not taken. */
export function unusedKey<Key extends string | number>(
  key: Key,
  isTaken: (key: Key) => boolean,
): Key {
  let candidate = key;
  for (let step = 1; isTaken(candidate); step++) {
    candidate = (typeof key === 'number' ? key + step : `${key}-${step + 1}`) as Key;
  }
  return candidate;
}
