import {
  formatPath,
  list,
  map,
  record,
  refine,
  safeParse,
  set,
  strict,
  tuple,
} from '@plainspec/core';
import { expect, test } from 'vitest';
import { generateInvalid, generateMock } from '../src/index.js';
import { $, Order, Tree } from './support.js';

/** Each near miss as `path code`, confirmed to be core's one and only issue. */
function rulesBroken(spec: unknown, seed = 1): string[] {
  return generateInvalid(spec, seed).map(({ value, path, code }) => {
    const result = safeParse(value, spec);
    expect(result.success ? [] : result.error.issues, JSON.stringify([path, code])).toMatchObject([
      { path, code },
    ]);
    return `${formatPath(path)} ${code}`.trim();
  });
}

test.each<[string, unknown, string[]]>([
  [
    'an order',
    Order,
    [
      'id invalid_format',
      'status invalid_value',
      'customer.email required',
      'customer.phone invalid_type',
      'lines too_small',
      'lines[0].sku invalid_pattern',
      'lines[0].qty too_small',
      'payment.kind unknown_tag',
      'payment.last4 too_small',
      'payment.account too_big',
      'note invalid_type',
    ],
  ],
  [
    'a number',
    $({ type: 'integer(10..50)', multipleOf: 5 }),
    ['too_small', 'too_big', 'not_multiple_of', 'invalid_type'],
  ],
  ['a string', 'string(3..5, /^[a-z]+$/)', ['too_small', 'too_big', 'invalid_pattern']],
  [
    'a date',
    $({ type: 'date', minimum: '2020-01-01T00:00:00.000Z' }),
    ['too_small', 'invalid_type'],
  ],
  [
    'a list',
    list('integer', { minItems: 2, maxItems: 3, uniqueItems: true, contains: 'integer(50..)' }),
    ['too_small', 'too_big', 'contains', '[1] invalid_type'],
  ],
  [
    'unique items',
    list('uuid', { minItems: 2, maxItems: 2, uniqueItems: true }),
    ['[1] not_unique'],
  ],
  ['a tuple', tuple('string', 'integer(1..)'), ['too_small', '[0] invalid_type', '[1] too_small']],
  [
    'a Map and a Set',
    { m$: map('integer(1..1)', 'boolean'), s$: $({ type: 'set', values: 'email', maxSize: 2 }) },
    ['m[1] invalid_type', 's[0] invalid_format', 's too_big'],
  ],
  ['a Set of any size', set('integer'), ['[0] invalid_type']],
  [
    'dependencies',
    {
      $: { dependentRequired: { a: ['b'] }, maxProperties: 2 },
      'a?': 'null',
      'b?': 'null',
      'c?': 'null',
    },
    ['b required', 'too_big'],
  ],
  [
    'a conditional',
    { $: { if: { a$: 'true' }, then: { b$: 'integer(1..)' } }, a$: 'boolean' },
    ['b required', 'b too_small'],
  ],
  ['oneOf', $({ oneOf: ['integer(0..10)', 'integer(5..20)'] }), ['many_matches']],
  ['not', $({ type: 'string', not: "'root'" }), ['forbidden']],
  ['a check', refine('integer', 'even', (n) => n % 2 === 0), ['custom']],
  [
    'a record that the mock lacks',
    { 'r?': $({ anyOf: ['null', record("'k'", 'integer(1..)')] }) },
    ['r.k too_small'],
  ],
  ['recursion', Tree, ['label required', 'kids[0] invalid_type']],
  ['keywords without a type', $({ minLength: 2, maximum: 5 }), ['too_small', 'too_big']],
])('each rule of %s gets a near miss', (_, spec, expected) => {
  for (const seed of [1, 2, 3])
    expect(rulesBroken(spec, seed)).toEqual(expect.arrayContaining(expected));
});

test('unknown and invalid keys get near misses', () => {
  expect(rulesBroken(strict({ a$: 'null' })).join()).toMatch(/unknown_key/);
  expect(rulesBroken(record('string(/^x/)', 'integer(1..)')).join()).toMatch(
    /^(?=.*invalid_key)(?=.*too_small)/,
  );
  expect(rulesBroken($({ allOf: [{ a$: 'null' }], unevaluatedProperties: false })).join()).toMatch(
    /unknown_key/,
  );
});

test('a bound is missed by the least amount', () => {
  const values = generateInvalid('integer(1..9)', 1).filter(({ code }) => code.startsWith('too_'));
  expect(values.map(({ value }) => value)).toEqual([0, 10]);
});

test("a near miss is the seed's mock but for its one fault, and shares nothing with another", () => {
  const misses = generateInvalid(Order, 4);
  const { value } = misses.find(
    ({ path, code }) => path[0] === 'status' && code === 'invalid_value',
  );
  const mock = generateMock(Order, 4);
  expect({ ...value, status: mock.status }).toEqual(mock);
  expect(misses.filter((miss) => miss.value?.customer === value.customer)).toHaveLength(1);
  expect(generateInvalid(Order, 4)).toEqual(misses);
});

test.each<[string, unknown]>([
  ['a nullable object', { a: { b$: ['integer(1..)'], c: 'string(2..)' } }],
  [
    'objects side by side',
    $({ allOf: [{ a$: { b$: 'integer' } }, { a$: { b$: 'number(1..)' } }] }),
  ],
  ['a count of keys', { $: { maxProperties: 1 }, 'a?': 'integer(1..)', 'b?': 'integer(1..)' }],
  [
    'a dependent schema',
    { $: { dependentSchemas: { a: { a$: 'number(..5)' } } }, a$: 'integer(1..)' },
  ],
  [
    'a pattern over a field',
    { $: { patternProperties: { '^a': 'string(..4)' } }, a$: 'string(2..)' },
  ],
  ['a forbidden field', strict({ a$: 'null', 'b?': 'never' })],
  ['two objects in a union', $({ anyOf: [{ a$: 'integer(1..)' }, { a$: 'string', b$: 'null' }] })],
])("the path and code of a near miss inside %s are those of core's first issue", (_, spec) => {
  for (const seed of [1, 2, 3]) {
    const misses = generateInvalid(spec, seed);
    expect(misses.length).toBeGreaterThan(2);
    for (const { value, path, code } of misses)
      expect(safeParse(value, spec).error?.issues[0]).toMatchObject({ path, code });
  }
});

test('a field is not judged again for the near misses of its siblings', () => {
  const callsBeside = (siblings: object): number => {
    let calls = 0;
    generateInvalid({ a$: refine('string', 'counted', () => ++calls > 0), b$: siblings }, 1);
    return calls;
  };
  const many = Object.fromEntries(Array.from('cdefghij', (key) => [`${key}$`, 'integer(1..9)']));
  expect(callsBeside(many)).toBe(callsBeside({ c$: 'integer(1..9)' }));
});

test('a spec that takes everything has none', () => {
  expect(generateInvalid('any', 1)).toEqual([]);
});
