import { compile } from '@plainspec/core';
import { fromJsonSchema } from '@plainspec/json-schema';
import { generateMocks } from '@plainspec/mock';
import { toZod } from '@plainspec/zod';
import { expect, test } from 'vitest';
import { TRANSLATED } from '../../../packages/json-schema/test/foreign-patterns.js';

test.each(TRANSLATED)('%s mocks, and has its verdicts in Zod', (pattern, valid, invalid) => {
  const spec = fromJsonSchema({ type: 'string', pattern });
  const mocks = generateMocks(spec, { count: 5, seed: 1 });
  expect(mocks.filter((mock) => compile(spec).is(mock))).toHaveLength(5);
  const schema = toZod(spec);
  const accepted = [...mocks, ...valid, ...invalid].filter(
    (text) => schema.safeParse(text).success,
  );
  expect(accepted).toEqual([...mocks, ...valid]);
});
