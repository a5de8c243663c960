import { is, tuple } from '@plainspec/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Step, stepsFrom } from '../src/fast-check/shrink.js';
import { toArbitrary } from '../src/fast-check.js';
import { subjectOf } from '../src/plan/subject.js';
import { $, Order, Tree } from './support.js';

/** The different counterexamples over some seeds. Every value on the way must be valid. */
function smallest(spec, fails, seeds = 12) {
  const arbitrary = toArbitrary(spec);
  const invalid = [];
  const property = fc.property(arbitrary, (value) => {
    if (!is(value, spec)) invalid.push(value);
    return !fails(value);
  });
  const found = Array.from({ length: seeds }, (_, seed) => counterexampleOf(property, { seed }));
  expect(invalid).toEqual([]);
  return [...new Map(found.map((value) => [fc.stringify(value), value])).values()];
}

function counterexampleOf(property, parameters = {}) {
  const { counterexample } = fc.check(property, { seed: 1, numRuns: 2000, ...parameters });
  expect(counterexample, 'the property never failed').not.toBe(null);
  return counterexample[0];
}

const hasLargeQty = (order) => order.lines.some((line) => line.qty > 5);
const checked = (spec, check) => $({ allOf: [spec], steps: [{ name: 'rule', check }] });
const labelsIn = (tree) => [tree.label, ...tree.kids.flatMap(labelsIn)];

test('an order shrinks to one line with qty 6 and no optional field, from any seed', () => {
  expect(smallest(Order, hasLargeQty, 60)).toEqual([
    {
      id: '00000000-0000-0000-0000-000000000000',
      status: 'open',
      createdAt: '0000-01-01T00:00:00Z',
      paidAt: null,
      customer: { name: '', email: 'a@a.a' },
      lines: [{ sku: 'AAA-0', qty: 6, price: 1 }],
      payment: { kind: 'card', last4: 'aaaa' },
    },
  ]);
});

test.each([
  ['an integer', 'integer', (n) => n >= 1234567, 1234567],
  ['a negative integer', 'integer(..-3)', (n) => n < -70, -71],
  ['a number, to a whole one', 'number', (n) => n > 5, 6],
  ['a number, to few decimals', 'number(>0, <1)', (n) => n > 0.25, 0.3],
  ['a fraction', 'number(0..)', (n) => !Number.isInteger(n), 0.1],
  ['minus zero', 'number', (n) => Object.is(n, -0), -0],
  ['a multiple', $({ type: 'number', multipleOf: 0.25 }), (n) => n > 3.1, 3.25],
  ['a checked number', checked('integer', (n) => n % 7 === 3), (n) => n > 100, 101],
  ['a bigint', 'bigint', (n) => n > 2n ** 60n, 2n ** 60n + 1n],
  ['a date', 'date', (date) => date.getUTCFullYear() > 2030, new Date('2031-01-01')],
  ['a text, to one character', 'string', (text) => text.includes('<'), '<'],
  ['a text, to a length', 'string', (text) => [...text].length > 40, /^[a0]{41}$/],
  ['a pattern', 'string(/^[A-Z]{2,}(-\\d{2,4})*$/)', (text) => text.includes('-'), 'AA-00'],
  ['a pattern, to another alternative', 'string(/^(?:long-\\d+|x[yz])$/)', () => true, 'xy'],
  ['a format', 'ipv4', (text) => text.endsWith('5'), '0.0.0.5'],
  ['an enum', 'string = low|medium|high', (level) => level !== 'low', 'medium'],
  ['a list', 'integer[]', (list) => list.length > 2, [0, 0, 0]],
  ['a repeat', 'integer[]', (list) => new Set(list).size < list.length, [0, 0]],
  [
    'unique items',
    $({ type: 'integer(0..)[]', uniqueItems: true, maxItems: 2 }),
    (l) => l[0] < l[1],
    [0, 1],
  ],
  ['a tuple', tuple('string', 'integer'), ([, n]) => n > 2, ['', 3]],
  [
    'a union, in its member',
    'string | integer',
    (value) => typeof value === 'number' && value > 9,
    10,
  ],
  ['a union, to null', $({ anyOf: [{ a$: 'integer' }, 'null'] }), () => true, null],
  [
    'a union, to an earlier member with the same field',
    $({ tag: 'kind', cases: { a: { qty$: 'integer' }, b: { qty$: 'integer', to$: 'email' } } }),
    ({ qty }) => qty > 5,
    { kind: 'a', qty: 6 },
  ],
  ['a recursion', Tree, (tree) => labelsIn(tree).join().includes('<'), { label: '<', kids: [] }],
  [
    'a record',
    $({ type: 'object', additionalProperties: 'integer' }),
    (record) => Object.values(record).some((n) => n > 5),
    { '': 6 },
  ],
  ['anything', 'any', (value) => JSON.stringify(value).includes('<'), /</],
  ['a Set', $({ type: 'set', values: 'integer' }), (set) => Math.max(...set) > 5, new Set([6])],
  [
    'a Map',
    $({ type: 'map', keys: 'string', values: 'integer' }),
    (map) => Math.max(...map.values()) > 5,
    new Map([['', 6]]),
  ],
  [
    'fields that must stay equal',
    checked({ a$: 'integer(1..)', b$: 'integer(1..)' }, ({ a, b }) => a === b),
    ({ a }) => a > 5,
    { a: 6, b: 6 },
  ],
  [
    'keys that need each other',
    {
      n$: 'integer',
      'a?': 'integer',
      'b?': 'integer',
      $: { dependentRequired: { a: ['b'], b: ['a'] } },
    },
    ({ n }) => n > 5,
    { n: 6 },
  ],
  [
    'a branch of a conditional',
    {
      big$: 'boolean',
      $: {
        if: { big$: $({ const: true }) },
        then: { qty$: 'integer(3..)' },
        else: { 'qty?': 'integer' },
      },
    },
    ({ qty }) => qty > 5,
    { big: false, qty: 6 },
  ],
])('%s shrinks to its simplest failing value', (_, spec, fails, expected) => {
  const found = smallest(spec, fails);
  if (!(expected instanceof RegExp)) expect(found).toEqual([expected]);
  else
    for (const value of found) expect(JSON.stringify(value).replaceAll('"', '')).toMatch(expected);
});

test('members that list the same values in another order do not shrink in a circle', () => {
  const spec = $({
    anyOf: [
      { a$: 'string = x|y', b$: 'string = p' },
      { a$: 'string = y|x', b$: 'string = q|p' },
    ],
  });
  expect(smallest(spec, () => true)).toEqual([{ a: 'x', b: 'p' }]);
});

test("it shrinks under fast-check's own combinators", () => {
  const orders = toArbitrary(Order);
  const line = { sku: 'AAA-0', qty: 6, price: 1 };
  const mapped = orders.map((order) => ({ lines: order.lines }));
  expect(counterexampleOf(fc.property(mapped, (order) => !hasLargeQty(order)))).toEqual({
    lines: [line],
  });
  const noted = orders.filter((order) => 'note' in order);
  expect(counterexampleOf(fc.property(noted, (order) => !hasLargeQty(order)))).toMatchObject({
    note: '',
    lines: [line],
  });
  const both = fc.record({ limit: fc.nat(), all: fc.array(orders) });
  expect(counterexampleOf(fc.property(both, ({ all }) => !all.some(hasLargeQty)))).toMatchObject({
    limit: 0,
    all: [{ lines: [line] }],
  });
});

test('a valid example shrinks and is left as it was, and any other stays whole', () => {
  const spec = { lines$: [{ qty$: 'integer(1..)' }], 'note?': 'string' };
  const property = fc.property(toArbitrary(spec), (order) => !hasLargeQty(order));
  const from = (example) => counterexampleOf(property, { examples: [[example]], numRuns: 1 });
  const example = { lines: [{ qty: 2 }, { qty: 80, extra: [1] }], note: 'rush' };
  expect(from(example)).toEqual({ lines: [{ qty: 6 }] });
  expect(example).toEqual({ lines: [{ qty: 2 }, { qty: 80, extra: [1] }], note: 'rush' });
  const [invalid, cyclic] = [{ ...example, note: 5 }, { ...example }];
  cyclic.self = cyclic;
  expect(from(invalid)).toBe(invalid);
  expect(from(cyclic)).toBe(cyclic);
});

test('a property that changes its argument does not disturb the shrinking', () => {
  let last: unknown;
  const property = fc.property(toArbitrary('integer[]'), (list) => {
    const taken = list.splice(0);
    if (taken.every((n) => n <= 5)) return true;
    last = taken;
    return false;
  });
  counterexampleOf(property);
  expect(last).toEqual([6]);
});

test('shrinking ends once its work is spent, as on a huge value that must stay huge', () => {
  const { plan } = subjectOf('integer[]');
  const stepsAfter = (work) => [...stepsFrom(new Step([1, 2, 3], undefined, 0, work), plan, [])];
  expect(stepsAfter(0).length).toBeGreaterThan(5);
  expect(stepsAfter(5_000_000 - 8).map(({ work }) => work)).toEqual([5_000_000 - 4, 5_000_000]);
});

test('the seed and path of a failure replay it at once', () => {
  const property = fc.property(toArbitrary(Order), (order) => !hasLargeQty(order));
  const { counterexample, counterexamplePath: path } = fc.check(property, { seed: 3 });
  expect(counterexampleOf(property, { seed: 3, path, endOnFailure: true })).toEqual(
    counterexample[0],
  );
});
