/** Makes a function that grants each name once, and numbers later claims: `Item`, `Item2`, … */
export function uniqueNames(): (wanted: string) => string {
  const claims = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    let count = claims.get(wanted) ?? 1;
    while (claims.has(name)) name = `${wanted}${++count}`;
    claims.set(name, 1).set(wanted, count);
    return name;
  };
}
