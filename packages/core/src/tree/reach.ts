import { addTo } from '../values/groups.js';

// References form cycles and chains of thousands, so nothing here recurses.

/** The roots and all that `next` leads to from them, each once, the nearest first. */
export function reachable<T>(roots: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const found = new Set(roots);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

/**
 * Makes a test of whether an item, or any that `next` leads to from it, is `marked`. One call
 * settles every item that it meets.
 */
export function reaching<T extends object>(
  marked: (item: T) => boolean,
  next: (item: T) => readonly T[],
): (item: T) => boolean {
  const known = new WeakMap<T, boolean>();
  return (root) => {
    if (!known.has(root)) {
      const parents = new Map<T, T[]>([[root, []]]);
      const found: T[] = [];
      for (const item of parents.keys()) {
        if (known.get(item) ?? marked(item)) found.push(item);
        if (known.has(item)) continue;
        for (const child of next(item)) addTo(parents, child, item);
      }
      const leading = reachable(found, (item) => parents.get(item) ?? []);
      for (const item of parents.keys()) known.set(item, leading.has(item));
    }
    return known.get(root) as boolean;
  };
}

/** These items and all that they depend on, each after its dependencies unless a cycle forbids it. */
export function dependenciesFirst<T extends object | string>(
  starts: readonly T[],
  dependenciesOf: (item: T) => readonly T[],
): T[] {
  const ordered: T[] = [];
  const entered = new Set<T>();
  // An explicit stack, because a chain can be thousands long.
  const stack: [T | undefined, Iterator<T>][] = [[undefined, starts.values()]];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top[1].next();
    if (next.done) {
      stack.pop();
      if (top[0] !== undefined) ordered.push(top[0]);
    } else if (!entered.has(next.value)) {
      entered.add(next.value);
      stack.push([next.value, dependenciesOf(next.value).values()]);
    }
  }
  return ordered;
}
