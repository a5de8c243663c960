import { formats, is } from '@plainspec/core';
import fc from 'fast-check';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { toArbitrary } from '../src/fast-check.js';
import { MockError } from '../src/index.js';
import { $, Order, Tree } from './support.js';

/** Each confirmed valid. */
// biome-ignore lint/suspicious/noExplicitAny: tests read whatever the spec has.
function valuesOf(spec: unknown, numRuns = 300): any[] {
  const values = fc.sample(toArbitrary(spec), { seed: 1, numRuns });
  expect(values.filter((value) => !is(value, spec))).toEqual([]);
  return values;
}

const checked = (spec, name, check) => $({ allOf: [spec], steps: [{ name, check }] });

describe('values', () => {
  test('are typed by the spec', () => {
    expectTypeOf(toArbitrary({ qty$: 'integer', 'note?': 'string' })).toEqualTypeOf<
      fc.Arbitrary<{ qty: number; note?: string | undefined }>
    >();
  });

  test.each([
    ['a format with few edges', 'uuid'],
    [
      'a pattern that spells some texts out',
      $({ type: 'string', pattern: '^(?:[0-9a-f]{32}|nil|max)$' }),
    ],
    [
      'URLs of the web alone',
      checked('url', 'web', (url) => /^https?:\/\/[^/]+\.[a-z]+/.test(url)),
    ],
  ])('vary for %s', (_, spec) => {
    expect(new Set(valuesOf(spec, 100)).size).toBeGreaterThan(55);
  });

  test('depend on the seed alone', () => {
    const sample = (spec, seed) => fc.sample(toArbitrary(spec), { seed, numRuns: 30 });
    const first = sample(Order, 7);
    expect(sample(Order, 8)).not.toEqual(first);
    expect(sample(Order, 7)).toEqual(first);
    expect(sample(structuredClone(Order), 7)).toEqual(first);
  });

  test.each([
    ['integer(-40..9000)', [-40, -39, 0, -0, 8999, 9000]],
    ['number(>0, <1)', [Number.MIN_VALUE, 1 - Number.EPSILON / 2]],
    ['number', [0, -0, 1, -1, Number.MAX_VALUE, 0.1 + 0.2]],
    ['integer', [2 ** 31, Number.MAX_SAFE_INTEGER]],
    [$({ type: 'number', multipleOf: 0.25, minimum: 0.1, maximum: 99.9 }), [0.25, 99.75]],
    [
      $({ type: 'bigint', minimum: { $bigint: '-5' }, maximum: { $bigint: `${10n ** 30n}` } }),
      [-5n, 0n, 10n ** 30n],
    ],
    ['date', [new Date(0), new Date(8.64e15)]],
    ['string', ['', ' ', 'null', '__proto__']],
    ['uuid', ['00000000-0000-0000-0000-000000000000']],
  ])('of %o reach its edges', (spec, edges) => {
    const values = valuesOf(spec, 3000);
    for (const edge of edges) expect(values).toContainEqual(edge);
  });

  test('reach the limits of lengths', () => {
    const lengths = (spec) => valuesOf(spec).map((value) => [...value].length);
    expect(lengths('string(3..500)')).toEqual(expect.arrayContaining([3, 500]));
    expect(lengths('string(/^[a-z]{2,40}$/)')).toEqual(expect.arrayContaining([2, 40]));
    const list = $({ type: 'boolean[]', minItems: 1, maxItems: 100 });
    expect(lengths(list)).toEqual(expect.arrayContaining([1, 2, 100]));
  });

  test.each(['string', 'string(/^id:.+$/u)'])('of %s hold odd, long and whole text', (spec) => {
    const texts = valuesOf(spec);
    for (const odd of [/[\u{10000}-\u{10ffff}]/u, /\p{Cc}/u, /\p{Mn}/u, /["']/, /^.{255}/su])
      expect(texts.some((text) => odd.test(text))).toBe(true);
    expect(texts.filter((text) => !text.isWellFormed())).toEqual([]);
  });

  test.each(Object.keys(formats))('of the format %s vary', (format) => {
    expect(new Set(valuesOf($({ type: 'string', format }), 200)).size).toBeGreaterThan(30);
  });

  test('of a record have odd keys, as own keys', () => {
    const records = valuesOf($({ type: 'object', additionalProperties: { a$: 'integer' } }));
    expect(records.flatMap(Object.keys)).toEqual(
      expect.arrayContaining(['__proto__', 'constructor', '', '0']),
    );
    expect(new Set(records.map(Object.getPrototypeOf))).toEqual(new Set([Object.prototype]));
  });

  test('take every member, and have and lack each optional field, but no unlisted one', () => {
    const orders = valuesOf(Order, 100);
    const seen = (read) => new Set(orders.map(read));
    expect(seen((order) => order.payment.kind)).toEqual(new Set(['card', 'bank']));
    expect(seen((order) => order.status).size).toBe(3);
    expect(seen((order) => order.paidAt === null).size).toBe(2);
    expect(seen((order) => `${'note' in order} ${'phone' in order.customer}`).size).toBe(4);
    expect(seen((order) => Object.keys(order.customer).join())).toEqual(
      new Set(['name,email', 'name,email,phone']),
    );
  });

  test("take each branch of a conditional, with that branch's optional fields", () => {
    const spec = {
      n$: 'integer',
      $: { if: { n$: 'integer(777..777)' }, then: { 'a?': 'null' }, else: { 'b?': 'null' } },
    };
    const keys = new Set(valuesOf(spec).map((value) => `${value.n === 777} ${Object.keys(value)}`));
    expect(keys).toEqual(new Set(['true n', 'true n,a', 'false n', 'false n,b']));
  });

  test('repeat items, unless the spec forbids it', () => {
    const hasRepeat = (list) => new Set(list).size < list.length;
    expect(valuesOf('uuid[]').some(hasRepeat)).toBe(true);
    expect(valuesOf($({ type: 'integer(0..5)[]', uniqueItems: true })).some(hasRepeat)).toBe(false);
  });

  test('are JSON of every type where the spec takes anything', () => {
    const values = valuesOf({ a$: 'any' }).map(({ a }) => a);
    const typeOf = (value) => Object.prototype.toString.call(value);
    expect(new Set(values.map(typeOf)).size).toBe(6);
    const unsigned = (value) => fc.stringify(value).replace(/-0\b/g, '0');
    expect(unsigned(JSON.parse(JSON.stringify(values)))).toBe(unsigned(values));
  });

  test('of a recursion end, even if most members branch', () => {
    const pair = (op) => ({ op$: `string = ${op}`, left$: '#Sum', right$: '#Sum', up$: '#Sum' });
    const Sum = $({
      defs: { Sum: $({ anyOf: [pair('add'), pair('mul'), pair('sub'), { n$: 'integer' }] }) },
      type: '#Sum',
    });
    const depthOf = (sum) => (sum.op ? 1 + Math.max(depthOf(sum.left), depthOf(sum.right)) : 0);
    expect(Math.max(...valuesOf(Sum, 30).map(depthOf))).toBeGreaterThan(2);
    expect(JSON.stringify(valuesOf(Tree, 50))).toMatch(/("kids":\[\{.*){4}/);
  });

  test.each([
    ['a rare check', checked('integer', 'sevens', (n) => n % 7 === 3)],
    ['equal fields', checked({ a$: 'string(8..)', b$: 'string(8..)' }, 'same', (o) => o.a === o.b)],
    ['a negation', { 'a?': 'integer', 'b?': 'integer', $: { not: { a$: 'any' } } }],
    ['a quota', $({ type: 'integer[]', contains: 'integer(500..510)', minContains: 2 })],
    ['a lookahead', 'string(/^(?=.*\\d)(?=.*[A-Z])(?!.*aa).{8,}$/)'],
    [
      'a Map of Sets',
      $({ type: 'map', keys: 'date', values: $({ type: 'set', values: 'bigint' }) }),
    ],
    ['a class', $({ instanceOf: 'URL' })],
  ])('vary under %s', (_, spec) => {
    const texts = valuesOf(spec, 60).map((value) => fc.stringify(value));
    expect(new Set(texts).size).toBeGreaterThan(20);
  });

  test('are never long text that a pattern elsewhere would be slow to refuse', () => {
    const slow = '^([a-z0-9]+-?)+\\.$';
    const texts = valuesOf(`string(/${slow}/) | string`).filter((text) => text.length > 14);
    expect(texts.filter((text) => /^[a-z0-9]{26}/.test(text) && !text.endsWith('.'))).toEqual([]);
    const lengths = valuesOf('string(/.*a.*b$/) | string(..5000)').map((text) => [...text].length);
    expect(Math.max(...lengths)).toBeLessThanOrEqual(300);
  });
});

describe('errors', () => {
  test.each([
    [{ qty$: $({ allOf: ['integer(5..)', 'integer(..3)'] }) }, /^Cannot mock qty: /],
    [$({ defs: { A: { next$: '#A' } }, type: '#A' }), /requires itself without end/],
    [{ code$: checked('string', 'secret', (text) => text === 'x9!k') }, /"secret".* examples\.$/],
  ])('a spec for which no value is found throws at once: %#', (spec, message) => {
    expect(() => toArbitrary(spec)).toThrow(MockError);
    expect(() => toArbitrary(spec)).toThrow(message);
  });

  test('examples serve a check that nothing else passes', () => {
    const steps = [{ name: 'secret', check: (text) => text === 'x9!k' }];
    const spec = { code$: $({ type: 'string', steps, examples: ['x9!k'] }) };
    expect(valuesOf(spec, 20)).toEqual(Array(20).fill({ code: 'x9!k' }));
  });

  test('an async check is named with its place, and can be assumed', () => {
    const spec = { user$: { 'name?': checked('string', 'free', async () => false) } };
    expect(() => fc.sample(toArbitrary(spec), { seed: 1 })).toThrow(/user\.name: .*"free".*assume/);
    const users = fc.sample(toArbitrary(spec, { assume: ['free'] }), { seed: 1, numRuns: 30 });
    expect(users.some(({ user }) => 'name' in user)).toBe(true);
  });

  test("a mock's other options are refused", () => {
    expect(() => toArbitrary('string', { seed: 1 })).toThrow(/seed/);
  });
});
