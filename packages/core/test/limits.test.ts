import { describe, expect, test } from 'vitest';
import {
  compile,
  parseSpec,
  printSpec,
  refine,
  StructValidator,
  safeParse,
  strict,
  tagged,
  union,
} from '../src/index.js';
import { isStackOverflow } from '../src/limits.js';

const nest = (depth, wrap, core) => Array.from({ length: depth }).reduce(wrap, core);
const recursive = (Node) => ({ $: { defs: { Node }, type: '#Node' } });
const chain = (depth) => nest(depth - 1, (next) => ({ kind: 'a', next }), { kind: 'a' });

describe('a spec', () => {
  test.each([
    ['objects', (depth) => nest(depth, (a$) => ({ a$ }), 'string')],
    ['arrays', (depth) => nest(depth, (item) => [item], 'string')],
    ['keywords', (depth) => nest(depth, (not) => ({ $: { not } }), 'string')],
    ['parentheses', (depth) => `${'('.repeat(depth)}string${')'.repeat(depth)}`],
    ['[]', (depth) => `string${'[]'.repeat(depth)}`],
  ])('nests %s 256 deep, and no deeper', (_, make) => {
    expect(compile(printSpec(parseSpec(make(256)))).is(1)).toBe(false);
    for (const depth of [257, 100_000])
      expect(() => parseSpec(make(depth))).toThrow('nested more than 256 deep');
  });

  test('that holds itself is told to use defs', () => {
    const spec = {};
    spec.a = spec.b = spec;
    expect(() => parseSpec(spec)).toThrow('use defs');
  });

  test('cannot get past the limit by reusing a part', () => {
    const part = nest(200, (a) => ({ a }), 'string');
    expect(() => parseSpec({ first: part, second: nest(200, (a) => ({ a }), part) })).toThrow(
      '256',
    );
  });

  test('that shares its parts is not expanded', () => {
    const checks = compile(
      nest(60, (part) => union({ a$: part, b$: 'null' }, { a$: part }), 'string'),
    );
    const data = (leaf) => nest(60, (a) => ({ a }), leaf);
    for (let call = 0; call < 20; call++)
      expect([checks.is(data('')), checks.is(data(1))]).toEqual([true, false]);
  });

  test('may chain thousands of definitions through data, but not in place', () => {
    const chained = (link) => ({
      $: {
        type: '#0',
        defs: Object.fromEntries(
          [...Array(5000).keys()].map((n) => [n, n < 4999 ? link(`#${n + 1}`) : 'string']),
        ),
      },
    });
    expect(
      safeParse({ a: { a: 1 } }, printSpec(parseSpec(chained((next) => ({ 'a?': next }))))).error
        .issues[0].path,
    ).toEqual(['a', 'a']);
    expect(() => parseSpec(chained((next) => next))).toThrow('more than 1000 deep');
  });

  test('may share a union among its own members, level after level', () => {
    const shared = (core) => nest(60, (member) => union(member, member), core);
    const objects = shared({ a$: 'string' });
    for (const spec of [
      { field: objects },
      refine(objects, 'any', () => true),
      tagged('kind', { a: objects }),
      { $: { base: shared('string'), enum: ['a'] } },
    ])
      expect(safeParse(1, spec).success).toBe(false);
  });

  test('may hold a literal of many megabytes', () => {
    expect(parseSpec(`'${'a'.repeat(1e7)}'`).values[0]).toHaveLength(1e7);
  });
});

describe.each([true, false])('with jit %s', (jit) => {
  const LISTS = [
    recursive({ 'next?': '#Node' }),
    recursive({ next: '#Node', kind: 'string default "b"' }),
    recursive(tagged('kind', { a: { 'next?': '#Node | null' }, b: {} })),
    recursive(union({ next$: '#Node' }, { 'next?': 'never' })),
    recursive(
      nest(
        4,
        (inner) => ({
          $: {
            allOf: [union('null', { 'next?': 'never' }, inner), 'object'],
            unevaluatedProperties: 'string',
          },
        }),
        { 'next?': '#Node' },
      ),
    ),
  ];

  test.each(LISTS)('data nests 1,000 deep, and no deeper (%#)', (spec) => {
    const { is, safeParse } = compile(spec, { jit });
    expect([is(chain(1000)), safeParse(chain(1000)).success]).toEqual([true, true]);
    const faulty = safeParse(nest(999, (next) => ({ kind: 'a', next }), 5)).error.issues;
    expect(faulty[0].path).toHaveLength(999);
    const cycle = { kind: 'a' };
    cycle.next = cycle;
    for (const data of [chain(1001), chain(100_000), cycle]) {
      expect(is(data)).toBe(false);
      expect(safeParse(data).error.issues).toMatchObject([{ code: 'too_deep' }]);
      expect(safeParse(data, { coerce: true }).error.issues).toMatchObject([{ code: 'too_deep' }]);
    }
  });

  test.each([
    (list) => ({ not: list }),
    (list) => ({ anyOf: [list, { kind$: 'string', more: 'object' }] }),
    (list) => ({ anyOf: [list, 'any'] }),
    (list) => ({ if: list, else: 'any' }),
  ])('nothing absorbs too_deep (%#)', (around) => {
    const { is, safeParse } = compile({ $: around(LISTS[0]) }, { jit });
    expect(is(chain(2000))).toBe(false);
    expect(safeParse(chain(2000)).error.issues).toMatchObject([{ code: 'too_deep' }]);
  });

  test.each(LISTS)('a part that stands in two places is judged in each (%#)', (spec) => {
    const { is, safeParse } = compile({ a$: spec, b$: spec }, { jit });
    const part = chain(600);
    const pastLimit = { a: part, b: nest(600, (next) => ({ kind: 'a', next }), part) };
    expect(is(pastLimit)).toBe(false);
    expect(safeParse(pastLimit).error.issues).toMatchObject([{ code: 'too_deep' }]);
    const faulty = nest(990, (next) => ({ kind: 'a', next }), 5);
    const { issues } = safeParse({ a: faulty, b: faulty }).error;
    expect(new Set(issues.map(({ path }) => path[0]))).toEqual(new Set(['a', 'b']));
  });

  test.each(LISTS)('deep data may come out of a transform (%#)', (pipe) => {
    const spec = { $: { type: 'string', steps: [{ transform: JSON.parse }, { pipe }] } };
    expect(compile(spec, { jit }).is(JSON.stringify(chain(990)))).toBe(true);
  });

  test.each([
    ['an array', ['number'], (item) => [0, item]],
    ['contains', { $: { type: 'number[]', contains: { 'a?': 'null' } } }, (item) => [0, item]],
    ['a Map', { $: { type: 'map', values: { a$: 'null' } } }, (item) => new Map([[0, item]])],
  ])('%s is read no further than the last issue that is wanted', (_, spec, holding) => {
    const unread = new Proxy({}, { get: () => expect.unreachable() });
    const data = holding(unread);
    const faults = Array.isArray(data) ? ['a', 'b', ...data] : new Map([[1, 1], [2, 2], ...data]);
    const { is, safeParse } = compile({ first$: spec, last$: { a$: 'null' } }, { jit });
    expect(is({ first: faults, last: unread })).toBe(false);
    expect(safeParse({ first: faults, last: unread }, { maxIssues: 1 }).error.truncated).toBe(true);
  });

  test('uniqueItems ends on cyclic items', () => {
    const cycles = (count) =>
      Array.from({ length: count }, () => {
        const item = [];
        item.push(item, item);
        return item;
      });
    for (const count of [2, 50]) {
      expect(
        compile({ $: { uniqueItems: true } }, { jit }).safeParse(cycles(count)).error.issues,
      ).toMatchObject([{ code: 'too_deep' }]);
    }
  });

  test('unions under recursion do work in proportion to the data', () => {
    let visits = 0;
    const counted = (depth, leaf) =>
      nest(
        depth,
        (next) => ({
          get next() {
            visits++;
            return next;
          },
          tail: [2],
        }),
        leaf,
      );
    const { is, safeParse } = compile(
      recursive(union({ 'next?': '#Node', tail$: '1[]' }, { 'next?': '#Node', tail$: '2[]' })),
      { jit },
    );
    expect(is(counted(300, { tail: [] }))).toBe(true);
    expect(safeParse(counted(300, { tail: 0 })).error.issues[0].path).toHaveLength(301);
    expect(visits).toBeLessThan(300 * 100);
  });

  test('so do members that share a tag', () => {
    let visits = 0;
    const counted = (next) => ({
      kind: 'a',
      get next() {
        visits++;
        return next;
      },
    });
    const member = (more) => ({ kind$: "'a'", next$: '#Node', ...more });
    const spec = recursive(union(member({ x: '1' }), member({ y: '1' }), { kind$: "'b'" }));
    expect(compile(spec, { jit }).is(nest(20, counted, { kind: 'c' }))).toBe(false);
    expect(visits).toBeLessThan(20 * 100);
  });

  test.each([
    [100, ''],
    [100, '$'],
    [4000, '$'],
    [9000, '$'],
    [11_000, ''],
  ])('a strict object may have %i fields of one length, with the suffix %j', (count, suffix) => {
    const keys = Array.from({ length: count }, (_, index) => `f${100_000 + index}`);
    const fields = (end, value) => Object.fromEntries(keys.map((key) => [key + end, value]));
    const { is } = compile(strict(fields(suffix, 'number')), { jit });
    const data = fields('', 1);
    for (let call = 0; call < 20; call++) is(null);
    expect([data, { ...data, f100099: 'a' }, { ...data, g100099: 1 }].map(is)).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('a tuple may have 150,000 items', () => {
    const prefixItems = Array(150_000).fill('number');
    const { is } = compile({ $: { type: 'array', prefixItems } }, { jit });
    for (let call = 0; call < 20; call++) is(null);
    expect(
      [
        [1, 2],
        [1, 'a'],
      ].map(is),
    ).toEqual([true, false]);
  });

  test('coerce reads data that is 1,000 deep', () => {
    const { safeParse } = compile(recursive({ size$: 'number', next: '#Node' }), { jit });
    expect(
      safeParse(
        nest(999, (next) => ({ size: '1', next }), { size: '2' }),
        { coerce: true },
      ).success,
    ).toBe(true);
  });

  test('collecting stops at 100 issues, or at the option, and says so', () => {
    const { safeParse } = compile('string[]', { jit });
    expect(safeParse(Array(100).fill(0)).error.truncated).toBe(false);
    const { error } = safeParse(Array(1e5).fill(0));
    expect([error.issues.length, error.truncated]).toEqual([100, true]);
    expect(error.message).toMatch(/stopped after 100 issues/);
    expect(safeParse([0, 0, 0], { maxIssues: 2 }).error.issues).toHaveLength(2);
  });

  test("a check's own error is not mistaken for an issue", () => {
    const { is } = compile(
      refine('number', 'fixed', (n) => n.toFixed(200)),
      { jit },
    );
    expect(() => is(1)).toThrow(RangeError);
  });
});

test('StructValidator keeps to the limit on data too', () => {
  expect(() => StructValidator.validate(chain(5000), recursive({ 'next?': '#Node' }))).toThrow(
    'nested at most 1000 deep',
  );
});

test("the stack's end is recognised at the stack's end, also when a pattern is compiled there", () => {
  const errors = [];
  const descend = (depth) => {
    try {
      new RegExp(`a${depth}`).test('b');
      descend(depth + 1);
    } catch (error) {
      errors.push([error, isStackOverflow(error)]);
    }
  };
  descend(0);
  expect(errors.length).toBeGreaterThan(0);
  expect(errors.filter(([, recognised]) => !recognised)).toEqual([]);
  expect(
    isStackOverflow(new SyntaxError('Invalid regular expression: /(/: Unterminated group')),
  ).toBe(false);
  expect(isStackOverflow(new RangeError('Invalid array length'))).toBe(false);
});
