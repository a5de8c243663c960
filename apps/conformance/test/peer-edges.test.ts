import { intersection, is, parse, parseSpec, record, SpecError, strict } from '@plainspec/core';
import { fromJsonSchema, toJsonSchema } from '@plainspec/json-schema';
import { toZod } from '@plainspec/zod';
import { describe, expect, test } from 'vitest';
import { ajvFaultBehind, answerOf, reachesMiscount, strictAjv } from './random/ajv-faults.js';
import { CONVERTERS, judgeOf } from './random/judges.js';

describe('where Zod, Superstruct and Ajv disagree by themselves, the conversions agree', () => {
  test.each([
    ['one emoji is at most 1 long', 'string(..1)', '😀', true],
    ['one emoji is not 2 long', 'string(2..)', '😀', false],
    ['Infinity is no number', 'number', Infinity, false],
    ['2^53 is an integer', 'integer', 2 ** 53, true],
    ['a Date is an object', { 'a?': 'string' }, new Date(0), true],
    ['a Map is an object', record('string'), new Map(), true],
    [
      'a bad record value under an own __proto__ fails',
      record('number'),
      JSON.parse('{"__proto__":"x"}'),
      false,
    ],
    ['a required key of any type must be there', { a$: 'any' }, { b: 1 }, false],
    [
      'two strict objects do not share their keys',
      intersection(strict({ a$: 'number' }), strict({ b$: 'number' })),
      { a: 1, b: 2 },
      false,
    ],
    ['an enum-keyed record may lack a key', record("'a' | 'b'", 'number'), { a: 1 }, true],
    ['an inherited constructor is no field', { 'constructor?': 'string' }, {}, true],
    ['a pattern that the u flag refuses works', 'string(/^a\\-b$/)', 'a-b', true],
    ['a URL is not trimmed', 'url', ' https://example.com ', false],
    ['a UUID may be of any version', 'uuid', '99999999-9999-9999-9999-999999999999', true],
    [
      'a date-time may have an offset and a small t',
      'iso-datetime',
      '2030-01-31t12:00:00+01:00',
      true,
    ],
    ['an email may hold any of its signs', 'email', 'a{b}@example.com', true],
    ['unknown keys are kept', { a$: 'number' }, { a: 1, b: 2 }, true],
  ])('%s', (_, spec, value, valid) => {
    expect(judgeOf(spec)(value)).toMatchObject({ valid, faults: [] });
  });

  test('0.3 is a multiple of 0.1, whatever Ajv says', () => {
    const spec = { $: { type: 'number', multipleOf: 0.1 } };
    expect([is(0.3, spec), toZod(spec).parse(0.3)]).toEqual([true, 0.3]);
    expect(judgeOf(spec)(0.3).faults).toEqual(['ajv says false for 0.3']);
    expect(strictAjv({ multipleOfPrecision: 9 }).validate(toJsonSchema(spec), 0.3)).toBe(true);
  });

  test('a default that breaks its own node is refused before any conversion', () => {
    expect(() => parseSpec({ a: 'integer(1..) default 0' })).toThrow(SpecError);
    expect(parse({}, { a: 'integer(1..) default 1' })).toEqual({ a: 1 });
  });
});

/** Each fault that Ajv is excused, with a schema, a value as JSON, and the standard's verdict. */
const AJV_FAULTS = [
  [
    'key name',
    'skips __proto__ in properties',
    { properties: { ['__proto__']: { type: 'string' } } },
    '{"__proto__":1}',
    false,
  ],
  [
    'key name',
    'misses a repeated "__proto__"',
    { items: { type: 'string' }, uniqueItems: true },
    '["__proto__","__proto__"]',
    false,
  ],
  [
    'key name',
    'tells equal objects apart by a key constructor',
    { uniqueItems: true },
    '[{"constructor":{}},{"constructor":{}}]',
    false,
  ],
  [
    'key name',
    'takes a key constructor for evaluated',
    {
      patternProperties: { '^a': { type: 'number' } },
      anyOf: [{ properties: { b: { type: 'number' } } }, { required: ['c'] }],
      unevaluatedProperties: false,
    },
    '{"constructor":1}',
    false,
  ],
  [
    'empty contains',
    'skips contains beside prefixItems',
    { prefixItems: [{ type: 'string' }], contains: { type: 'number' } },
    '[]',
    false,
  ],
  [
    'empty contains',
    'keeps the match of an earlier array',
    { items: { contains: { type: 'number' } } },
    '[[1],[]]',
    false,
  ],
  [
    'unevaluated miscount',
    'counts items that contains did not match',
    { contains: { type: 'number' }, unevaluatedItems: false },
    '[1,"a"]',
    false,
  ],
  [
    'unevaluated miscount',
    'counts nothing for a lone if',
    { if: { properties: { a: { type: 'number' } } }, unevaluatedProperties: false },
    '{"a":1}',
    true,
  ],
  [
    'unevaluated miscount',
    'counts the keys of an if that fails',
    {
      if: { properties: { a: { type: 'number' } } },
      else: { minProperties: 1 },
      unevaluatedProperties: false,
    },
    '{"a":"x"}',
    false,
  ],
  [
    'unevaluated miscount',
    'miscounts the items of an anyOf',
    { anyOf: [{ items: { type: 'string' } }, { minItems: 3 }], unevaluatedItems: false },
    '["a","b"]',
    true,
  ],
  [
    'unevaluated miscount',
    'miscounts the items of a oneOf',
    { oneOf: [{ items: { type: 'string' } }, { minItems: 3 }], unevaluatedItems: false },
    '["a","b"]',
    true,
  ],
  [
    'tracking throws',
    'throws on patternProperties after a branch that did not run',
    {
      patternProperties: { '^a': { type: 'number' } },
      allOf: [
        { minProperties: 1, dependentSchemas: { c: { properties: { b: { type: 'string' } } } } },
      ],
    },
    '{"a":1}',
    true,
  ],
  [
    'tracking throws',
    'throws on a branch that can never pass',
    {
      anyOf: [
        { not: {}, anyOf: [{ prefixItems: [{ type: 'string' }] }, { minItems: 3 }] },
        { type: 'object' },
      ],
    },
    '{}',
    true,
  ],
] as const;

describe.each(AJV_FAULTS)('Ajv: %s: it %s', (ajvFault, _, schema, json, valid) => {
  const value = JSON.parse(json);

  test('is wrong on a schema that plainspec did not write', () => {
    expect(answerOf(strictAjv({ strict: false }).compile(schema), value)).not.toBe(valid);
    expect(ajvFaultBehind({ schema, value }, valid)).toBe(ajvFault);
  });

  test('is the only one to disagree', () => {
    expect(judgeOf(fromJsonSchema(schema))(value)).toMatchObject({ valid, faults: [] });
  });

  test('is no excuse for an export that is wrong beside it', () => {
    const spec = fromJsonSchema(schema);
    const { $schema, ...right } = toJsonSchema(spec);
    const wrong = valid ? { ...right, not: {} } : { anyOf: [right, {}] };
    const judge = judgeOf(spec, { ...CONVERTERS, toJsonSchema: () => wrong });
    expect(judge(value).faults).toEqual([expect.stringMatching(/^ajv says/)]);
  });
});

test.each([
  [
    'has no branch beside it',
    { properties: { a: { anyOf: [{}] } }, unevaluatedProperties: false },
    { b: 1 },
  ],
  [
    'the value does not reach',
    { properties: { a: { anyOf: [{}], unevaluatedProperties: false } }, required: ['a'] },
    { b: 1 },
  ],
])('Ajv is not excused by an unevaluatedProperties that %s', (_, schema, value) => {
  expect(reachesMiscount({ schema, value })).toBe(false);
});
