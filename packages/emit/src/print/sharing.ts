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
const MAX_HEIGHT = 48;

/**
 * The parts to declare on their own, each after those inside it. These are the large ones that are
 * used more than once, since writing each use out could take exponential space, and those nested so
 * deep that tsc's parser could overflow.
 */
export function sharedParts<T>(
  roots: readonly T[],
  partsOf: PartsOf<T>,
  canStandAlone: (part: T) => boolean = () => true,
): Set<T> {
  const shared = new Set<T>();
  const inline = new Map<T, { size: number; height: number }>();
  for (const [part, uses] of countUses(roots, partsOf)) {
    let size = 1;
    let height = 1;
    for (const inner of partsOf(part)) {
      size += inline.get(inner)?.size ?? 1;
      height = Math.max(height, 1 + (inline.get(inner)?.height ?? 1));
    }
    const unwieldy = height > MAX_HEIGHT || (uses > 1 && size >= WORTH_A_NAME);
    if (unwieldy && canStandAlone(part)) shared.add(part);
    else inline.set(part, { size, height });
  }
  return shared;
}
