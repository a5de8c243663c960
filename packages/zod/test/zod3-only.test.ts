import { is } from '@plainspec/core';
import { expect, test, vi } from 'vitest';
import { z } from 'zod3';
import { fromZod, toZod, toZodSource } from '../src/index.js';

vi.mock('zod', async () => ({ ...(await import('zod3')), core: undefined }));
vi.mock('../src/load-zod4.js', () => ({ loadZod4: () => undefined }));

test('with only Zod 3 installed, fromZod works', () => {
  const spec = fromZod(z.object({ count: z.number().min(1) }));
  expect([1, 0].map((count) => is({ count }, spec))).toEqual([true, false]);
});

test('and toZod says what it needs', () => {
  expect(() => toZod('string')).toThrow(
    'toZod needs Zod 4, but zod 3 is installed. Install zod 3.25',
  );
});

test('and source is written for that Zod', () => {
  expect(toZodSource('uuid')).toContain('exact.parser(');
});
