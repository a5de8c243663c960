import { fromZod } from '@plainspec/zod';
import fc from 'fast-check';
import { faultFinder } from './faults.js';
import { meetsOldFault } from './old-faults.js';
import { randomSource, sourceOf } from './sources.js';

/** Gives whole numbers below a limit, the same ones for the same seed. */
export function randomBelow(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 1009 });
  let next = 0;
  return (limit) => numbers[next++ % numbers.length] % limit;
}

/** Whether the text calls a function that this Zod lacks. `z.catchall?.` asks for itself. */
export const isTooNew = (text, zod) =>
  [...text.matchAll(/\bz\.(\w+)\(/g)].some(([, name]) => !(name in zod));

/** How older releases throw on crossed lengths, and on a literal `constructor` beside a tag. */
const UNUSABLE = /numbers out of order|propValues\[\w+\]\.add is not a function/;

export function imported(text, zod, step = undefined) {
  try {
    const source = sourceOf(text, zod, step);
    return { source, spec: fromZod(source) };
  } catch (error) {
    if (UNUSABLE.test(error.message)) return {};
    throw error;
  }
}

/**
 * Judges random values by `runs` random schemas of one Zod, by their specs and by every conversion
 * of those. `target` is the Zod 4 that they are converted back to.
 */
export function judgeRandomSources({ zod, version, seed, runs, target = undefined }) {
  const tally = { schemas: 0, values: 0, valid: 0, excused: 0, faults: [] };
  for (let run = 0; tally.schemas < runs; run++) {
    const { text, draw } = randomSource(version, randomBelow(seed + run), run % 2);
    const { source, spec } = isTooNew(text, zod) ? {} : imported(text, zod);
    if (!source) continue;
    tally.schemas++;
    const findFaults = faultFinder(source, spec, text, target);
    for (const value of Array.from({ length: 20 }, draw)) {
      const { valid = false, faults } = findFaults(value);
      tally.values++;
      tally.valid += Number(valid);
      if (faults.length === 0) continue;
      if (meetsOldFault(source, text, value)) tally.excused++;
      else tally.faults.push({ text, faults });
    }
  }
  return tally;
}
