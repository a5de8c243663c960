import { memoize } from '@plainspec/core/internal';
import { inSingular, listOf } from '../words.js';
import type { Table } from './sense.js';

/** Marks a phrase that must be the whole key, where it is otherwise enough for the key to end in it. */
const WHOLE = '=';

/** Without spaces, so that `bloodtype` is `blood type` too. */
export const joined = (phrase: string): string => phrase.replaceAll(' ', '');

const indexOf = memoize(
  (table: Table<unknown>): ReadonlyMap<string, unknown> =>
    new Map(
      Object.entries(table).flatMap(([phrases, entry]) =>
        listOf(joined(phrases)).map((phrase) => [phrase, entry]),
      ),
    ),
);

/** The entry for exactly these words, as they are or else with the last in the singular. */
export function entryFor<Entry>(
  table: Table<Entry> | undefined,
  words: readonly string[],
): Entry | undefined {
  const index = table && (indexOf(table) as ReadonlyMap<string, Entry>);
  return index?.get(words.join('')) ?? index?.get(inSingular(words).join(''));
}

/** The entry for the longest phrase that the words end in. */
export function entryForEnding<Entry>(
  table: Table<Entry>,
  words: readonly string[],
): Entry | undefined {
  let entry = entryFor(table, [WHOLE, ...words]);
  for (let start = 0; entry === undefined && start < words.length; start++)
    entry = entryFor(table, words.slice(start));
  return entry;
}
