import { isDeepStrictEqual } from 'node:util';
import { compile, parseSpec, printSpec } from '@plainspec/core';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { casesFor, RUNS, readable, SEED } from './random/cases.js';
import { holdsFunction } from './random/judges.js';
import { randomSpecs } from './random/specs.js';
import { randomValues } from './random/values.js';

const specs = randomSpecs({ javaScript: true }).filter(readable);
const values = fc.array(randomValues({ javaScript: true }), { minLength: 20, maxLength: 20 });

afterEach(() => vi.unstubAllGlobals());

/** Counts the calls that reach code made by `new Function`. */
function watchGeneratedCode() {
  const Real = Function;
  const watched = { calls: 0 };
  vi.stubGlobal(
    'Function',
    new Proxy(Real, {
      construct:
        (_, parts) =>
        (...constants) => {
          const generated = new Real(...parts)(...constants);
          return (...args) => {
            watched.calls++;
            return generated(...args);
          };
        },
    }),
  );
  return watched;
}

test('generated code runs, and gives the verdicts and issues of the interpreter', () => {
  const watched = watchGeneratedCode();
  fc.assert(
    fc.property(specs, values, (spec, others) => {
      // Wrapped, since a bare type string may have been compiled before the watch began.
      const generated = compile({ $: { base: spec } });
      const interpreted = compile(spec, { jit: false });
      for (const value of others) generated.is(value);
      for (const value of casesFor(spec, others)) {
        const before = watched.calls;
        const verdict = interpreted.is(value);
        const expected = interpreted.safeParse(value);
        expect(watched.calls).toBe(before);
        expect(generated.is(value), fc.stringify(value)).toBe(verdict);
        expect(watched.calls).toBeGreaterThan(before);
        expect(expected.success, fc.stringify(value)).toBe(verdict);
        const result = generated.safeParse(value);
        expect(result.error?.issues).toEqual(expected.error?.issues);
        expect(result.error?.issues.length).not.toBe(0);
        expect(isDeepStrictEqual(result.data, expected.data), fc.stringify(value)).toBe(true);
      }
    }),
    { seed: SEED, numRuns: RUNS },
  );
});

test('a printed spec means the same, also after JSON, and prints the same again', () => {
  fc.assert(
    fc.property(specs, values, (spec, others) => {
      const printed = printSpec(parseSpec(spec));
      const saved = holdsFunction(spec) ? printed : JSON.parse(JSON.stringify(printed));
      const [original, copy] = [spec, saved].map((each) => compile(each, { jit: false }));
      for (const value of casesFor(spec, others)) {
        const [expected, result] = [original.safeParse(value), copy.safeParse(value)];
        const about = `${fc.stringify(value)} for ${fc.stringify(printed)}`;
        expect(result.success, about).toBe(expected.success);
        expect(isDeepStrictEqual(result.data, expected.data), about).toBe(true);
      }
      const again = printSpec(parseSpec(saved));
      expect(printSpec(parseSpec(again))).toEqual(again);
    }),
    { seed: SEED, numRuns: RUNS },
  );
});
