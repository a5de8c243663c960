import { findText } from '@plainspec/logic';
import { goalOf } from '../construct/string.js';
import { perPlan } from '../plan/memo.js';
import { atomsOf, type Plan } from '../plan/plan.js';
import { fitsScalar } from './fit.js';
import { type Span, spansOf, without } from './spans.js';

const SEARCH_STEPS = 5000;
/** Up to this length, a patterned text is tried without each of its stretches. */
const SHORT = 48;

const DIGITS = [...'0123456789'];
/** The simplest first. Any other character comes after these, by its code. */
const ORDER = [...DIGITS, ...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ é'];
const STAND_INS = [...'aA0 é'];

function rankOf(character: string): number {
  const rank = ORDER.indexOf(character);
  return rank < 0 ? ORDER.length + (character.codePointAt(0) as number) : rank;
}

/** Shorter, or else with a simpler character at the first difference. */
function isSimpler(one: readonly string[], other: readonly string[]): boolean {
  if (one.length !== other.length) return one.length < other.length;
  const at = one.findIndex((character, index) => character !== other[index]);
  return at >= 0 && rankOf(one[at] as string) < rankOf(other[at] as string);
}

/** A digit stays a digit, and a letter a letter unless it follows a digit, which reads better than all zeros. */
function standInsAt(characters: readonly string[], at: number): string[] {
  const [before = '', character = ''] = [characters[at - 1], characters[at]];
  let others = /[a-z]/i.test(character) ? ['a', 'A'] : STAND_INS;
  if (DIGITS.includes(before)) others = ['0', ...others];
  return (DIGITS.includes(character) ? DIGITS : others).filter(
    (other) => rankOf(other) < rankOf(character),
  );
}

const isPatterned = (plan: Plan): boolean =>
  goalOf(plan).patterns.length > 0 || goalOf(plan).format !== undefined;

function* everySpan(length: number): Generator<Span, void> {
  for (let size = length - 1; size > 1; size--) {
    for (let start = 0; start + size <= length; start++) yield [start, start + size];
  }
}

function* editsOf(characters: readonly string[], plan: Plan): Generator<string[], void> {
  const { length } = characters;
  const { min } = goalOf(plan);
  for (const span of spansOf(length, characters.join('').length - min))
    yield without(characters, span);
  if (isPatterned(plan) && length <= SHORT) {
    for (const span of everySpan(length)) yield without(characters, span);
  }
  for (const [start, end] of spansOf(length)) {
    if (end - start === 1) {
      for (const other of standInsAt(characters, start)) yield characters.with(start, other);
      continue;
    }
    yield characters.map((character, at) =>
      at >= start && at < end ? (standInsAt(characters, at)[0] ?? character) : character,
    );
  }
}

function* simplerEdits(
  text: string,
  plan: Plan,
  fits: (text: string) => boolean,
): Generator<string, void> {
  const characters = [...text];
  const seen = new Set<string>();
  for (const edit of editsOf(characters, plan)) {
    const other = edit.join('');
    if (!isSimpler(edit, characters) || seen.has(other)) continue;
    seen.add(other);
    if (fits(other)) yield other;
  }
}

/** Where a text ends if nothing holds it back. Edits alone stop short of it, as in another alternative. */
const simplestOf = perPlan((plan: Plan): string[] => {
  const { min } = goalOf(plan);
  if (!isPatterned(plan)) return ['a'.repeat(min)];
  const query = { accept: atomsOf(plan, 'string'), reject: [] };
  return findText(query, { steps: SEARCH_STEPS }).texts.map((found) => {
    for (let text = found; ; ) {
      const [edit] = simplerEdits(text, plan, (other) => fitsScalar(plan, other, []));
      if (edit === undefined) return text;
      text = edit;
    }
  });
});

export function* simplerTexts(
  text: string,
  plan: Plan,
  fits: (text: string) => boolean,
): Generator<string, void> {
  const [simplest] = simplestOf(plan);
  if (text === simplest) return;
  if (simplest !== undefined && simplest.length <= text.length && fits(simplest)) yield simplest;
  yield* simplerEdits(text, plan, (other) => other !== simplest && fits(other));
}
