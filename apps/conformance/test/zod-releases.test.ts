import { toZod } from '@plainspec/zod';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { agreement } from './random/agreement.js';
import { RUNS, SEED } from './random/cases.js';
import { CONVERTERS } from './random/judges.js';
import { judgeRandomSources } from './zod/random-run.js';
import { OLDER_RELEASES } from './zod/releases.js';

// Each release gets a small share of the runs, and seeds of its own. CI runs this again with more.
describe.each(OLDER_RELEASES.map((release, index) => ({ ...release, seed: SEED + index * 1e6 })))(
  'zod $version',
  ({ zod, mini, seed }) => {
    test.each([
      ['Zod 4', zod, RUNS / 12, seed],
      ['zod/mini', mini, RUNS / 30, seed + 5e5],
    ])(
      'a random schema of %s is the judge of its spec and of every conversion',
      (_, flavour, runs, seed) => {
        const tally = judgeRandomSources({ zod: flavour, version: 4, seed, runs, target: zod });
        expect(tally.faults).toEqual([]);
        expect(tally.valid / tally.values).toBeGreaterThan(0.1);
        expect(tally.excused / tally.values).toBeLessThan(0.02);
      },
    );

    test("toZod gives a random spec's verdicts and outputs", () => {
      const converters = { ...CONVERTERS, toZod: (spec) => toZod(spec, { zod }) };
      fc.assert(agreement(converters), { seed, numRuns: Math.ceil(RUNS / 24) });
    });
  },
);
