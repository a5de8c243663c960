import { map, nullable, record, strict, tagged, tuple, union } from '@plainspec/core';
import { expect, test } from 'vitest';
import { checked, lines } from './support.js';

const $ = (keywords) => ({ $: keywords });

// Each is a change that narrows, with its words, and then the words for undoing it.
test.each([
  [
    'integer(..99)',
    'integer(..50)',
    'the maximum fell from 99 to 50',
    'the maximum rose from 50 to 99',
  ],
  [
    'number(0..)',
    'number(>0)',
    'the minimum changed from 0 to 0 (exclusive)',
    'the minimum changed from 0 (exclusive) to 0',
  ],
  [
    'string',
    'string(..5)',
    'a maximum length of 5 was added',
    'the maximum length of 5 was removed',
  ],
  [
    'string[](1..)',
    'string[](2..)',
    'the minimum number of items rose from 1 to 2',
    'the minimum number of items fell from 2 to 1',
  ],
  [
    'number',
    'integer',
    'the type changed from number to integer',
    'the type changed from integer to number',
  ],
  [
    'any',
    'string(1..5)',
    'the type changed from any to string',
    'the type changed from string to any',
  ],
  ['string | null', 'string', 'null is no longer allowed', 'null is now allowed'],
  [
    "'open' | 'done' | 'archived'",
    "'open' | 'done'",
    "'archived' was removed from the values",
    "'archived' was added to the values",
  ],
  [
    '1 | 2 | 3 | null',
    '1 | null',
    '2 and 3 were removed from the values',
    '2 and 3 were added to the values',
  ],
  [
    'string',
    "'a' | 'b'",
    "the values are now limited to 'a' or 'b'",
    "the values are no longer limited to 'a' or 'b'",
  ],
  ['string', 'email', 'the format email was added', 'the format email was removed'],
  [
    'string(/^a/)',
    'string(/^ab/)',
    'the pattern changed from /^a/ to /^ab/',
    'the pattern changed from /^ab/ to /^a/',
  ],
  [
    'integer',
    $({ type: 'integer', multipleOf: 5 }),
    'the value must now be a multiple of 5',
    'the value need no longer be a multiple of 5',
  ],
  [
    'string[]',
    $({ type: 'string[]', uniqueItems: true }),
    'the items must now be unique',
    'the items need no longer be unique',
  ],
  [
    { 'email?': 'email' },
    { email$: 'email' },
    'email is now required',
    'email is no longer required',
  ],
  [
    { id$: 'string' },
    { id$: 'string', email$: 'email' },
    'email is now required',
    'email was removed',
  ],
  [
    { id$: 'string' },
    { id$: 'string', 'age?': 'integer(0..)' },
    'age was added as an optional field',
    'age was removed',
  ],
  [
    strict({ id$: 'string', 'a?': 'string' }),
    strict({ id$: 'string' }),
    'a was removed',
    'a was added',
  ],
  [
    { $: { allOf: [{ 'a?': 'string' }], unevaluatedProperties: false }, 'b?': 'string' },
    { $: { allOf: [{ 'a?': 'string' }], unevaluatedProperties: false } },
    'b was removed',
    'b was added',
  ],
  [
    { 'a?': 'string' },
    strict({ 'a?': 'string' }),
    'other keys are no longer allowed',
    'other keys are now allowed',
  ],
  [
    { 'a?': 'any', 'b?': 'any' },
    { $: { dependentRequired: { a: ['b'] } }, 'a?': 'any', 'b?': 'any' },
    'b is now required along with a',
    'b is no longer required along with a',
  ],
  [
    'string',
    $({ type: 'string', not: "'root'" }),
    "'root' is now forbidden",
    "'root' is no longer forbidden",
  ],
  [
    { 'a?': 'any', 'b?': 'any' },
    { $: { not: { a$: 'any', b$: 'any' } }, 'a?': 'any', 'b?': 'any' },
    'a and b together are now forbidden',
    'a and b together are no longer forbidden',
  ],
  [
    tagged('kind', { card: {}, cash: {}, iban: {} }),
    tagged('kind', { card: {}, cash: {} }),
    "the member with kind 'iban' was removed from the union",
    "the member with kind 'iban' was added to the union",
  ],
  [
    union('integer', 'number(0..)'),
    $({ oneOf: ['integer', 'number(0..)'] }),
    'a value can now be rejected for matching more than one member',
    'a value can no longer be rejected for matching more than one member',
  ],
])('%j to %j: %s', (wide, narrow, narrowed, widened) => {
  const told = (before, after) =>
    checked(before, after).changes.map(({ direction, message }) => [direction, message]);
  expect(told(wide, narrow)).toEqual([['backward', narrowed]]);
  expect(told(narrow, wide)).toEqual([['forward', widened]]);
});

test('each independent change is told once, although two are alike', () => {
  expect(
    lines(
      { a$: 'integer(0..9)', b$: 'integer(0..9)', 'c?': 'string' },
      { a$: 'integer(1..5)', b$: 'integer(0..5)', c$: 'string' },
    ),
  ).toEqual([
    'backward breaking at c: c is now required',
    'backward breaking at a: the minimum rose from 0 to 1',
    'backward breaking at a: the maximum fell from 9 to 5',
    'backward breaking at b: the maximum fell from 9 to 5',
  ]);
});

test('a change in a shared definition is told once, at its nearest use', () => {
  const spec = (most) => ({
    $: { defs: { Tree: { size$: `integer(..${most})`, 'parts?': '#Tree[]' } } },
    'all?': '#Tree[]',
    'left?': '#Tree',
    'right?': '#Tree | null',
  });
  expect(checked(spec(9), spec(5)).changes).toEqual([
    {
      direction: 'backward',
      verdict: 'breaking',
      path: ['left', 'size'],
      message: 'the maximum fell from 9 to 5',
      example: { left: { size: 6 } },
      definition: 'Tree',
    },
  ]);
});

test.each([
  ['a tuple', (leaf) => tuple('string', leaf), '[1]'],
  ['a record', (leaf) => record(leaf), 'a'],
  ['a Map', (leaf) => map("'key'", leaf), 'key'],
  ['a nullable object', (leaf) => nullable({ n$: leaf }), 'n'],
  ['a tagged member', (leaf) => tagged('kind', { a: { n$: 'string' }, b: { n$: leaf } }), 'n'],
  [
    'one of two unions',
    (leaf) =>
      $({ allOf: [union({ a$: 'null' }, { b$: 'null' }), union({ c$: 'null' }, { n$: leaf })] }),
    'n',
  ],
  ['one of two lists', (leaf) => union([{ a$: 'string' }], [{ b$: leaf }]), '[0].b'],
  [
    'a branch of a condition',
    (leaf) => $({ type: 'object', if: { a$: 'true' }, then: { n$: leaf } }),
    'n',
  ],
  [
    'the end of a pipe',
    (leaf) => ({ n$: $({ type: 'string', steps: [{ transform: 'to-number' }, { pipe: leaf }] }) }),
    'n',
  ],
])('a change inside %s is found in its place', (_, around, path) => {
  expect(lines(around('integer(..9)'), around('integer(..5)'))).toEqual([
    `backward breaking at ${path}: the maximum fell from 9 to 5`,
  ]);
});

test('a rule that no value can reach is no change', () => {
  const spec = (leaf) => ({ $: { maxProperties: 1 }, a$: 'string', 'n?': leaf });
  expect(lines(spec('integer(..9)'), spec('integer(..5)'))).toEqual([]);
});

test('a key that arrays inherit is read as a key', () => {
  const spec = (leaf) => union(tuple('string'), { length$: leaf });
  expect(lines(spec('number'), $({ properties: { length: 'integer' } }))).toContain(
    'backward breaking at length: the type changed from number to integer',
  );
});
