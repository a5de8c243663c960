import fc from 'fast-check';
import type { RealSchema } from './real-schemas.js';

const keysOf = (count: number): string[] =>
  Array.from({ length: count }, (_, index) => `field${index}`);

const objectOf = (keys: readonly string[], value: unknown): object =>
  Object.fromEntries(keys.map((key) => [key, value]));

/** So many files, each with between `min` and `max` of the fields, chosen at random. */
const files = (fields: number, count: number, min: number, max: number): object[] =>
  fc
    .sample(fc.shuffledSubarray(keysOf(fields), { minLength: min, maxLength: max }), {
      seed: 1,
      numRuns: count,
      unbiased: true,
    })
    .map((keys) => objectOf(keys, 'text'));

const sparse = (fields: number, valid: readonly object[]): RealSchema => ({
  schema: { type: 'object', properties: objectOf(keysOf(fields), { type: 'string' }) },
  valid,
  invalid: keysOf(fields).map((key) => ({ [key]: 1 })),
});

/** Objects of optional strings, whose values have hardly a shape in common. */
export const sparseSchemas = (): Record<string, RealSchema> => ({
  '3 of 30 optional fields': sparse(30, files(30, 300, 3, 3)),
  'a few of 150 optional fields': sparse(150, files(150, 130, 2, 6)),
  'the same, and three large files': sparse(150, [
    ...files(150, 3, 129, 150),
    ...files(150, 130, 2, 6),
  ]),
});
