import { parseSpec } from '@plainspec/core';
import { generateInvalid, generateMock, MockError } from '@plainspec/mock';

// For a longer hunt: SEED=5 RUNS=20000 pnpm test
export const SEED = Number(process.env.SEED ?? 2026);
export const RUNS = Number(process.env.RUNS ?? 600);

/** Random parts can leave a default invalid. Any other refusal is a fault. */
export function readable(spec) {
  try {
    return !!parseSpec(spec);
  } catch (error) {
    if (error.reason?.startsWith('the default is not valid')) return false;
    throw error;
  }
}

function unlessUnsatisfiable(make) {
  try {
    return make();
  } catch (error) {
    if (error instanceof MockError) return [];
    throw error;
  }
}

export const mocksFor = (spec) =>
  unlessUnsatisfiable(() =>
    ['realistic', 'minimal', 'full', 'boundary'].map((mode, seed) =>
      generateMock(spec, { seed, mode }),
    ),
  );

export const nearMissesFor = (spec) =>
  unlessUnsatisfiable(() =>
    generateInvalid(spec, { seed: 1 })
      .slice(0, 20)
      .map(({ value }) => value),
  );

export const casesFor = (spec, others) => [...mocksFor(spec), ...nearMissesFor(spec), ...others];
