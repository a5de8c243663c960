const WORTH_A_NAME = 24;

/**
 * The large parts that are used more than once, each after those inside it. Naming them keeps
 * source as small as the graph, where writing each use out could take exponential space.
 */
export function sharedParts<T>(roots: Iterable<T>, partsOf: (whole: T) => readonly T[]): Set<T> {
  const uses = new Map<T, number>();
  const innerFirst: T[] = [];
  const stack: [T, entered: boolean][] = [...roots].reverse().map((root) => [root, false]);
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [part, entered] = top;
    if (entered) {
      innerFirst.push(part);
      continue;
    }
    uses.set(part, (uses.get(part) ?? 0) + 1);
    if (uses.get(part) !== 1) continue;
    stack.push([part, true]);
    for (const inner of [...partsOf(part)].reverse()) stack.push([inner, false]);
  }

  const shared = new Set<T>();
  const sizes = new Map<T, number>();
  for (const part of innerFirst) {
    const size = partsOf(part).reduce((sum, inner) => sum + (sizes.get(inner) ?? 1), 1);
    if (size >= WORTH_A_NAME && uses.get(part) !== 1) shared.add(part);
    else sizes.set(part, size);
  }
  return shared;
}
