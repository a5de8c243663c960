/**
 * Remembers a result for as long as its argument lives. A tree shares its nodes, so a walk without
 * this could take exponential time.
 */
export function memoize<Key extends object, Result>(
  make: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined && !results.has(key)) {
      result = make(key);
      results.set(key, result);
    }
    return result as Result;
  };
}
