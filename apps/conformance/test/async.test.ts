import { isDeepStrictEqual } from 'node:util';
import { compileTree, parseSpec } from '@plainspec/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { casesFor, RUNS, readable, SEED } from './random/cases.js';
import { randomSpecs } from './random/specs.js';
import { withSteps } from './random/steps.js';
import { randomValues } from './random/values.js';

const specs = randomSpecs({ javaScript: true }).filter(readable);
const values = fc.array(randomValues({ javaScript: true }), { minLength: 5, maxLength: 5 });
const options = fc.record({ coerce: fc.boolean(), maxIssues: fc.constantFrom(1, 100) });

test('a spec with its steps made async gives what the sync one gives', async () => {
  const counts = { calls: 0, waited: 0, valid: 0 };
  /** Most calls end after a varying number of turns, and so out of order. The others stay sync. */
  const delayed =
    (step) =>
    (...given) => {
      const turns = (counts.calls++ * 7) % 5;
      let wait = Promise.resolve();
      for (let turn = 0; turn < turns; turn++) wait = wait.then();
      return turns === 0 ? step(...given) : wait.then(() => step(...given));
    };

  await fc.assert(
    fc.asyncProperty(specs, values, options, fc.nat(), async (spec, others, given, seed) => {
      const sync = compileTree(withSteps(parseSpec(spec), seed), given);
      const async = compileTree(withSteps(parseSpec(spec), seed, delayed), given);
      for (const value of casesFor(spec, others)) {
        const callsBefore = counts.calls;
        const [expected, result] = [sync.safeParse(value), await async.safeParseAsync(value)];
        expect(result.error?.issues, fc.stringify(value)).toEqual(expected.error?.issues);
        expect(isDeepStrictEqual(result.data, expected.data), fc.stringify(value)).toBe(true);
        if (counts.calls > callsBefore + 1) counts.waited++;
        if (result.success) counts.valid++;
      }
    }),
    { seed: SEED, numRuns: RUNS },
  );
  expect(Math.min(counts.waited, counts.valid)).toBeGreaterThan(RUNS);
});
