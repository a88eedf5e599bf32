/** The first of `a`, `a-2`, `a-3` and so on that is not taken. A number counts upwards instead. */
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
