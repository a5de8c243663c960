import { fromJsonSchema } from '@plainspec/json-schema';
import { generateInvalid, generateMock, MockError } from '@plainspec/mock';
import { library as ajv } from './libraries/ajv.js';
import type { Verdict } from './library.js';
import type { RealSchema } from './real-schemas.js';

const MISSES_PER_SCHEMA = 200;

/** How likely a mock is to have each optional field: few of them, some, or all. */
const OPTIONAL_SHARES = [0.1, 0.4, 1];
const MOCKS_PER_SHARE = 100;

/** A recursive schema with every optional field makes megabytes, which no real file has. */
const MOST_VALUES = 1000;

/** A share is given up when this many of its mocks in a row cannot be made. */
const MOST_FAILURES = 5;

/** A schema that takes every type of JSON is missed only by a value that JSON lacks. */
const asJson = (value: unknown): unknown =>
  JSON.parse(
    JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? null : part)) ?? 'null',
  );

function unlessImpossible(make: () => unknown[]): unknown[] {
  try {
    return make().map(asJson);
  } catch (error) {
    if (error instanceof MockError) return [];
    throw error;
  }
}

function mocksOf(spec: unknown, optional: number): unknown[] {
  const mocks: unknown[] = [];
  const options = { probabilities: { optional }, maxValues: MOST_VALUES };
  for (let seed = 0, failures = 0; seed < MOCKS_PER_SHARE && failures < MOST_FAILURES; seed++) {
    const made = unlessImpossible(() => [
      generateMock(spec, { ...options, seed: [seed, optional] }),
    ]);
    failures = made.length > 0 ? 0 : failures + 1;
    mocks.push(...made);
  }
  return mocks;
}

/**
 * Adds mocks, and more invalid values, all confirmed by Ajv. Many schemas come with one valid file
 * and no invalid one, and a peer that drops their rules would pass for a fast one.
 */
export function withPools({ schema, valid, invalid = [] }: RealSchema): RealSchema {
  const accepts = ajv.real?.(schema) as Verdict;
  const spec = fromJsonSchema(schema, { formats: 'annotate' });
  const misses = unlessImpossible(() =>
    generateInvalid(spec, { seed: 1 })
      .slice(0, MISSES_PER_SCHEMA)
      .map(({ value }) => value),
  );
  const mocks = OPTIONAL_SHARES.flatMap((share) => mocksOf(spec, share));
  return {
    schema,
    valid,
    invalid: [...invalid, ...misses.filter((value) => !accepts(value))],
    mocks: mocks.filter((value) => accepts(value)),
  };
}
