import * as fork from '@metamask/superstruct';
import * as utils from '@metamask/utils';
import { is, validate } from '@plainspec/core';
import { toJsonSchema } from '@plainspec/json-schema';
import { generateMocks, MockError } from '@plainspec/mock';
import { fromSuperstruct } from '@plainspec/superstruct';
import { expect, test } from 'vitest';

const structs = Object.entries(utils).filter(([, value]) => value instanceof fork.Struct);

/** These are one function of MetaMask's own, which accepts only strings of some grammar. */
const isOpaque = (name: string) => /^(Caip|Version)/.test(name);

test('@metamask/utils exports 30 structs', () => {
  expect(structs).toHaveLength(30);
});

test.each(structs)('%s imports, and accepts every mock', (name, struct) => {
  const spec = fromSuperstruct(struct);
  let mocks: unknown[];
  try {
    mocks = generateMocks(spec, { seed: 1, count: 10, maxValues: 5000 });
  } catch (error) {
    if (!(error instanceof MockError && isOpaque(name))) throw error;
    return;
  }
  expect(mocks.filter((mock) => struct.validate(mock, { coerce: true })[0])).toEqual([]);
});

test.each([
  ['@metamask/utils', utils.object({ a: utils.exactOptional(fork.string()) })],
  ['the fork', fork.object({ a: fork.exactOptional(fork.string()) })],
])('exactOptional of %s takes a missing key but not undefined', (_name, struct) => {
  const spec = fromSuperstruct(struct);
  const values = [{}, { a: 'x' }, { a: undefined }, { a: null }, { a: 1 }];
  expect(values.map((value) => is(value, spec))).toEqual([true, true, false, false, false]);
  expect(JSON.stringify(toJsonSchema(spec))).toContain('"a":{"type":"string"}');
});

test('a sensitive field stays out of messages', () => {
  const spec = fromSuperstruct(
    fork.object({ id: fork.number(), key: fork.sensitive(fork.size(fork.string(), 3)) }),
  );
  expect([is({ id: 1, key: 'abc' }, spec), is({ id: 1, key: 'ab' }, spec)]).toEqual([true, false]);
  expect(() => validate({ id: 1, key: 'hunter2' }, spec)).toThrow(/^(?!.*hunter2)/s);
});
