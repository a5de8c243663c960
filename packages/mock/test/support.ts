import { is } from '@plainspec/core';
import { expect } from 'vitest';
import { generateMock, MockError, type MockOptions } from '../src/index.js';

/** One mock for each seed, each confirmed valid. */
// biome-ignore lint/suspicious/noExplicitAny: tests read whatever the spec has.
export function mocksOf(spec: unknown, options: MockOptions = {}, seeds = 30): any[] {
  return Array.from({ length: seeds }, (_, seed) => {
    const mock = generateMock(spec, { ...options, seed });
    expect(is(mock, spec), `seed ${seed}`).toBe(true);
    return mock;
  });
}

export function errorOf(spec: unknown, options: MockOptions = {}): MockError {
  try {
    generateMock(spec, { seed: 5, ...options });
  } catch (error) {
    if (error instanceof MockError) return error;
    throw error;
  }
  throw new Error('A mock was made.');
}

export const $ = (keywords: object) => ({ $: keywords });

export const Order = {
  id$: 'uuid',
  status$: 'string = open|paid|void',
  createdAt$: 'iso-datetime',
  paidAt$: 'iso-datetime | null',
  customer$: { name$: 'string', email$: 'email', 'phone?': 'string' },
  lines$: [{ sku$: 'string(/^[A-Z]{3}-\\d+$/)', qty$: 'integer(1..)', price$: 'number(>0)' }],
  payment$: $({
    tag: 'kind',
    cases: { card: { last4$: 'string(4)' }, bank: { account$: 'string(..34)' } },
  }),
  'note?': 'string',
};

export const Tree = $({ defs: { Node: { label$: 'string', kids$: '#Node[]' } }, type: '#Node' });

/** Required fields from words such as `name age:integer`. Without a type, a field is a string. */
export const fields = (text: string): Record<string, string> =>
  Object.fromEntries(
    (text.match(/\S+/g) ?? []).map((field) => {
      const [key, type = 'string'] = field.split(':');
      return [`${key}$`, type];
    }),
  );
