import { expect, test } from 'vitest';
import { library as ajv } from '../src/libraries/ajv.js';
import { withPools } from '../src/real-pools.js';
import { bySchema } from '../src/rows.js';
import { sparseSchemas } from '../src/sparse-schemas.js';

const shapesOf = (values) => new Set(values.map((value) => Object.keys(value).join()));
const sizesOf = (values) => values.map((value) => Object.keys(value).length);

test('a schema with one file gets a pool of many shapes, the same each time', () => {
  const properties = Object.fromEntries([...'abcdefghij'].map((key) => [key, { type: 'string' }]));
  const real = { schema: { type: 'object', properties }, valid: [{ a: '' }] };
  const { mocks, invalid } = withPools(real);
  expect(mocks).toHaveLength(300);
  expect(shapesOf(mocks).size).toBeGreaterThan(80);
  expect(sizesOf(mocks)).toEqual(expect.arrayContaining([1, 4, 10]));
  expect(invalid.length).toBeGreaterThan(9);
  expect(withPools(real).mocks).toEqual(mocks);
});

test('the sparse schemas have the files that their names say', () => {
  const all = Object.values(sparseSchemas());
  for (const { schema, valid, invalid } of all) {
    const accepts = ajv.real(schema);
    expect([valid.every((one) => accepts(one)), invalid.some((one) => accepts(one))]).toEqual([
      true,
      false,
    ]);
    expect(shapesOf(valid).size).toBeGreaterThan(valid.length * 0.9);
  }
  expect(new Set(sizesOf(all[0].valid))).toEqual(new Set([3]));
  expect(all.map(({ valid }) => sizesOf(valid).filter((size) => size > 128).length)).toEqual([
    0, 0, 3,
  ]);
});

test('a row compares with the best peer that judged each schema, and names the worst', () => {
  const peers = new Map([
    ['A', [80, null, null]],
    ['B', [160, 5, null]],
  ]);
  const row = bySchema({ job: 'is', workload: 'real' }, ['x', 'y', 'z'], [10, 10, 10], peers);
  expect(row.ratio).toBeCloseTo(2);
  expect(row.detail).toBe(
    'worst **0.50** (y); a peer wins 1 of 2 schemas; A 8.0× on 1; B 2.8× on 2',
  );
});
