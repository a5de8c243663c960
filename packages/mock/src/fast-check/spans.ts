export type Span = readonly [start: number, end: number];

/** Beyond this many, a list has to get shorter before its later parts are tried one by one. */
const MOST_OF_A_SIZE = 128;

/** Stretches of a list, of at most `longest` entries: the whole, its halves, and so on down to each entry. */
export function* spansOf(length: number, longest = length): Generator<Span, void> {
  for (let size = Math.min(length, longest); size > 0; size = size > 1 ? Math.ceil(size / 2) : 0) {
    const last = Math.min(length, size * MOST_OF_A_SIZE);
    for (let start = 0; start < last; start += size) yield [start, Math.min(length, start + size)];
  }
}

export const without = <T>(items: readonly T[], [start, end]: Span): T[] =>
  items.toSpliced(start, end - start);
