import { copyValue, everyPart, isPrimitive, isSameData } from '@plainspec/core/internal';

/** An instance of a class, a function and a symbol are known by their identity, which no copy has. */
const canBeCopied = (part: unknown): boolean =>
  isPrimitive(part) ? typeof part !== 'symbol' : copyValue(part) !== part;

/** Are both the same data, with no part that a copy of it would have to share? */
export const areCopies = (a: unknown, b: unknown): boolean =>
  isSameData(a, b) && everyPart([a, b], canBeCopied);

/** Waits out the millisecond, so that a default made from the clock does not read equal twice. */
export function readTwice<T>(read: () => T): [T, T] {
  const first = read();
  const start = Date.now();
  // Bounded, because a test may have stopped the clock.
  for (let turn = 0; turn < 100_000 && Date.now() === start; turn++);
  return [first, read()];
}
