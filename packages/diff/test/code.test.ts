import { instance, refine, transform } from '@plainspec/core';
import { expect, test, vi } from 'vitest';
import { diff } from '../src/index.js';
import { checked, lines, verdicts } from './support.js';

const withSteps = (type, ...steps) => ({ $: { type, steps } });
const above = (least) => refine('number', 'above', (value) => value > least);

test('a step of the same name and source text is unchanged, and is not called', () => {
  const called = vi.fn(() => true);
  const make = () => ({
    a$: refine('string', 'known', (value) => called(value)),
    b$: transform('string', (text) => called(text)),
  });
  expect(verdicts(make(), make())).toBe('compatible compatible');
  expect(called).not.toHaveBeenCalled();
});

test('a step of another name, or with no source to read, is unknown', () => {
  const pass = () => true;
  expect(
    verdicts(
      refine('string', 'a', () => true),
      refine('string', 'b', () => true),
    ),
  ).toBe('unknown unknown');
  expect(verdicts(refine('string', 'a', pass.bind(1)), refine('string', 'a', pass.bind(2)))).toBe(
    'unknown unknown',
  );
});

test('a new check is unknown, even if it passes every value that there is', () => {
  expect(lines({ a: 'boolean' }, { a: refine('boolean', 'fine', () => true) })).toEqual([
    'backward unknown at a: the check "fine" was added; it is code, and no value that was tried shows a difference',
  ]);
});

test.each([
  ['a number', 'number', (value) => value < 1234],
  ['a length', 'string', (value) => value.length <= 77],
  ['a word', 'string', (value) => value !== 'admin'],
  ['two fields', { from$: 'integer', to$: 'integer' }, ({ from, to }) => from <= to],
  ['a list', 'string[]', (items) => items.length < 5],
])('an example turns up for a new check on %s', (_, spec, check) => {
  expect(verdicts(spec, refine(spec, 'new', check))).toBe('breaking compatible');
});

test('a change beside unchanged code is decided', () => {
  const spec = (most) => ({ n$: `integer(..${most})`, low$: above(1), high$: above(500) });
  expect(verdicts(spec(9), spec(5))).toBe('breaking compatible');
});

test('two functions of one factory are not taken for each other within a spec', () => {
  expect(checked({ $: { oneOf: [above(1), above(5)] } }, 'never').backward).toBe('breaking');
});

test('a second function of a factory is not taken for the one that has stayed', () => {
  const kept = above(1);
  expect(verdicts(kept, { $: { allOf: [kept, above(5)] } })).toBe('breaking compatible');
});

test('text that makes an invalid Date is no date', () => {
  const coerced = withSteps('any', { transform: 'to-date' }, { pipe: 'date' });
  expect(checked("'soon'", coerced).backward).toBe('breaking');
  expect(checked("'2030-01-31'", coerced).backward).toBe('compatible');
});

test('a check sees defaults, so a new default is a change to it', () => {
  const spec = (n) => refine({ 'n?': `integer default ${n}` }, 'positive', (data) => data.n > 0);
  expect(checked(spec(1), spec(0)).changes[0]).toMatchObject({ verdict: 'breaking', example: {} });
});

test('an async check is called once at most, and leaves a change without an example', () => {
  const called = vi.fn(() => Promise.reject(new Error('offline')));
  const spec = (most) => ({
    n$: `integer(..${most})`,
    name$: refine('string', 'free', () => called()),
  });
  expect(lines(spec(9), spec(5))).toEqual([
    'backward unknown at n: the maximum fell from 9 to 5; a step is async, so no example can be confirmed',
  ]);
  expect(called).toHaveBeenCalledTimes(1);
});

test('a check that throws is unknown', () => {
  const failing = refine('string', 'broken', () => {
    throw new Error('no');
  });
  expect(diff('string', failing)).toMatchObject({ backward: 'unknown', forward: 'compatible' });
});

test('a step that edits its argument does not spoil the example', () => {
  const spec = (most) =>
    refine({ n$: `integer(..${most})` }, 'marks', (data) => Object.assign(data, { seen: true }));
  expect(diff(spec(9), spec(5)).changes.map(({ example }) => example)).toEqual([{ n: 6 }]);
});

test('built-in steps are compared by what they do', () => {
  const trimmed = (next) => withSteps('string', { transform: 'trim' }, { pipe: next });
  expect(verdicts(trimmed('string(2..)'), trimmed('string(1..)'))).toBe('compatible breaking');
  expect(verdicts('string', withSteps('string', { transform: 'lowercase' }))).toBe(
    'compatible compatible',
  );
  expect(checked('string(1..)', trimmed('string(1..)')).changes[0].example).toBe(' ');
  expect(verdicts('string', withSteps('string', { check: 'luhn' }))).toBe('breaking compatible');
});

test('a class of the same name and source text is unchanged', () => {
  const load = (most) => ({ at$: instance(class Point {}), n$: `integer(..${most})` });
  expect(verdicts(load(5), load(5))).toBe('compatible compatible');
  expect(verdicts(load(9), load(5))).toBe('breaking compatible');
  expect(verdicts(instance(class Point {}), instance(class Line {}))).toBe('breaking breaking');
});
