import { parseSpec, printSpec } from '@plainspec/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { casesFor, mocksFor, RUNS, readable, SEED } from './random/cases.js';
import { CONVERTERS, judgeOf, nodesOf } from './random/judges.js';
import { randomSpecs } from './random/specs.js';
import { randomValues } from './random/values.js';

const KINDS =
  `any never null undefined boolean symbol function enum string number bigint date array object map set
  instance union intersection perType not conditional unevaluated ref refine transform pipe fallback`.split(
    /\s+/,
  );

/** Half the specs and values are JSON's, so that Ajv gets its share. */
const samples = fc
  .boolean()
  .chain((javaScript) =>
    fc.tuple(
      randomSpecs({ javaScript }).filter(readable),
      fc.array(randomValues({ javaScript }), { minLength: 20, maxLength: 20 }),
    ),
  );

const newTally = () => ({ specs: 0, values: 0, valid: 0, byAjv: 0, excused: 0, kinds: new Set() });

function agreement(converters, tally = newTally()) {
  return fc.property(samples, ([spec, others]) => {
    const judge = judgeOf(spec, converters);
    tally.specs++;
    for (const { kind } of nodesOf(spec)) tally.kinds.add(kind);
    for (const mock of mocksFor(spec)) expect(judge(mock).valid).toBe(true);
    for (const value of casesFor(spec, others)) {
      const { valid, byAjv, ajvFault, faults } = judge(value);
      expect(faults).toEqual([]);
      tally.values++;
      tally.valid += Number(valid);
      tally.byAjv += Number(byAjv);
      if (ajvFault) tally.excused++;
    }
  });
}

test('both engines, Zod, Superstruct and Ajv give one verdict and one output', () => {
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
  const target = { toZod: 'zod', toSuperstruct: 'superstruct', toJsonSchema: 'ajv' }[name];
  expect(run.errorInstance?.actual).toContainEqual(
    expect.stringMatching(new RegExp(`^${target} says`)),
  );
});
