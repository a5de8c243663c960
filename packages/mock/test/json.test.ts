import { union } from '@plainspec/core';
import { expect, test } from 'vitest';
import { generateInvalid, generateMock, MockError } from '../src/index.js';
import { randomSpecs } from './random-specs.js';
import { $, mocksOf } from './support.js';

const JSON_TYPES = 'string | number | boolean | object | array | null';
const noJson = $({ not: JSON_TYPES });
const throughJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

test('what rules out every type of JSON is left out', () => {
  const spec = { 'field?': noJson, list$: $({ type: 'array', items: noJson }) };
  for (const mock of mocksOf(spec, { mode: 'full' })) expect(mock).toStrictEqual({ list: [] });
});

test('a type beyond JSON is still built where the spec names it', () => {
  const spec = $({ not: JSON_TYPES, anyOf: ['bigint', 'string'] });
  for (const mock of mocksOf(spec)) expect(mock).toBeTypeOf('bigint');
  expect(
    mocksOf(union('string', $({ instanceOf: 'Blob' }))).some((one) => one instanceof Blob),
  ).toBe(true);
});

test('an example that is no JSON is passed over', () => {
  const spec = $({
    type: 'object',
    examples: [{ at: { $date: '2020-01-01T12:00:00.000Z' } }, { at: 'noon' }],
  });
  for (const mock of mocksOf(spec)) expect(mock).toEqual({ at: 'noon' });
});

test.each(
  [
    noJson,
    { 'field?': noJson },
    $({ type: 'array', items: JSON_TYPES }),
    $({ type: 'object', additionalProperties: JSON_TYPES }),
    $({ oneOf: [JSON_TYPES, 'any'], type: 'any' }),
  ].map((spec) => [$({ anyOf: [spec, 'null'] })]),
)('the near misses of %j are JSON', (spec) => {
  const values = generateInvalid(spec, 1).map(({ value }) => value);
  expect(values.length).toBeGreaterThan(0);
  expect(throughJson(values)).toStrictEqual(values);
});

test('random specs of JSON types give only JSON, near misses included', () => {
  for (const [seed, spec] of randomSpecs(60).entries()) {
    try {
      const values = [
        generateMock(spec, seed),
        ...generateInvalid(spec, seed).map(({ value }) => value),
      ];
      expect(throughJson(values), JSON.stringify(spec)).toStrictEqual(values);
    } catch (error) {
      if (!(error instanceof MockError)) throw error;
    }
  }
});
