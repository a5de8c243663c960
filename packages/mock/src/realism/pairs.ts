import { wordsOf } from './words.js';

/** A field that holds one end of a range. */
export interface End {
  readonly isUpper: boolean;
  /** The key of the other end. */
  readonly other: string;
}

const UPPER_WORDS: ReadonlyMap<string, string> = new Map([
  ['min', 'max'],
  ['minimum', 'maximum'],
  ['low', 'high'],
  ['lower', 'upper'],
  ['lowest', 'highest'],
  ['start', 'end'],
  ['from', 'to'],
]);

/** Spares most keys the slow split into words. */
const MAY_BE_END = new RegExp([...UPPER_WORDS].flat().join('|'), 'i');

/** The keys that differ from another in one word, as `minGuests` and `maxGuests` do. */
export function endsAmong(keys: Iterable<string>): ReadonlyMap<string, End> {
  const byWords = new Map<string, string>();
  for (const key of keys) if (MAY_BE_END.test(key)) byWords.set(wordsOf(key), key);
  const ends = new Map<string, End>();
  for (const [words, lower] of byWords) {
    // `fromId` and `toId` name two things, in no order.
    if (/\bid$/.test(words)) continue;
    const parts = words.split(' ');
    for (const [index, part] of parts.entries()) {
      const opposite = UPPER_WORDS.get(part);
      const upper = opposite && byWords.get(parts.with(index, opposite).join(' '));
      if (!upper) continue;
      ends.set(lower, { isUpper: false, other: upper }).set(upper, { isUpper: true, other: lower });
    }
  }
  return ends;
}
