import { parseSpec, printSpec } from '@plainspec/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { agreement, newTally } from './random/agreement.js';
import { RUNS, SEED } from './random/cases.js';
import { CONVERTERS } from './random/judges.js';

const KINDS =
  `any never null undefined boolean symbol function enum string number bigint date array object map set
  instance union intersection perType not conditional unevaluated ref refine transform pipe fallback`.split(
    /\s+/,
  );

test('both engines, a written validator, Zod, Superstruct and Ajv give one verdict and one output', () => {
  const tally = newTally();
  fc.assert(agreement(CONVERTERS, tally), { seed: SEED, numRuns: RUNS * 2 });
  expect([...tally.kinds].sort()).toEqual([...KINDS].sort());
  expect(tally.valid / tally.values).toBeGreaterThan(0.2);
  expect(tally.valid / tally.values).toBeLessThan(0.8);
  expect(tally.byAjv / tally.values).toBeGreaterThan(0.5);
  expect(tally.excused / tally.byAjv).toBeLessThan(0.01);
  console.info(
    `agreement: ${tally.specs} specs, ${tally.values} values (${tally.valid} valid, ${tally.byAjv} also by Ajv, ${tally.excused} more that meet a fault of Ajv's)`,
  );
});

/** A copy of a tree in which every number's minimum is one too high. */
function offByOne(part, copies = new Map()) {
  if (typeof part !== 'object' || part === null || part instanceof Date) return part;
  if (!copies.has(part)) {
    const copy = Array.isArray(part) ? [] : {};
    copies.set(part, copy);
    for (const [key, child] of Object.entries(part)) copy[key] = offByOne(child, copies);
    if (part.kind === 'number' && part.minimum !== undefined) copy.minimum++;
  }
  return copies.get(part);
}

test.each(Object.keys(CONVERTERS))('a bound that is off by one in %s is caught', (name) => {
  const broken = (spec, options) => CONVERTERS[name](printSpec(offByOne(parseSpec(spec))), options);
  const run = fc.check(agreement({ ...CONVERTERS, [name]: broken }), {
    seed: SEED,
    numRuns: RUNS,
    endOnFailure: true,
  });
  const fault = {
    toZod: /^zod says/,
    toSuperstruct: /^superstruct says/,
    toJsonSchema: /^ajv says/,
    // Its issues state the bound, so they differ before a verdict does.
    writtenValidator: /^written (says|gives)/,
  }[name];
  expect(run.errorInstance?.actual).toContainEqual(expect.stringMatching(fault));
});
