import { listOf } from '../words.js';
import type { Keys, Tie } from './tie.js';

const REPEATS: ReadonlySet<string> = new Set(
  listOf('confirm | confirmation | repeat | repeated | retype | verify | again'),
);

/** Only where a check asks for it: a test may well give a confirmation that differs. */
const repeats =
  (original: string, copy: string): Tie =>
  (fields) => {
    const { [original]: first, [copy]: second } = fields.values;
    if (!fields.isRefused || typeof first !== 'string' || typeof second !== 'string') return;
    if (first !== second && !fields.cell(copy).set(first)) fields.cell(original).set(second);
  };

/** Ties between a field and the one that repeats it, as `confirmPassword` does. */
export function confirmationsAmong(keys: Keys): Tie[] {
  const keyOf = (phrase: string): string | undefined =>
    [...keys].find(([, words]) => words.join(' ') === phrase)?.[0];
  return [...keys].flatMap(([copy, words]) => {
    const rest = words.filter((word) => !REPEATS.has(word));
    if (rest.length === words.length) return [];
    const phrase = rest.join(' ') || 'password';
    const original = keyOf(`new ${phrase}`) ?? keyOf(phrase);
    return original === undefined ? [] : [repeats(original, copy)];
  });
}
