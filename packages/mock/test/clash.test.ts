import { intersection, is, parseSpec, refine, union } from '@plainspec/core';
import { expect, test } from 'vitest';
import { findClash } from '../src/clash/find-clash.js';
import { generateMock, MockError } from '../src/index.js';
import { planOf } from '../src/plan/plan.js';
import { randomSpecs, witnesses } from './random-specs.js';
import { $, errorOf } from './support.js';

const object = (keywords: object) => $({ type: 'object', ...keywords });
const array = (keywords: object) => $({ type: 'array', ...keywords });
const text = (keywords: object) => $({ type: 'string', ...keywords });
const closed = { additionalProperties: false };

const CLASHES: [unknown, string][] = [
  ['never', '`outer` is required, and its own spec, `never` (`false`), forbids it'],
  [
    object({ ...closed, required: ['row_schema'] }),
    '`row_schema` is required, and `additionalProperties: false` forbids it',
  ],
  [
    object({ required: ['A'], propertyNames: 'string(/^a/)' }),
    '`A` is required, and `propertyNames` forbids it',
  ],
  [
    object({ required: ['a'], not: $({ required: ['a'] }) }),
    '`a` is required, and `not` forbids it',
  ],
  [
    object({
      required: ['a'],
      unevaluatedProperties: false,
      anyOf: [{ 'b?': 'null' }, { 'c?': 'null' }],
    }),
    '`a` is required, and `unevaluatedProperties: false` forbids it',
  ],
  [
    { a$: 'null', $: { ...closed, dependentRequired: { a: ['b'] } } },
    '`b` is required beside `a`, and `additionalProperties: false` forbids it',
  ],
  [
    object({ required: ['a', 'b'], maxProperties: 1 }),
    '`a` and `b` are required, and `maxProperties: 1` forbids',
  ],
  [
    { $: { ...closed, minProperties: 2 }, 'a?': 'string' },
    '`minProperties: 2` needs 2 keys, and `additionalProperties: false` allows only 1',
  ],
  [
    object({ minProperties: 2, propertyNames: "'a'" }),
    '`minProperties: 2` needs more keys than the 1 that `propertyNames` allows',
  ],
  [intersection('string', 'number'), 'no type of value meets `type: string` and `type: number`'],
  [text({ not: 'string' }), '`not` forbids every value that meets `type: string`'],
  [
    $({ not: 'string | number | boolean | object | array | null' }),
    '`not` forbids every type of JSON',
  ],
  [
    intersection('number(5..)', 'number(..3)'),
    'no number lies within `minimum: 5` and `maximum: 3`',
  ],
  ['integer(>1, <2)', 'no integer lies within `exclusiveMinimum: 1` and `exclusiveMaximum: 2`'],
  [
    $({ type: 'number(1..4)', multipleOf: 5 }),
    'no multiple of 5 (`multipleOf`) lies within `minimum: 1` and `maximum: 4`',
  ],
  [
    $({ type: 'integer(1..2)', not: '1 | 2' }),
    'no number that its type and bounds allow meets its `not`',
  ],
  [
    intersection('bigint(5..)', 'bigint(..3)'),
    'no bigint lies within `minimum: 5n` and `maximum: 3n`',
  ],
  [intersection('string(5..)', 'string(..3)'), '`minLength: 5` is above `maxLength: 3`'],
  [
    text({ pattern: '^\\d{5}$', minLength: 1, maxLength: 4 }),
    'no string meets `maxLength: 4` and `pattern: /^\\d{5}$/`',
  ],
  [text({ pattern: ['^a', '^b'] }), 'no string meets `pattern: /^a/` and `pattern: /^b/`'],
  [$({ type: 'uuid', maxLength: 10 }), 'no string meets `maxLength: 10` and `format: uuid`'],
  [intersection('1 | 2', '3'), 'no value of `enum: [1,2]` meets `const: 3`'],
  [
    intersection("'a' | 'bb'", 'string(3..)'),
    'no value of `enum: ["a","bb"]` meets `minLength: 3`',
  ],
  [intersection('array(3..)', 'array(..1)'), '`minItems: 3` is above `maxItems: 1`'],
  [
    array({ items: 'boolean', minItems: 3, uniqueItems: true }),
    'must be unique (`uniqueItems`), and `minItems: 3` is above',
  ],
  [array({ prefixItems: ['null'], items: false, minItems: 2 }), '`minItems: 2`'],
  [
    array({ items: 'number', contains: 'string' }),
    '`contains` asks for an item, and no type of value meets',
  ],
  [$({ oneOf: ['string', 'string'] }), 'what fits one member of its `oneOf` fits another too'],
  [
    $({ oneOf: [{ a$: 'integer' }, { a$: 'integer' }] }),
    'what fits one member of its `oneOf` fits another too',
  ],
  [
    object({ ...closed, anyOf: [{ a$: 'null' }, { b$: 'null' }] }),
    'each member of its union is ruled out (`a` is required, and `additionalProperties: false` forbids it; `b` is',
  ],
  [
    { k$: '1', $: { ...closed, if: { k$: '1' }, then: { z$: 'null' } } },
    'its `if` always holds, and then `z` is required',
  ],
  [
    $({ defs: { A: { a$: '#A', b$: '#A' } }, type: '#A' }),
    'the definition "A" requires itself without end',
  ],
  [
    $({ defs: { A: union({ a$: '#A' }, { b$: '#A' }) }, type: '#A' }),
    'requires itself without end',
  ],
];

test.each(CLASHES)(
  'the error for %j names the rules that clash, and no override',
  (spec, words) => {
    const error = errorOf({ outer$: spec });
    expect(error.path[0]).toBe('outer');
    expect(error.reason).toContain(words);
    expect(error.message).not.toMatch(/override|generator/);
  },
);

test('the path of a clash leads to the part whose rules clash', () => {
  const spec = { lines$: [{ qty$: intersection('integer(3..)', 'integer(..2)') }] };
  expect(errorOf(spec).path).toEqual(['lines', 0, 'qty']);
});

test.each([
  ['a check', refine('string', 'lot', (code) => code === 'LOT-1')],
  [
    'one member of a union',
    union(
      intersection('string', 'number'),
      refine('null', 'x', () => false),
    ),
  ],
  [
    'a pattern that cannot be compared',
    text({ pattern: ['^(a+)b\\1$', '^a{70}'], maxLength: 100 }),
  ],
])('a search that gives up on %s claims no clash, and advises an override', (_, spec) => {
  expect(errorOf(spec).message).toMatch(/If a valid value exists, supply it/);
});

test('no clash is found in a random spec that some value satisfies, and most others have one', () => {
  const counts = { refused: 0, explained: 0 };
  for (const [seed, spec] of randomSpecs(150).entries()) {
    const clash = findClash(planOf(parseSpec(spec)));
    let values: unknown[] = witnesses;
    try {
      values = [generateMock(spec, seed)];
    } catch (error) {
      if (!(error instanceof MockError)) throw error;
      counts.refused++;
      if (clash) counts.explained++;
    }
    const satisfying = clash ? values.filter((value) => is(value, spec)) : [];
    expect(satisfying, `${JSON.stringify(spec)}: ${clash?.reason}`).toEqual([]);
  }
  expect(counts.explained).toBeGreaterThan(0.8 * counts.refused);
});
