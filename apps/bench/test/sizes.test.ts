import { expect, test } from 'vitest';
import { gzippedSize } from '../src/written/sizes.js';

test.each([
  ['Written `is`', 1500],
  ['Written `safeParse`', 7000],
  ['Written `safeParse`, from the Zod schema', 7000],
])('%s weighs at most %i bytes', async (name, limit) => {
  expect(await gzippedSize(name)).toBeLessThanOrEqual(limit);
});
