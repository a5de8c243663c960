/**
 * Remembers a result for as long as its argument lives. A tree shares its nodes, so a walk without
 * this could take exponential time. `undefined` is not remembered.
 */
export function memoize<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}
