import type { Pattern } from '@plainspec/core';
import { memoize } from '@plainspec/core/internal';
import { type Characters, charactersOf, PRINTABLE } from './characters.js';
import { ANYTHING, END, type Term, Terms } from './derivatives.js';
import { parsePattern, singlesIn } from './syntax.js';

interface Search {
  readonly patterns: readonly Pattern[];
  readonly forbidden: readonly Pattern[];
  readonly min: number;
  readonly max: number;
  /** A text to stay close to, for as long as it can lead to a match. */
  readonly guide: string;
  /** The last word on a text that the patterns allow. */
  fits(text: string): boolean;
}

/** A seeded source of choices. */
export interface Chance {
  /** From 0 up to, but not including, 1. */
  next(): number;
  pick<T>(items: readonly T[]): T;
}

const MOST_STEPS = 6000;

const classesOf = memoize((pattern: Pattern): Characters[] => {
  const distinct = new Map(singlesIn(parsePattern(pattern)).map((single) => [single.raw, single]));
  return Array.from(distinct.values(), charactersOf);
});

/** Groups of characters that no pattern tells apart, so that one of each is enough to try. */
function alphabetOf(patterns: readonly Pattern[]): string[][] {
  const classes = patterns.flatMap(classesOf);
  const groups = new Map<string, string[]>();
  for (const character of new Set([...PRINTABLE, ...classes.flatMap(({ usual }) => usual)])) {
    const signature = [/[a-z]/, /\w/, ...classes]
      .map((kind) => Number(kind.test(character)))
      .join('');
    if (!groups.get(signature)?.push(character)) groups.set(signature, [character]);
  }
  return [...groups.values()];
}

function oddness(character: string): number {
  if (/[a-z\d]/.test(character)) return 0;
  return /[A-Z]/.test(character) ? 0.2 : 0.4;
}

/**
 * Finds text that meets several patterns and a length at once, by a depth-first walk over their
 * derivatives. No state is tried twice at one length, so a dead end is not searched again.
 */
export function searchText(search: Search, random: Chance): string | undefined {
  const { patterns, forbidden, min, fits } = search;
  const terms = new Terms();
  const start = terms.join('and', [
    ...patterns.map((pattern) => terms.matching(pattern)),
    ...forbidden.map((pattern) => terms.not(terms.matching(pattern))),
  ]);
  const alphabet = alphabetOf([...patterns, ...forbidden]);
  const guide = [...search.guide];
  let steps = MOST_STEPS + 4 * min;
  for (const slack of [8, 80]) {
    const max = Math.min(search.max, Math.max(min, guide.length + start.work) + slack);
    const seen = new Set<string>();
    const stack = [{ term: start, text: '', length: 0, isGuided: true }];
    for (let state = stack.pop(); state && steps > 0; state = stack.pop()) {
      const { term, text, length } = state;
      const key = `${term.id} ${length}`;
      if (seen.has(key)) continue;
      steps--;
      const hint = state.isGuided ? guide[length] : undefined;
      const canEnd = length >= min && terms.step(term, text, END) === ANYTHING;
      if (canEnd && fits(text)) return text;
      // A text that only the final test refused says nothing against others in the same state.
      if (!canEnd) seen.add(key);
      const move = (character: string, { isGuided }: { isGuided: boolean }) => {
        const next: Term = terms.step(term, text, character);
        const isFilling = length + next.min < min;
        const cost = isGuided
          ? -1
          : (isFilling ? 0 : next.work) + oddness(character) + random.next() / 5;
        return { term: next, text: text + character, length: length + 1, isGuided, cost };
      };
      const moves = alphabet.map((group) => move(random.pick(group), { isGuided: false }));
      if (hint !== undefined) moves.push(move(hint, { isGuided: true }));
      const open = moves.filter((next) => next.length + next.term.min <= max);
      stack.push(...open.sort((one, other) => other.cost - one.cost));
    }
  }
  return undefined;
}
