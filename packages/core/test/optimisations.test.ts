import { describe, expect, test } from 'vitest';
import { compile, is, refine, strict, tagged, union } from '../src/index.js';
import { fields, generated, sourcesDuring, times } from './sources.js';

test('a spec that is used once generates no code, and a hot one does', () => {
  const spec = { a$: 'string' };
  expect(sourcesDuring(() => is({}, spec))).toEqual([]);
  expect(sourcesDuring(() => times(50, () => is({}, spec)))).toHaveLength(1);
});

test("a definition's code is generated when data first reaches it", () => {
  const checks = compile({ $: { defs: { Rare: { rareKey$: 'string' } } }, 'a?': '#Rare' });
  expect(sourcesDuring(() => checks.is({}))).toEqual([]);
  expect(sourcesDuring(() => [checks.is({ a: {} }), checks.is({ a: {} })])).toEqual([
    expect.stringContaining('rareKey'),
  ]);
});

test('so is the rest of a large spec', () => {
  const spec = fields(300, (n) => [`part${n}$`, { [`inner${n}$`]: 'null' }]);
  const whole = fields(300, (n) => [`part${n}`, { [`inner${n}`]: null }]);
  expect(generated(spec, [{}]).code).not.toContain('inner299');
  expect(generated(spec, [whole])).toEqual({
    verdicts: [true],
    code: expect.stringContaining('inner299'),
  });
});

test('a key is sorted by its length before it is compared', () => {
  const spec = strict(fields(30, (n) => [`${'k'.repeat(n % 4)}${n}?`, 'null']));
  const { verdicts, code } = generated(spec, [
    { k1: null, kkk27: null },
    { k2: null },
    { kkkkkkkkk: null },
  ]);
  expect(verdicts).toEqual([true, false, false]);
  expect(code).toMatch(/switch\(\w+\.length\)/);
});

test.each([3, 100])('a union of %i members reads its tag once, and tries one member', (count) => {
  let reads = 0;
  const tried = [];
  const spec = tagged(
    'kind',
    fields(count, (n) => [`k${n}`, { a$: refine('any', 'seen', () => tried.push(n)) }]),
  );
  const checks = compile(spec);
  times(20, () => checks.is(null));
  const value = {
    a: 1,
    get kind() {
      reads++;
      return `k${count - 1}`;
    },
  };
  expect([checks.is(value), reads, tried]).toEqual([true, 1, [count - 1]]);
  expect([{ kind: 'k', a: 1 }, { a: 1 }].map(checks.is)).toEqual([false, false]);
});

describe('a list of ifs on one field', () => {
  const when = (test, n) => ({ $: { if: test, then: { [`k${n}$`]: 'null' } } });
  const listOf = (make) => ({ $: { allOf: times(100, (n) => when(make(`'k${n}'`), n)) } });

  test('reads it once, and again in the one that applies', () => {
    const checks = compile(listOf((kind$) => ({ kind$ })));
    times(20, () => checks.is(null));
    let reads = 0;
    const value = {
      k99: null,
      get kind() {
        reads++;
        return 'k99';
      },
    };
    expect([checks.is(value), reads]).toEqual([true, 2]);
  });

  test('applies all of them to a value that passes each by lacking the field', () => {
    const values = [{ kind: 'k3', k3: null }, { kind: 'k3' }, { kind: 1 }, {}, null];
    const verdictsOf = (make) => generated(listOf(make), values).verdicts;
    expect(verdictsOf((kind$) => ({ kind$ }))).toEqual([true, false, true, true, true]);
    expect(verdictsOf((kind) => ({ 'kind?': kind }))).toEqual([true, false, true, false, true]);
    expect(verdictsOf((kind) => ({ $: { properties: { kind } } }))).toEqual([
      true,
      false,
      true,
      false,
      false,
    ]);
  });

  test('still runs the else of one that does not apply', () => {
    const { allOf } = listOf((kind$) => ({ kind$ })).$;
    const spec = { $: { allOf: [...allOf, { $: { if: { kind$: "'z'" }, else: 'never' } }] } };
    expect(generated(spec, [{ kind: 'z' }, { kind: 'y' }]).verdicts).toEqual([true, false]);
  });
});

test('a tag that two members of a oneOf list is still refused', () => {
  const kind$ = { $: { oneOf: ["'a' | 'b'", "'b' | 'c'"] } };
  const values = ['a', 'b', 'z'].map((kind) => ({ kind }));
  expect(generated(union({ kind$ }, { kind$: "'z'" }), values).verdicts).toEqual([
    true,
    false,
    true,
  ]);
});

test.each([
  [3, /===2\b/],
  [30, /\.has\(/],
])('%i listed values are found by %s', (count, way) => {
  const spec = { $: { enum: times(count, (n) => n) } };
  expect(generated(spec, [2, -0, '2', count])).toEqual({
    verdicts: [true, true, false, false],
    code: expect.stringMatching(way),
  });
});

test.each([
  ['^a\\.b', 'startsWith'],
  ['^a\\.b.*', 'startsWith'],
  ['a\\.b$', 'endsWith'],
  ['a\\.b', 'includes'],
  ['^a\\.b$', '==="a.b"'],
  ['^a.b', '.test('],
])('the pattern %s becomes %s', (pattern, way) => {
  const texts = ['a.b', 'a.bc', 'ca.b', 'axb', 'a.b\n', '\na.b', ''];
  expect(generated({ $: { type: 'string', pattern } }, texts)).toEqual({
    verdicts: texts.map((text) => new RegExp(pattern, 'u').test(text)),
    code: expect.stringContaining(way),
  });
});

test('the short cuts to a length agree with counting code points', () => {
  const UNITS = ['a', '\ud83d', '\ude00'];
  const short = [''];
  for (const text of short) if (text.length < 7) short.push(...UNITS.map((unit) => text + unit));
  for (const size of times(13, (n) => n)) {
    const padding = 'a'.repeat(Math.max(size - 4, 0));
    const texts = short.flatMap((text) => [padding + text, text + padding]);
    const lengths = texts.map((text) => [...text].length);
    expect(generated(`string(${size}..)`, texts).verdicts).toEqual(
      lengths.map((length) => length >= size),
    );
    expect(generated(`string(..${size})`, texts).verdicts).toEqual(
      lengths.map((length) => length <= size),
    );
  }
});

test.each([2, 1000])('a repeat is found after %i other items, by content', (count) => {
  const others = times(count, (n) => ({ id: n }));
  const { safeParse } = compile({ $: { uniqueItems: true } });
  const repeatIn = (...items) => safeParse([...others, ...items]).error?.issues[0].path;
  expect(repeatIn({ a: 0, b: [1.5] }, { b: [1.5], a: -0 })).toEqual([count + 1]);
  expect(repeatIn(new Set([1, 2]), new Set([2, 1]))).toEqual([count + 1]);
  expect(repeatIn('a', 'a')).toEqual([count + 1]);
  expect(repeatIn({ id: '0' }, [1, 2], [2, 1], 1, '1')).toBeUndefined();
});

test('code for issues is generated at the first invalid value', () => {
  const { safeParse } = compile({ lines$: [{ qty$: 'integer' }] });
  expect(sourcesDuring(() => safeParse({ lines: [{ qty: 1 }] }))).toEqual([]);
  expect(sourcesDuring(() => [safeParse({}), safeParse(1)])).toEqual([
    expect.stringContaining('"qty"]'),
  ]);
});
