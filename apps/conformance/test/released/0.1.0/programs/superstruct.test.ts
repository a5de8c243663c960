import { ConversionError, compile, defineSpec, is, parse, transform } from '@plainspec/core';
import {
  allOf,
  anyOf,
  byType,
  fromSuperstruct,
  guarded,
  oneOf,
  piped,
  type SuperstructSourceOptions,
  toSuperstruct,
  toSuperstructSource,
} from '@plainspec/superstruct';
import * as s from 'superstruct';
import { expect, test } from 'vitest';

const User = defineSpec({ id$: 'integer(1..)', 'role?': 'string = member|admin' });

test('toSuperstruct gives a typed struct', () => {
  const struct = toSuperstruct(User);
  const user: { id: number; role: 'member' | 'admin' } = s.create({ id: 1 }, struct);
  expect(user).toEqual({ id: 1, role: 'member' });
  expect([struct.is({ id: 0 }), struct.schema.id.is(1)]).toEqual([false, true]);
});

test('fromSuperstruct gives a typed spec', () => {
  const spec = fromSuperstruct(s.object({ name: s.size(s.string(), 1, 3) }));
  const output: { name: string } = parse({ name: 'Ada' }, spec);
  expect(output).toEqual({ name: 'Ada' });
  expect([is({ name: '' }, spec), is({ name: 'a', extra: 1 }, spec)]).toEqual([false, false]);
});

test('toSuperstructSource names its export, and refuses a function', () => {
  const options: SuperstructSourceOptions = { name: 'User' };
  expect(toSuperstructSource(User, options)).toMatch(/export const User\b/);
  expect(toSuperstructSource(User)).toMatch(/export const Schema\b/);
  expect(() => toSuperstructSource(transform('string', (text) => text.length))).toThrow(
    ConversionError,
  );
});

test('the helpers combine structs', () => {
  const verdicts = (struct: { is(value: unknown): boolean }) =>
    [1, 1.5, 'a'].map((value) => struct.is(value));
  expect(verdicts(anyOf([s.integer(), s.string()]))).toEqual([true, false, true]);
  expect(verdicts(oneOf([s.integer(), s.number()]))).toEqual([false, true, false]);
  expect(verdicts(allOf([s.integer(), s.number()]))).toEqual([true, false, false]);
  expect(verdicts(byType({ number: s.integer() }))).toEqual([true, false, true]);
  expect(verdicts(guarded(s.number(), compile('number(>1)')))).toEqual([false, true, false]);
  expect(verdicts(piped(s.number(), s.integer()))).toEqual([true, false, false]);
});
