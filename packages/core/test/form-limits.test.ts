import { describe, expect, test } from 'vitest';
import { record, union } from '../src/index.js';
import { faultsOf, read } from './form-reading.js';

const recursive = (T: unknown) => ({ $: { defs: { T }, type: '#T' } });

/** Fails on an object that has an own `__proto__`, a strange prototype or a way to one. */
function expectHarmless(value: unknown): void {
  if (typeof value !== 'object' || !value) return;
  expect([Object.prototype, Array.prototype]).toContain(Object.getPrototypeOf(value));
  expect(Object.keys(value)).not.toContain('__proto__');
  if (Object.hasOwn(value, 'constructor'))
    expect(Object.keys(value.constructor)).not.toContain('prototype');
  Object.values(value).forEach(expectHarmless);
}

describe('prototypes', () => {
  const specs = ['any', record('any'), { 'a?': 'any' }, recursive(union('string', record('#T')))];
  test.each([
    '__proto__',
    '__proto__[]',
    '__proto__.x',
    '__proto__[x]',
    '[__proto__][x]',
    'a.__proto__',
    'a[__proto__]',
    'a[__proto__][x]',
    'a[0].__proto__.x',
    'constructor.prototype.x',
    'a[constructor][prototype][x]',
    'toString.x',
  ])('%s reaches none', (name) => {
    for (const spec of specs) {
      expectHarmless(read(spec, `ok=1&${name}=1`));
      expectHarmless(read(spec, JSON.parse(`{ "ok": "1", "${name}": { "x": "1" } }`)));
    }
    expect([{}, [], Object.prototype.toString].some((one) => 'x' in one)).toBe(false);
  });

  test('a field may be named as a member of every object is', () => {
    const spec = { constructor$: { n$: 'number' }, 'toString?': 'string' };
    expect(Object.entries(read(spec, 'constructor.n=1') as object)).toEqual([
      ['constructor', { n: 1 }],
    ]);
  });
});

describe('size', () => {
  test('a huge index makes no huge array', () => {
    expect(read({ ids$: 'number[]' }, 'ids[999999999]=1')).toEqual({ ids: [1] });
    expect(read({ ids$: 'any' }, 'ids[999999999]=1')).toEqual({ ids: { 999999999: '1' } });
    expect(faultsOf({ ids$: 'boolean[]' }, 'ids[999999999]=1')).toEqual(['ids invalid_type']);
  });

  test('all the arrays of a form share one allowance of skipped indexes', () => {
    const form = 'a[0][6000]=on&a[1][6000]=on';
    expect(faultsOf({ a$: 'boolean[][]' }, form)).toEqual(['a.1 invalid_type']);
  });

  test('thousands of keys are read', () => {
    const ids = Array.from({ length: 5000 }, (_, index) => index);
    const form = ids.map((id) => `a=${id}&b[${4999 - id}].n=${4999 - id}`).join('&');
    expect(read({ a$: 'number[]', b$: [{ n$: 'number' }] }, form)).toEqual({
      a: ids,
      b: ids.map((n) => ({ n })),
    });
  });
});

describe('depth', () => {
  const Chain = recursive({ 'a?': '#T', 'b?': '#T', 'n?': 'number' });
  const codes = (spec: unknown, input: unknown) =>
    faultsOf(spec, input).map((fault) => fault.split(' ')[1]);

  test('a name that nests too deeply is reported', () => {
    expect(codes(Chain, `${'a.'.repeat(900)}n=1`)).toEqual([]);
    expect(codes(Chain, `${'a.'.repeat(50_000)}n=1`)).toEqual(['too_deep']);
    expect(codes(recursive('#T[]'), `0${'[0]'.repeat(50_000)}=1`)).toEqual(['too_deep']);
  });

  test.each(['.a', '[0]'])('%s stops nesting under any', (key) => {
    expect(codes({ a$: 'any' }, `a${key.repeat(50_000)}=1`)).toEqual([]);
  });

  test('a cycle is reported', () => {
    const loop: Record<string, unknown> = {};
    Object.assign(loop, { a: loop, b: loop });
    expect(codes(Chain, loop)).toEqual(['too_deep']);
  });

  test('a recursive union is not tried out again at every level', () => {
    const spec = recursive(union({ 'a?': '#T', x$: 'number' }, { 'a?': '#T', 'y?': 'number' }));
    expect(codes(spec, `${'a.'.repeat(100)}y=1`)).toEqual([]);
  });

  test('a value is not made an array without end', () => {
    const spec = { $: { defs: { T: 'number | #T[]' } }, a$: '#T', b$: '#T' };
    expect(read(spec, 'a=1&b[0][0]=2')).toEqual({ a: 1, b: [[2]] });
    expect(faultsOf(spec, 'a=x&b=1')).toEqual(['a invalid_type']);
  });

  test('a missing object is not filled without end', () => {
    const spec = recursive(union({ left$: '#T', right$: '#T' }, { n$: 'number' }));
    expect(codes(spec, '')).toContain('required');
  });
});
