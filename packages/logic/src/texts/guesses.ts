import type { Pattern } from '@plainspec/core';
import { charactersOf } from '../patterns/characters.js';
import { type SampleStyle, samplePattern } from '../patterns/sample.js';
import type { Chance } from '../patterns/search.js';
import { parsePattern, spanOf } from '../patterns/syntax.js';
import type { Case } from './cases.js';

/** The same choices in every search, so that a question always has the same answer. */
export function fixedChance(): Chance {
  let state = 1;
  const next = (): number => {
    state = (state * 48_271) % 0x7fff_ffff;
    return state / 0x7fff_ffff;
  };
  return { next, pick: <T>(items: readonly T[]) => items[Math.floor(next() * items.length)] as T };
}

const ROUNDS = 24;
const LONGEST_SAMPLE = 10_000;

/**
 * Texts that one of the case's patterns is likely to match. They follow backreferences, and cost
 * little where an automaton would have too many states.
 */
export function* samplesOf({ holds, points, units }: Case): Generator<string, void> {
  const chance = fixedChance();
  const span = { min: Math.max(points.min, units.min), max: Math.min(points.max, units.max) };
  const patterns = holds.filter((rule): rule is Pattern => typeof rule !== 'string');
  for (let round = 0; round < ROUNDS; round++) {
    const style: SampleStyle = {
      pick: chance.pick,
      character(single) {
        const { usual, varied } = charactersOf(single);
        return chance.pick(round < ROUNDS / 2 ? usual : varied) ?? '';
      },
      count: (_loop, least, most) =>
        Math.min(most, least + Math.floor((chance.next() * round) / 4)),
    };
    for (const pattern of patterns) {
      if (Math.max(span.min, spanOf(parsePattern(pattern)).min) <= LONGEST_SAMPLE)
        yield samplePattern(pattern, style, span);
    }
  }
}
