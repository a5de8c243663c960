import { parseSpec } from '@plainspec/core';
import { expect, test } from 'vitest';
import { areDisjoint, differInTypeOrValue, mayAccept } from '../src/index.js';

const nodes = (specs) => specs.map(parseSpec);

test.each([
  [['string', 'number', 'null']],
  [["'a' | 'b'", "'c'", 'number']],
  [['date', 'map', 'set', 'any[]']],
  [['never', 'any']],
])('%j differ in type or value', (specs) => {
  expect(differInTypeOrValue(nodes(specs))).toBe(true);
});

test.each([
  [['string', 'email']],
  [["'a' | 'b'", "'b'"]],
  [["'a'", 'string']],
  [['date', { a: 'string' }]],
  [['any[]', { $: { instanceOf: 'Object' } }]],
  [[{ $: { const: { a: 1 } } }, { $: { const: { a: 1 } } }]],
  [[{ kind$: "'a' | 'b'" }, { kind$: "'b'" }, { kind$: "'c'" }]],
  [[{ 'kind?': "'a'" }, { 'kind?': "'b'" }]],
])('%j may share a value', (specs) => {
  expect(areDisjoint(nodes(specs))).toBe(false);
});

test('a tag tells objects apart, unless one member stands twice', () => {
  const [a, b] = nodes([{ kind$: "'a'" }, { kind$: "'b'" }]);
  expect(differInTypeOrValue([a, b])).toBe(false);
  expect(areDisjoint([a, b])).toBe(true);
  expect(areDisjoint([a, b, a])).toBe(false);
});

test('a date is an object, and an array is not', () => {
  const answers = nodes(['date', 'any[]', 'any']).map((node) => mayAccept(node, 'object'));
  expect(answers).toEqual([true, false, true]);
});
