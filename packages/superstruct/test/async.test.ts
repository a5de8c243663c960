import {
  ConversionError,
  compile,
  refine,
  SpecError,
  safeParse,
  transform,
  tuple,
  union,
} from '@plainspec/core';
import * as s from 'superstruct';
import { describe, expect, test } from 'vitest';
import { guarded, toSuperstruct, toSuperstructSource } from '../src/index.js';

function errorOf(work: () => unknown): Error {
  try {
    work();
  } catch (error) {
    return error as Error;
  }
  throw new Error('nothing was thrown');
}

describe.each([toSuperstruct, toSuperstructSource])('%o', (convert) => {
  test('names each async function and its path', () => {
    const free = refine('string', 'free', async () => true);
    const spec = {
      'users?': [{ name$: free }],
      pair$: tuple(
        'number',
        transform('string', async () => 1),
      ),
    };
    const error = errorOf(() => convert(spec));
    expect(error).toBeInstanceOf(ConversionError);
    expect((error as ConversionError).losses).toEqual([
      {
        path: ['pair', 1],
        reason: expect.stringMatching(/^a transform is async; Superstruct cannot wait/),
      },
      {
        path: ['users', '*', 'name'],
        reason: expect.stringContaining('the check "free" is async'),
      },
    ]);
  });
});

test('an async function in a definition that nothing uses is no obstacle', () => {
  const unused = refine('string', 'free', async () => true);
  expect(s.is(1, toSuperstruct({ $: { type: 'number', defs: { unused } } }))).toBe(true);
});

describe('a plain function that returns a promise', () => {
  // A rejection that nobody handled would fail the test run.
  const late = refine('string', 'free', () => Promise.reject(new Error('down')));
  const chain = { $: { type: '#Link', defs: { Link: { 'next?': '#Link', 'name?': late } } } };
  const deep = Array.from({ length: 800 }, () => 'next');

  test.each<[string, unknown, unknown, unknown[]]>([
    ['at the root', late, 'x', []],
    ['in an item', { a$: [{ b$: late }] }, { a: [{ b: 'x' }] }, ['a', 0, 'b']],
    ['in a union', { a$: union('number', { b$: late }) }, { a: { b: 'x' } }, ['a', 'b']],
    [
      'in a union of objects',
      { a$: union({ c$: 'number' }, { b$: late }) },
      { a: { b: 'x' } },
      ['a', 'b'],
    ],
    ['under not', { a$: { $: { not: { b$: late } } } }, { a: { b: 'x' } }, ['a', 'b']],
    ['beside a fallback', { a$: { $: { allOf: [late], fallback: 'y' } } }, { a: 'x' }, ['a']],
    ['under recursion', chain, { next: { next: { name: 'x' } } }, ['next', 'next', 'name']],
    [
      'in deep data',
      chain,
      deep.reduce<object>((next) => ({ next }), { name: 'x' }),
      [...deep, 'name'],
    ],
  ])('throws when the struct runs it %s', (_, spec, value, path) => {
    const struct = toSuperstruct(spec);
    for (const run of [s.is, s.create, s.validate]) {
      const error = errorOf(() => run(value, struct));
      expect(error).toBeInstanceOf(SpecError);
      expect(error).toMatchObject({ path });
      expect(error.message).toMatch(/the check "free" .* Superstruct cannot wait for a promise/);
      expect(error.message).not.toContain('parseAsync');
    }
  });

  test('throws in a guard that was written by hand', () => {
    expect(() => s.is('x', guarded(s.string(), compile(late)))).toThrow('Superstruct cannot wait');
  });
});

test('a check with needs keeps its verdict, and gets only valid data', () => {
  const given: unknown[] = [];
  const check = (range: { low: number; high: number }) =>
    given.push(range) > 0 && range.low < range.high;
  const spec: unknown = {
    low$: 'integer',
    high$: 'integer',
    name$: 'string',
    'step?': 'integer default 1',
    $: { steps: [{ name: 'ordered', check, needs: ['low', 'high'], path: ['high'] }] },
  };
  const struct = toSuperstruct(spec);
  const values = [1, 3, 'x', undefined].flatMap((low) =>
    ['a', 7].map((name) => ({ low, high: 2, name })),
  );
  for (const value of [...values, null, 'x', []]) {
    const { success } = safeParse(value, spec);
    given.length = 0;
    expect(s.is(value, struct)).toBe(success);
    const [error] = s.validate(value, struct, { coerce: true });
    expect((error?.failures() ?? []).length === 0).toBe(success);
    for (const range of given) {
      expect(range).toEqual({ low: expect.any(Number), high: 2, name: 'a', step: 1 });
    }
  }
});
