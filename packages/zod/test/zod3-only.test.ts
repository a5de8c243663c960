import { is } from '@plainspec/core';
import { expect, test, vi } from 'vitest';
import { z } from 'zod3';
import { fromZod, toZod } from '../src/index.js';

vi.mock('zod', async () => ({ ...(await import('zod3')), core: undefined }));

test('with only Zod 3 installed, fromZod works', () => {
  const spec = fromZod(z.object({ count: z.number().min(1) }));
  expect([1, 0].map((count) => is({ count }, spec))).toEqual([true, false]);
});

test('and toZod says what it needs', () => {
  expect(() => toZod('string')).toThrow('toZod needs zod 4.6 or later, but zod 3 is installed');
});
