// A wrong `compatible` is the one fault that must not happen, so each is attacked with values.
import { compile, parseSpec, printSpec, SpecError } from '@plainspec/core';
import { everyPart } from '@plainspec/core/internal';
import { diff } from '@plainspec/diff';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { domainOf } from '../../../packages/diff/src/terms/domain.js';
import { sortOf } from '../../../packages/diff/src/terms/sorts.js';
import { Terms } from '../../../packages/diff/src/terms/terms.js';
import { casesFor, RUNS, readable, SEED } from './random/cases.js';
import { edited } from './random/edits.js';
import { randomSpecs } from './random/specs.js';
import { randomValues } from './random/values.js';

const choices = fc.array(fc.noBias(fc.nat(9972)), { minLength: 7, maxLength: 7 });

/** Nothing, if the edit has made no valid spec. */
function specOf(tree) {
  try {
    const spec = printSpec(tree);
    parseSpec(spec);
    return spec;
  } catch (error) {
    if (error instanceof SpecError) return undefined;
    throw error;
  }
}

/** Values range over JSON, and over the types that one of the specs names. */
function isInRange(value, specs) {
  const domain = domainOf(specs.map(parseSpec));
  return everyPart(value, (part) => !!(sortOf(part) & domain));
}

function soundness(javaScript, tally) {
  const specs = randomSpecs({ javaScript }).filter(readable);
  const values = fc.array(randomValues({ javaScript }), { minLength: 30, maxLength: 30 });
  return fc.property(
    specs,
    specs,
    fc.array(choices, { minLength: 1, maxLength: 2 }),
    values,
    (before, other, edits, others) => {
      const after = specOf(
        edits.reduce((tree, one) => edited(tree, parseSpec(other), one), parseSpec(before)),
      );
      fc.pre(after !== undefined);
      const result = diff(before, after);
      const [wasValid, isValid] = [before, after].map((spec) => compile(spec).is);
      const breaks = {
        backward: (value) => wasValid(value) && !isValid(value),
        forward: (value) => isValid(value) && !wasValid(value),
      };
      const shown = result.changes.filter(({ verdict }) => verdict !== 'unknown');
      for (const { direction, example } of shown) expect(breaks[direction](example)).toBe(true);
      const attacks = casesFor(before, casesFor(after, others)).filter((value) =>
        isInRange(value, [before, after]),
      );
      for (const direction of ['backward', 'forward']) {
        tally[result[direction]]++;
        if (result[direction] !== 'compatible') continue;
        tally.attacks += attacks.length;
        expect(attacks.filter(breaks[direction]), `wrongly compatible, ${direction}`).toEqual([]);
      }
    },
  );
}

const newTally = () => ({ compatible: 0, risky: 0, unknown: 0, breaking: 0, attacks: 0 });

test.each([
  ['JSON', false, 0.005],
  ['JavaScript', true, 0.05],
])('no value breaks a compatible edit of a random %s spec', (name, javaScript, mostUnknown) => {
  const tally = newTally();
  fc.assert(soundness(javaScript, tally), { seed: SEED, numRuns: RUNS / 4 });
  const answers = RUNS / 2;
  expect(tally.compatible / answers).toBeGreaterThan(0.25);
  expect(tally.breaking / answers).toBeGreaterThan(0.25);
  expect(tally.unknown / answers).toBeLessThan(mostUnknown);
  console.info(`diff, ${name}: ${JSON.stringify(tally)}`);
});

afterEach(() => vi.restoreAllMocks());

test.each([
  ['a count is never reached', 'count', (op) => [op, 1e9]],
  ['a key is taken to hold anything', 'someKey', (key) => [key, new Terms().never]],
])('a wrong proof is caught, if %s', (_, method, spoil) => {
  const sound = Terms.prototype[method];
  vi.spyOn(Terms.prototype, method).mockImplementation(function (...given) {
    return sound.apply(this, spoil(...given));
  });
  const run = fc.check(soundness(false, newTally()), {
    seed: SEED,
    numRuns: 2000,
    endOnFailure: true,
  });
  expect(run.errorInstance?.message).toMatch(/^wrongly compatible/);
});
