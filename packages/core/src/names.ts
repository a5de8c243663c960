/**
 * Makes a function that grants each name once, and numbers later claims: `Item`, `Item2`, …
 * It never grants one of `taken`.
 */
export function uniqueNames(
  taken: Iterable<string> = [],
  numbered: (name: string, count: number) => string = (name, count) => `${name}${count}`,
): (wanted: string) => string {
  const claims = new Map(Array.from(taken, (name) => [name, 1]));
  return (wanted) => {
    let name = wanted;
    let count = claims.get(wanted) ?? 1;
    while (claims.has(name)) name = numbered(wanted, ++count);
    claims.set(name, 1).set(wanted, count);
    return name;
  };
}
