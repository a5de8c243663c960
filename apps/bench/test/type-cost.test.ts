import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { typeCost } from '../src/type-cost.js';

const core = fileURLToPath(new URL('../../../packages/core/src/index.ts', import.meta.url));

// The count is the same on every machine. A bound is a few percent over it, and under that of 0.1.0.
test.each([
  ['plainspec, defineSpec', 260_000],
  ['plainspec, compile', 290_000],
])('%s keeps 50 specs under %i type instantiations', { timeout: 120_000 }, (name, most) => {
  expect(typeCost(name, core)).toBeLessThan(most);
});
