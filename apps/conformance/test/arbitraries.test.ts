import { formats, is } from '@plainspec/core';
import { fromJsonSchema } from '@plainspec/json-schema';
import { toArbitrary } from '@plainspec/mock/fast-check';
import { fromSuperstruct } from '@plainspec/superstruct';
import { fromZod } from '@plainspec/zod';
import fc from 'fast-check';
import * as s from 'superstruct';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { ajvFor } from '../src/corpora/load.js';
import { AJV_AS_INSTALLED } from '../src/corpora/mocks.js';
import { mocksFor, RUNS, readable, SEED } from './random/cases.js';
import { randomSpecs } from './random/specs.js';

/** Values of a spec, and all that is tried while some of them shrink. */
function valuesAndSteps(spec, numRuns = 200) {
  const arbitrary = toArbitrary(spec);
  const values = fc.sample(arbitrary, { seed: 1, numRuns });
  const steps = values
    .slice(0, numRuns / 10)
    .flatMap((value) =>
      Array.from(arbitrary.shrink(value, undefined).take(50), (step) => step.value),
    );
  return [...values, ...steps];
}

function expectVariedAndValid(spec, judge) {
  const values = valuesAndSteps(spec);
  expect(values.filter((value) => !judge(value)).slice(0, 3)).toEqual([]);
  expect(new Set(values.map((value) => fc.stringify(value))).size).toBeGreaterThan(50);
}

const UNCHECKED = ['url', 'byte', 'iso-time', 'iso-date-time', 'json-pointer-uri-fragment'];

test.each([
  ...[...Object.keys(formats), ...UNCHECKED].map((format) => ({ type: 'string', format })),
  { type: 'number', format: 'int32' },
  { type: 'number', multipleOf: 0.01 },
  { type: 'array', uniqueItems: true },
  { properties: { constructor: { type: 'string' } }, additionalProperties: { type: 'number' } },
  { oneOf: [{ multipleOf: 2 }, { multipleOf: 3 }, { type: 'string', maxLength: 2 }] },
  { allOf: [{ patternProperties: { '^x-': true } }], unevaluatedProperties: false },
])('Ajv takes the values and shrink steps of %j', (schema) => {
  expectVariedAndValid(fromJsonSchema(schema), ajvFor(schema, AJV_AS_INSTALLED));
});

const Category = z.object({
  name: z.string().trim().min(1),
  get children() {
    return z.array(Category).optional();
  },
});

test.each(
  Object.entries({
    formats: z.object({ a: z.email(), b: z.url(), c: z.uuid(), d: z.iso.datetime(), e: z.jwt() }),
    'lengths and steps': z.tuple([z.string().length(3), z.number().multipleOf(0.01), z.int32()]),
    'a confirmed password': z
      .object({ password: z.string().min(8), again: z.string() })
      .refine(({ password, again }) => password === again),
    coercions: z.object({ n: z.coerce.number().int().max(99), on: z.stringbool() }),
    'a pipe': z.string().transform(Number).pipe(z.number().positive()),
    'a record': z.record(z.string(), z.number().nullish()),
    'a recursion': Category,
    'other types': z.map(z.date(), z.set(z.bigint().positive())),
    'defaults and catches': z.object({ a: z.int().default(1), b: z.string().max(2).catch('') }),
  }),
)('Zod takes the values and shrink steps of %s', (_, schema) => {
  expectVariedAndValid(fromZod(schema), (value) => schema.safeParse(value).success);
});

test('Superstruct takes the values and shrink steps of a refined struct', () => {
  const struct = s.object({
    even: s.refine(s.integer(), 'even', (n) => n % 2 === 0),
    tags: s.size(s.array(s.size(s.string(), 1, 3)), 1, 4),
    code: s.optional(s.pattern(s.string(), /^[a-f]+$/)),
    stock: s.record(s.string(), s.min(s.number(), 0, { exclusive: true })),
  });
  expectVariedAndValid(fromSuperstruct(struct), (value) => s.is(value, struct));
});

test('any spec that can be mocked gives valid values, whose shrinking ends', () => {
  const specs = randomSpecs({ javaScript: true }).filter(
    (spec) => readable(spec) && mocksFor(spec).length > 0,
  );
  const shrinksValidly = (spec, seed) => {
    const tried = [];
    // It fails for two values in three, so the way down differs from seed to seed.
    const property = fc.property(toArbitrary(spec), (value) => {
      tried.push(value);
      return tried.length > 5000 || fc.hash(fc.stringify(value)) % 3 === 0;
    });
    fc.check(property, { seed, numRuns: 5 });
    expect(tried.filter((value) => !is(value, spec))).toEqual([]);
    expect(tried.length).toBeLessThan(5000);
  };
  fc.assert(fc.property(specs, fc.nat(), shrinksValidly), { seed: SEED, numRuns: RUNS / 2 });
});
