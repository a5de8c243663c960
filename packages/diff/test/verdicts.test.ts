import { instance, intersection, map, record, set, strict, tuple, union } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { checked, verdicts } from './support.js';

const $ = (keywords) => ({ $: keywords });
const array = (keywords) => $({ type: 'array', ...keywords });
const object = (keywords) => $({ type: 'object', ...keywords });
const number = (keywords) => $({ type: 'number', ...keywords });
const defined = (type, defs) => $({ type, defs });
const JSON_VALUE = defined('#Json', {
  Json: union('string | number | boolean | null', '#Json[]', record('#Json')),
});

class Shape {}
class Circle extends Shape {}

/** Pairs that accept the same values, although they are written differently. */
const SAME = {
  'an open bound on integers': ['integer(>0)', 'integer(1..)'],
  'a range in two pieces': [
    'number(0..10)',
    union('number(0..4)', number({ exclusiveMinimum: 4, maximum: 10 })),
  ],
  'a few integers': ['integer(1..3)', '1 | 2 | 3'],
  'two decimal steps': [
    intersection(number({ multipleOf: 0.2 }), number({ multipleOf: 0.3 })),
    number({ multipleOf: 0.6 }),
  ],
  'a step with no multiple in range': [number({ multipleOf: 7, minimum: 1, maximum: 6 }), 'never'],
  'both booleans': ['true | false', 'boolean'],
  'patterns of one language': ['string(/^(a|b)+$/)', 'string(/^[ab][ba]*$/)'],
  'a pattern and a length': [
    'string(/^[a-z]{2,4}$/)',
    $({ type: 'string(2..4)', pattern: '^[a-z]*$' }),
  ],
  'a pattern and a list': ['string(/^(on|off)$/)', "'on' | 'off'"],
  'a union inside a field or around it': [
    { a$: 'string | number' },
    union({ a$: 'string' }, { a$: 'number' }),
  ],
  'a condition and its cases': [
    object({ if: { a$: 'any' }, then: { b$: 'any' } }),
    object({ dependentRequired: { a: ['b'] } }),
  ],
  'exactly one of two that overlap': [
    $({ oneOf: ['integer(..5)', 'integer(3..)'] }),
    union('integer(..2)', 'integer(6..)'),
  ],
  'unevaluated keys and a closed object': [
    $({ allOf: [{ 'a?': 'string' }, { 'b?': 'number' }], unevaluatedProperties: false }),
    strict({ 'a?': 'string', 'b?': 'number' }),
  ],
  'unevaluated items and a tuple': [
    array({ allOf: [array({ prefixItems: ['string'], minItems: 1 })], unevaluatedItems: false }),
    tuple('string'),
  ],
  'names of keys and fields': [
    record("'a' | 'b'", 'number'),
    strict({ 'a?': 'number', 'b?': 'number' }),
  ],
  'a count of keys that needs them all': [
    { $: { unknownKeys: 'reject', minProperties: 2 }, 'a?': 'null', 'b?': 'null' },
    strict({ a$: 'null', b$: 'null' }),
  ],
  'unique items of a small type': [
    array({ items: 'boolean', uniqueItems: true }),
    array({ items: 'boolean', uniqueItems: true, maxItems: 2 }),
  ],
  'too few values to be unique': [
    array({ prefixItems: ['1 | 2', '1', '2'], minItems: 3, uniqueItems: true }),
    'never',
  ],
  'contains, and not all of the others': [
    array({ contains: 'string' }),
    array({ not: [$({ not: 'string' })] }),
  ],
  'a listed object': [$({ const: { a: [1] } }), strict({ a$: tuple('1') })],
  'recursion, unrolled once': [
    defined('#A', { A: { 'next?': '#A' } }),
    defined('#B', { B: { 'next?': { 'next?': '#B' } } }),
  ],
  'an alias of a recursive definition': [
    defined('#Alias', { Alias: '#A', A: union('null', '#Alias[]') }),
    defined('#B', { B: union('#B[]', 'null') }),
  ],
  'recursion without an end': [defined('#A', { A: { next$: '#A' } }), 'never'],
  'any value and any JSON': ['any', JSON_VALUE],
  'a Set of few values': [set('boolean'), $({ type: 'set', values: 'boolean', maxSize: 2 })],
  'a Map of few keys': [
    map("'a'", 'any'),
    $({ type: 'map', keys: "'a'", values: 'any', maxSize: 1 }),
  ],
  'a few bigints': ['bigint(1..2)', '1n | 2n'],
  'a catch and any value': [$({ type: 'string', catch: '' }), 'any'],
  'a pipe of two ranges': [
    $({ type: 'number(0..)', steps: [{ pipe: 'number(..5)' }] }),
    'number(0..5)',
  ],
};

/** Pairs of which the second accepts all that the first does, and more. */
const WIDER = {
  'a step that divides': [number({ multipleOf: 0.3 }), number({ multipleOf: 0.1 })],
  'a closed bound': ['number(>0)', 'number(0..)'],
  'a bound beyond the safe integers': [$({ type: 'integer', maximum: 2 ** 63 }), 'integer'],
  'a narrow range': [
    number({ minimum: 1e-9, maximum: 2e-9 }),
    number({ minimum: 1e-9, maximum: 3e-9 }),
  ],
  'the infinities': ['number', number({ allowInfinity: true })],
  'a format and a length': ['uuid', 'string(36)'],
  'a format and a pattern': ['email', 'string(/@/)'],
  'lengths in code points': [
    $({ type: 'string', maxLength: 1, lengthUnit: 'utf16' }),
    'string(..1)',
  ],
  'a very long string': ['string(..1000000)', 'string'],
  'a longer list': ['string[](..1000)', 'string[]'],
  'fewer matches': [array({ contains: 'integer', minContains: 2 }), array({ contains: 'number' })],
  'more matches': [
    array({ contains: 'number', maxContains: 1 }),
    array({ contains: 'number', maxContains: 3 }),
  ],
  'repeated items': [
    array({ prefixItems: ['string', 'number'], uniqueItems: true }),
    array({ prefixItems: ['string', 'number'] }),
  ],
  'a pattern of keys': [
    object({ patternProperties: { '^x-a': 'string' }, additionalProperties: false }),
    object({ patternProperties: { '^x-': 'string' }, additionalProperties: false }),
  ],
  'a leaf under recursion': [
    defined('#T', { T: union('integer', '#T[]') }),
    defined('#T', { T: union('number', '#T[]') }),
  ],
  'a later Date': [$({ type: 'date', minimum: '2030-01-01T00:00:00Z' }), 'date'],
  'an invalid Date': ['date', instance(Date)],
  'a Date as an object': ['date', { 'a?': 'string' }],
  'a step of bigints': [$({ type: 'bigint', multipleOf: 4 }), $({ type: 'bigint', multipleOf: 2 })],
  'the values of a Map': [map('string', 'integer'), map('string', 'number')],
  'a base class': [instance(Circle), instance(Shape)],
  'a global base class': [instance(File), instance(Blob)],
  undefined: ['string', 'string | undefined'],
  'a fallback': ['string', $({ type: 'string', fallback: 0 })],
  'a key that holds undefined': [
    { a$: 'string | undefined' },
    { $: { presence: { a: 'present' } }, 'a?': 'string | undefined' },
  ],
  'a type that JSON lacks, once it is named': [
    { a$: JSON_VALUE, 'n?': 'bigint' },
    { a$: 'any', 'n?': 'bigint' },
  ],
};

test.each(Object.entries(SAME))('proves that nothing changes with %s', (_, [before, after]) => {
  expect(verdicts(before, after)).toBe('compatible compatible');
});

test.each(Object.entries(WIDER))(
  'proves one way and shows the other for %s',
  (_, [before, after]) => {
    expect(verdicts(before, after)).toBe('compatible breaking');
    expect(verdicts(after, before)).toBe('breaking compatible');
  },
);

describe('risky', () => {
  const cases = (extra) => union({ kind$: "'a'", ...extra }, { kind$: "'b'", y$: 'number' });

  test.each([
    ['an open object gains an optional field', { a$: 'string' }, { a$: 'string', 'b?': 'number' }],
    ['an open object is closed', { a$: 'string' }, strict({ a$: 'string' })],
    ['the field is deep inside', { a$: [{}] }, { a$: [{ 'b?': 'number' }] }],
    ['only another member names the key', cases(), cases({ 'y?': 'string' })],
    [
      'only unnamed keys can pass a count',
      { 'a?': 'string' },
      { $: { maxProperties: 1 }, 'a?': 'string' },
    ],
    [
      'the writer must send unnamed keys',
      object({ minProperties: 1 }),
      { $: { minProperties: 1 }, 'b?': 'number' },
    ],
  ])('when %s', (_, before, after) => {
    expect(checked(before, after).backward).toBe('risky');
  });

  test.each([
    ['the key is a field of any value', { 'a?': 'any' }, { 'a?': 'string' }],
    ['the key is only required', object({ required: ['a'] }), { a$: 'string' }],
    ['a record says what every key holds', record('number'), { 'a?': 'string' }],
    ['a pattern names the key', object({ patternProperties: { '^x': 'any' } }), { 'x?': 'string' }],
    [
      'another part of an intersection names it',
      intersection({ p$: { 'a?': 'any' } }, { p$: { 'b?': 'any' } }),
      { p$: { 'b?': 'string' } },
    ],
    [
      'unnamed keys have no part in it',
      { $: { minProperties: 2 }, n$: 'integer' },
      { $: { minProperties: 2 }, n$: 'integer(0..)' },
    ],
  ])('not when %s', (_, before, after) => {
    expect(checked(before, after).backward).toBe('breaking');
  });
});

describe('unknown', () => {
  test('says where and why, for an example that would be too large', () => {
    const { changes } = checked({ a: 'string[]' }, { a: 'string[](..1000000000)' });
    expect(changes).toMatchObject([
      { verdict: 'unknown', path: ['a'], message: expect.stringContaining('1000000001 items') },
    ]);
  });

  test('for a pattern that is not regular, unless it is unchanged', () => {
    const doubled = 'string(/^(a+)b\\1$/)';
    expect(checked('string(/^aba$/)', doubled).backward).toBe('compatible');
    expect(checked(doubled, 'string(/^(a+)(b)\\1$/)').backward).toBe('unknown');
    expect(verdicts({ a$: doubled, n$: 'integer' }, { a$: doubled, n$: 'number' })).toBe(
      'compatible breaking',
    );
  });
});
