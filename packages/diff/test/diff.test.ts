import { compile, parseSpec, SpecError } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { diff } from '../src/index.js';
import { createComparer, worstOf } from '../src/internal.js';
import { checked } from './support.js';

test('gives both verdicts, and each change with its place and an example', () => {
  const order = (most) => ({ lines$: [{ qty$: `integer(1..${most})` }] });
  expect(checked(order(99), order(50))).toStrictEqual({
    backward: 'breaking',
    forward: 'compatible',
    changes: [
      {
        direction: 'backward',
        verdict: 'breaking',
        path: ['lines', 0, 'qty'],
        message: 'the maximum fell from 99 to 50',
        example: { lines: [{ qty: 51 }] },
      },
    ],
  });
});

test('words that judge nothing are no change', () => {
  const before = {
    $: { title: 'Old' },
    'a?': { $: { type: 'string', description: 'x', message: 'no' } },
  };
  expect(checked(before, { 'a?': "string default 'b'" })).toEqual({
    backward: 'compatible',
    forward: 'compatible',
    changes: [],
  });
});

test('takes a compiled spec', () => {
  expect(diff(compile('integer'), compile('number')).backward).toBe('compatible');
});

test('says which of the specs is invalid', () => {
  expect(() => diff({ a: 'strng' }, 'string')).toThrow(
    /^In the spec before the change: Invalid spec at a/,
  );
  expect(() => diff('string', undefined)).toThrow(SpecError);
  expect(() => diff('string', { _def: {}, safeParse() {} })).toThrow(
    /after the change.*convert it with fromZod$/,
  );
});

test('refuses an option that is unknown or mistyped', () => {
  expect(() => diff('any', 'any', { maxStep: 1 })).toThrow(/did you mean maxSteps/);
  expect(() => diff('any', 'any', { maxSteps: 0 })).toThrow(/must be a whole number of at least 1/);
  expect(() => diff('any', 'any', null)).toThrow('The options must be an object');
});

describe('a limit on steps', () => {
  const wide = (type) =>
    Object.fromEntries(Array.from({ length: 40 }, (_, at) => [`f${at}$`, type]));

  test('gives unknown, and never a wrong verdict', () => {
    const seen = new Set();
    for (let maxSteps = 1; maxSteps < 100_000; maxSteps *= 2) {
      const { backward, forward } = checked(wide('integer(..9)'), wide('integer(..5)'), {
        maxSteps,
      });
      seen.add(`backward ${backward}`).add(`forward ${forward}`);
    }
    expect([...seen].sort()).toEqual([
      'backward breaking',
      'backward unknown',
      'forward compatible',
      'forward unknown',
    ]);
  });

  test('says so when the list of changes is cut short', () => {
    const { backward, changes } = checked(wide('integer(..9)'), wide('integer(..5)'), {
      maxSteps: 1500,
    });
    expect(backward).toBe('breaking');
    expect(changes.map(({ message }) => message)).toContain(
      'there may be more changes; the comparison ran out of steps',
    );
  });

  test('is not spent on what is unchanged, even under recursion', () => {
    const make = () => ({
      $: {
        defs: {
          Expr: {
            $: { oneOf: ['number', { op$: 'string', args$: '#Expr[]' }, { not$: '#Expr' }] },
          },
        },
      },
      ...wide('#Expr'),
    });
    expect(checked(make(), make(), { maxSteps: 1 }).changes).toEqual([]);
    expect(
      checked({ ...make(), n: 'integer' }, { ...make(), n: 'number' }, { maxSteps: 500 }).backward,
    ).toBe('compatible');
  });
});

describe('a long chain of definitions', () => {
  const chain = (length, last) => {
    const defs = Object.fromEntries(
      Array.from({ length }, (_, at) => [`D${at}`, { 'next?': `#D${at + 1}` }]),
    );
    return {
      $: { type: '#D0', defs: { ...defs, [`D${length}`]: { 'first?': '#D0', last$: last } } },
    };
  };

  test('is proved, or shown, at its far end', () => {
    const { backward, forward, changes } = checked(chain(300, 'integer'), chain(300, 'number'));
    expect([backward, forward, changes[0].path.length]).toEqual(['compatible', 'breaking', 301]);
  });
});

test('examples share nothing with each other', () => {
  const { changes } = checked(
    { a$: {}, b$: {}, c$: 'number' },
    { a$: {}, b$: {}, c$: 'integer(1..)' },
  );
  expect(changes[0].example.a).not.toBe(changes[1].example.a);
  expect(changes[0].example.a).not.toBe(changes[0].example.b);
});

test('a comparer gives one id to a change in a definition that its calls share', () => {
  const parts = (most) => {
    const defs = { Qty: `integer(..${most})` };
    const tree = parseSpec({
      $: { defs },
      one: { a: '#Qty' },
      other: { b: '#Qty[]', c: `integer(..${most})` },
    });
    return tree.fields.map(({ node }) => node);
  };
  const [before, after, { compare }] = [parts(9), parts(5), createComparer()];
  const [[first], [inline, second]] = [0, 1].map((at) =>
    compare(before[at], after[at], 'backward'),
  );
  expect([first.path, second.path, inline.path]).toEqual([['a'], ['b', 0], ['c']]);
  expect([second.id, second.definition]).toEqual([first.id, 'Qty']);
  expect(inline.id).not.toBe(first.id);
  expect(worstOf([{ verdict: 'risky' }, { verdict: 'unknown' }])).toBe('unknown');
});
