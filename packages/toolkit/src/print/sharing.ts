type PartsOf<T> = (whole: T) => readonly T[];

/** How often each part of a graph is used, listed so that each comes after those inside it. */
export function countUses<T>(roots: readonly T[], partsOf: PartsOf<T>): Map<T, number> {
  const uses = new Map<T, number>();
  const entered = new Set<T>();
  const stack = [...roots].reverse().map((part) => ({ part, leaving: false }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { part, leaving } = top;
    if (leaving || entered.has(part)) {
      uses.set(part, (uses.get(part) ?? 0) + 1);
      continue;
    }
    entered.add(part);
    stack.push({ part, leaving: true });
    for (const inner of [...partsOf(part)].reverse()) stack.push({ part: inner, leaving: false });
  }
  return uses;
}

const WORTH_A_NAME = 24;

/**
 * The large parts that are used more than once, each after those inside it. Naming them keeps
 * source as small as the graph, where writing each use out could take exponential space.
 */
export function sharedParts<T>(roots: readonly T[], partsOf: PartsOf<T>): Set<T> {
  const shared = new Set<T>();
  const sizes = new Map<T, number>();
  for (const [part, uses] of countUses(roots, partsOf)) {
    const size = partsOf(part).reduce((sum, inner) => sum + (sizes.get(inner) ?? 1), 1);
    if (size >= WORTH_A_NAME && uses > 1) shared.add(part);
    else sizes.set(part, size);
  }
  return shared;
}
