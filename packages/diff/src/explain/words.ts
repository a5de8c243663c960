import { describeValue } from '@plainspec/core/internal';
import { OBJECTS, SORT_NAMES, Sort, type SortName } from '../terms/sorts.js';

const SHOWN_VALUES = 8;
const SHOWN_LENGTH = 100;

export const cut = (text: string): string =>
  text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH - 1)}…` : text;

/** `a`, `a and b`, `a, b and c`. */
export const listOf = (words: readonly string[], last: 'and' | 'or'): string =>
  words.length > 1
    ? `${words.slice(0, -1).join(', ')} ${last} ${words.at(-1)}`
    : (words[0] ?? 'nothing');

/** As a spec would spell it. */
function showValue(value: unknown): string {
  const text = describeValue(value);
  if (typeof value === 'string') return /['\\]/.test(text) ? text : `'${text.slice(1, -1)}'`;
  if (!Array.isArray(value) && text !== 'an object') return text;
  return cut(JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part)));
}

export function showValues(values: readonly unknown[], last: 'and' | 'or' = 'or'): string {
  const more = values.length - SHOWN_VALUES;
  const shown = values.slice(0, SHOWN_VALUES).map(showValue);
  return listOf(more > 0 ? [...shown, `${more} more`] : shown, last);
}

export const showKey = (key: string): string =>
  /^[\p{L}\d_$@.:/-]+$/u.test(key) ? cut(key) : showValue(key);

const SORT_WORDS: Partial<Record<SortName, string>> = {
  absent: 'undefined',
  date: 'Date',
  map: 'Map',
  set: 'Set',
  infinity: 'Infinity',
  nan: 'NaN',
  invalidDate: 'an invalid Date',
  instance: 'an instance of a class',
};

export function sortWords(sorts: number): string[] {
  // An object node takes these too, which goes without saying.
  const implied = sorts & Sort.object ? OBJECTS & ~Sort.object : 0;
  const names = SORT_NAMES.filter((name) => Sort[name] & sorts & ~implied);
  return [...new Set(names.map((name) => SORT_WORDS[name] ?? name))];
}
