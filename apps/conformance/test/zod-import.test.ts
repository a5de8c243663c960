import * as mcp from '@modelcontextprotocol/sdk/types.js';
import { safeParse } from '@plainspec/core';
import { toJsonSchema } from '@plainspec/json-schema';
import { generateMock, MockError } from '@plainspec/mock';
import { fromSuperstruct, toSuperstruct } from '@plainspec/superstruct';
import { fromZod, toZod } from '@plainspec/zod';
import { expect, test } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { z as v3 } from 'zod/v3';
import { z as z3 } from 'zod3';
import { z as z3_25 } from 'zod3.25';
import { RUNS, SEED } from './random/cases.js';
import { faultFinder, holdsCode } from './zod/faults.js';
import { judgeRandomSources } from './zod/random-run.js';

function mocksOf(spec, seeds) {
  return seeds.flatMap((seed) => {
    try {
      return [generateMock(spec, seed)];
    } catch (error) {
      if (error instanceof MockError) return [];
      throw error;
    }
  });
}

test.each([
  ['Zod 4', z, 4, RUNS / 2],
  ['zod/mini', mini, 4, RUNS / 6],
  ['Zod 3.24', z3, 3, RUNS / 3],
  ['Zod 3.25', z3_25, 3, RUNS / 12],
  ['zod/v3', v3, 3, RUNS / 6],
])(
  'a random schema of %s is the judge of its spec and of every conversion',
  (name, zod, version, runs) => {
    const tally = judgeRandomSources({ zod, version, seed: SEED + name.length * 1e6, runs });
    expect(tally.faults).toEqual([]);
    expect(tally.valid / tally.values).toBeGreaterThan(0.15);
  },
);

test('a spec that differs from its source is caught', () => {
  const findFaults = faultFinder(z.number().min(1), 'number(>1)', '');
  expect(findFaults(1).faults).toHaveLength(5);
});

test.each([
  ['Zod 4', z],
  ['Zod 3', z3],
])('a %s form keeps its message and path through Superstruct and back', (_, zod) => {
  const Form = zod
    .object({ password: zod.string(), confirm: zod.string() })
    .refine(({ password, confirm }) => password === confirm, {
      message: 'Must match',
      path: ['confirm'],
    });
  const input = { password: 'a', confirm: 'b' };
  const expected = { message: 'Must match', path: ['confirm'] };
  const struct = toSuperstruct(fromZod(Form));
  expect(safeParse(input, fromZod(Form)).error.issues).toMatchObject([expected]);
  expect(struct.validate(input, { coerce: true })[0].failures()).toMatchObject([expected]);
  const back = toZod(fromSuperstruct(struct));
  expect(back.safeParse(input).error.issues).toMatchObject([expected]);
  expect(back.safeParse({ ...input, confirm: 'a' }).success).toBe(true);
});

test('an ordinary schema exports to JSON Schema without a loss', () => {
  const schema = z.object({
    email: z.email(),
    step: z.number().multipleOf(5).default(10),
    tags: z.array(z.string()).readonly().optional(),
  });
  expect(toJsonSchema(fromZod(schema))).toMatchObject({
    properties: {
      email: { type: 'string', format: 'email' },
      step: { type: 'number', multipleOf: 5, default: 10 },
      tags: { type: 'array', items: { type: 'string' }, readOnly: true },
    },
    required: ['email'],
  });
});

test("all of the Model Context Protocol's schemas import, and accept their mocks", () => {
  const schemas = Object.entries(mcp).filter(([, value]) => value instanceof z.ZodType);
  const tally = { pure: 0, mocks: 0, unmade: 0 };
  for (const [name, schema] of schemas) {
    const spec = fromZod(schema);
    const mocks = mocksOf(spec, [0, 1, 2]);
    expect(
      mocks.filter((mock) => !schema.safeParse(mock).success),
      name,
    ).toEqual([]);
    if (!holdsCode(spec)) expect(mocks, name).toHaveLength(3);
    tally.pure += Number(!holdsCode(spec));
    tally.mocks += mocks.length;
    tally.unmade += 3 - mocks.length;
  }
  expect(schemas.length).toBeGreaterThan(100);
  console.info(
    `MCP: ${schemas.length} schemas, ${tally.pure} pure data, ${tally.mocks} mocks accepted, ${tally.unmade} unmade`,
  );
});
