import { compile, is, parse, patch, SpecError, safeParse, strict, strip } from '@plainspec/core';
import { isData, isPlainObject } from '@plainspec/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { casesFor, mocksFor, RUNS, readable, SEED } from './random/cases.js';
import { randomSpecs } from './random/specs.js';

const deep = { deep: true };
const specs = randomSpecs({ javaScript: false }).filter(readable);

/** Runs a property on the random specs that a helper takes, and gives how many those were. */
function forEachResult(helper, property) {
  let taken = 0;
  fc.assert(
    fc.property(specs, (spec) => {
      let result: unknown;
      try {
        result = helper(spec);
      } catch (error) {
        if (error instanceof SpecError) return;
        throw error;
      }
      if (!readable(result)) return;
      taken++;
      expect(isData(result)).toBe(true);
      property(spec, JSON.parse(JSON.stringify(result)));
    }),
    { seed: SEED, numRuns: RUNS / 3 },
  );
  return taken;
}

const rejectsKeys = (spec) =>
  /"reject"|"(additional|unevaluated)Properties"/.test(JSON.stringify(spec));

/** Whether `part` is `whole` less some keys, at any depth. */
function isPartOf(part, whole) {
  if (typeof part !== 'object' || part === null) return Object.is(part, whole);
  return Object.keys(part).every(
    (key) => Object.hasOwn(Object(whole), key) && isPartOf(part[key], whole[key]),
  );
}

test('a patch takes {}, a valid object and each field of it, and adds no key', () => {
  const taken = forEachResult(patch, (spec, Patch) => {
    for (const value of mocksFor(spec).filter(isPlainObject)) {
      expect(parse({}, Patch)).toEqual({});
      const fields = Object.entries(value).map((entry) => Object.fromEntries([entry]));
      for (const body of [value, ...fields])
        expect(Object.keys(body)).toEqual(expect.arrayContaining(Object.keys(parse(body, Patch))));
    }
  });
  expect(taken).toBeGreaterThan(RUNS / 30);
});

test.each([{}, deep])('strip with %j changes no verdict, and only takes keys away', (options) => {
  const taken = forEachResult(
    (spec) => strip(spec, options),
    (spec, Stripped) => {
      if (rejectsKeys(spec)) return;
      for (const value of casesFor(spec, [])) {
        const [before, after] = [safeParse(value, spec), safeParse(value, Stripped)];
        expect(after.success).toBe(before.success);
        if (after.success)
          expect(isPartOf(after.data, before.data) || isPartOf(after.data, value)).toBe(true);
      }
    },
  );
  expect(taken).toBeGreaterThan(RUNS / 30);
});

test('deep strict takes nothing new', () => {
  const taken = forEachResult(
    (spec) => strict(spec, deep),
    (spec, Strict) => {
      const values = casesFor(Strict, casesFor(spec, []));
      expect(values.filter((value) => is(value, Strict) && !is(value, spec))).toEqual([]);
    },
  );
  expect(taken).toBeGreaterThan(RUNS / 30);
});

/** A spec that names every key of a value, in one part or spread over two. */
const { shape } = fc.letrec((tie) => {
  const fields = fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('shape'), { minKeys: 1 });
  return { shape: fc.oneof({ maxDepth: 3 }, fc.constant(1), fields, fc.tuple(tie('shape'))) };
});

function specFor(value, keeps) {
  if (!isPlainObject(value)) return Array.isArray(value) ? [specFor(value[0], keeps)] : 'number';
  const kept = Object.entries(value).filter((_, index) => index === 0 || keeps());
  return Object.fromEntries(kept.map(([key, item]) => [`${key}$`, specFor(item, keeps)]));
}

function withIntruders(value) {
  if (!isPlainObject(value)) return Array.isArray(value) ? value.map(withIntruders) : value;
  const entries = Object.entries(value).map(([key, item]) => [key, withIntruders(item)]);
  return { ...Object.fromEntries(entries), isAdmin: true };
}

test.each(['allOf', 'anyOf'])(
  'the members of %s keep every declared key, and no other',
  (keyword) => {
    fc.assert(
      fc.property(shape, fc.infiniteStream(fc.boolean()), fc.boolean(), (inner, coins, isFirst) => {
        const value = { root: inner };
        const parts = [specFor(value, () => coins.next().value), specFor(value, () => true)];
        const spec = { $: { [keyword]: isFirst ? parts : parts.reverse() } };
        expect(parse(withIntruders(value), strip(spec, deep))).toEqual(value);
        const Strict = compile(strict(spec, deep));
        expect(Strict.is(value)).toBe(true);
        expect(Strict.is({ root: withIntruders(inner) })).toBe(!/\{/.test(JSON.stringify(inner)));
      }),
      { seed: SEED, numRuns: 200 },
    );
  },
);
