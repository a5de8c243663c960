import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile, refine, strict } from '../src/index.js';
import { fields, generated, times } from './sources.js';

const optional = (count) => fields(count, (n) => [`field${n}?`, 'number']);
const filled = (count) => fields(count, (n) => [`field${n}`, n]);

function hot(spec) {
  const checks = compile({ $: { base: spec } });
  times(20, () => checks.is(null));
  return checks;
}

/** What a check does with a valid value: the keys that it reads, and how often it lists them. */
function workOn(checks, value) {
  const work = { read: [], listings: 0 };
  const watched = new Proxy(value, {
    get: (target, key) => work.read.push(key) && target[key],
    ownKeys: (target) => ++work.listings && Reflect.ownKeys(target),
  });
  expect(checks.is(watched)).toBe(true);
  return work;
}

/** Each way in which an object can have a field. */
const HOLDERS = {
  own: (key, value, rest) => ({ ...rest, [key]: value }),
  inherited: (key, value, rest) => Object.assign(Object.create({ [key]: value }), rest),
  hidden: (key, value, rest) =>
    Object.defineProperty({ ...rest }, key, { value, enumerable: false }),
  getter: (key, value, rest) =>
    Object.defineProperty({ ...rest }, key, { get: () => value, enumerable: true }),
  bare: (key, value, rest) => Object.assign(Object.create(null), rest, { [key]: value }),
  instance(key, value, rest) {
    class Holder {
      get [key]() {
        return value;
      }
    }
    return Object.assign(new Holder(), rest);
  },
};

describe.each([12, 600])('with %i optional fields', (count) => {
  const spec = optional(count);

  test("a value's few keys are walked, and no other field is read", () => {
    expect(workOn(hot(spec), { field7: 1, other: 1 }).read).toEqual(['field7']);
    expect(workOn(hot(strict(spec)), { field7: 1 }).read).toEqual(['field7']);
  });

  test('a value with hundreds of keys is asked for each field', () => {
    const value = fields(200, (n) => [`other${n}`, n]);
    expect(workOn(hot(spec), value).read).toEqual(Object.keys(filled(count)));
  });

  test('no value leaves more work for those after it', () => {
    const checks = hot(spec);
    const before = workOn(checks, { field7: 1 });
    const odd = Object.values(HOLDERS).map((hold) => hold('field1', 1));
    for (const value of [filled(count), filled(200), filled(2000), { 0: 1 }, ...odd]) {
      times(20, () => checks.is(value));
      expect(workOn(checks, { field7: 1 })).toEqual(before);
    }
  });

  test.each(Object.keys(HOLDERS))('a field counts if it is %s', (way) => {
    const values = (last) =>
      [0, 3, count / 4, count - 1].map((size) =>
        HOLDERS[way](`field${count - 1}`, last, filled(size)),
      );
    for (const each of [spec, strict(spec)]) {
      expect(generated(each, values(1)).verdicts).not.toContain(false);
      expect(generated(each, values('1')).verdicts).not.toContain(true);
    }
  });
});

test('the keys of a value with hundreds of the fields are not listed', () => {
  expect(workOn(hot(optional(300)), filled(290)).listings).toBe(0);
});

test('a missing field fails a value before its keys are listed', () => {
  const unlistable = new Proxy({}, { ownKeys: () => expect.unreachable() });
  expect(hot({ ...optional(20), id$: 'number' }).is(unlistable)).toBe(false);
});

test("the user's checks run once each, in the order of the spec", () => {
  const seen = [];
  const noted = refine('number', 'noted', (value) => seen.push(value));
  const checks = hot({ ...optional(20), 'a?': noted, 'b?': noted });
  expect([checks.is({ b: 2, a: 1 }), checks.is(HOLDERS.hidden('a', 3, { b: 4 }))]).toEqual([
    true,
    true,
  ]);
  expect(seen).toEqual([1, 2, 3, 4]);
});

test('a field is judged by the patterns that match it, and spared the others', () => {
  const patternProperties = { '^field1$': 'integer', '^x-.': 'string' };
  const spec = { $: { patternProperties, unknownKeys: 'reject' }, ...optional(20) };
  const values = [
    { field1: 1 },
    { field1: 1.5 },
    { field2: 1.5, 'x-a': '' },
    { 'x-a': 1 },
    { y: 1 },
  ];
  const { verdicts, code } = generated(spec, values);
  expect(verdicts).toEqual([true, false, true, false, false]);
  expect(code).toMatch(/case "field2":[^}]*}}continue/);
});

test('a walk agrees with the interpreter beside every rule on keys', () => {
  const rules = fc.record(
    {
      patternProperties: fc.constantFrom(
        { 1: 'integer' },
        { '^o': 'string', '': 'number | string' },
      ),
      additionalProperties: fc.constantFrom('never', 'any', 'string'),
      propertyNames: fc.constant('string(..6)'),
      minProperties: fc.constant(2),
      maxProperties: fc.constant(3),
      dependentRequired: fc.constant({ field1: ['other'] }),
      dependentSchemas: fc.constant({ field2: { field3$: 'any' } }),
      inherited: fc.constant(true),
    },
    { requiredKeys: [] },
  );
  const keys = [
    'field1',
    'field2',
    'field3',
    'field11',
    'other',
    'id',
    'toString',
    '__proto__',
    '7',
  ];
  const entry = fc.tuple(fc.constantFrom(...keys), fc.constantFrom(1, 1, 1.5, 'a', undefined));
  const value = fc
    .tuple(fc.constantFrom(...Object.values(HOLDERS)), entry, fc.array(entry, { maxLength: 3 }))
    .map(([hold, [key, item], rest]) =>
      hold(key, item, Object.fromEntries(rest.filter(([other]) => other !== key))),
    );
  const seen = new Set();
  fc.assert(
    fc.property(rules, fc.boolean(), fc.array(value, { minLength: 40 }), ($, hasId, values) => {
      const spec = {
        $: { ...$ },
        ...optional(20),
        'toString?': 'any',
        ...(hasId && { id$: 'number' }),
      };
      const { verdicts, code } = generated(spec, values);
      expect(code).toContain('case "field11"');
      for (const verdict of verdicts) seen.add(verdict);
    }),
    { seed: 17, numRuns: 150 },
  );
  expect(seen.size).toBe(2);
});
