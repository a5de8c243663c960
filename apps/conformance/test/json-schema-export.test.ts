import { isDeepStrictEqual } from 'node:util';
import { compile, type Loss } from '@plainspec/core';
import { fromJsonSchema, toJsonSchema } from '@plainspec/json-schema';
import { fromSuperstruct } from '@plainspec/superstruct';
import { fromZod } from '@plainspec/zod';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import * as superstruct from 'superstruct';
import { describe, expect, test } from 'vitest';
import * as z4 from 'zod';
import { z as v3 } from 'zod/v3';
import { z as z3 } from 'zod3';
import { RUNS, SEED } from './random/cases.js';
import { structs } from './superstruct-arbitrary.js';
import { randomSource, sourceOf, TEXTS } from './zod/sources.js';

const ajv = addFormats(
  new Ajv2020({ strict: false, logger: false, ownProperties: true, code: { optimize: false } }),
);

/** The export of a spec as Ajv and our own import judge it, both with formats on. */
function exported(spec: unknown, { listens = true } = {}) {
  const losses: Loss[] = [];
  const schema = toJsonSchema(spec, listens ? { onLoss: (loss) => losses.push(loss) } : {});
  const judges = [ajv.compile(schema), compile(fromJsonSchema(schema), { jit: false }).is];
  return { losses, accepts: (value: unknown) => judges.every((judge) => judge(value)) };
}

/** A key `__proto__` is left out: Ajv ignores it, and the docs list how an export differs on it. */
function isComparable(value: unknown): boolean {
  const text = JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? null : part));
  return !!text && !text.includes('"__proto__"') && isDeepStrictEqual(JSON.parse(text), value);
}

const SAMPLES = [
  ...TEXTS,
  ...['2024-01-01T10:00:00.123Z', '2024-01-01T10:00:00+0100', '2024-01-01T10:00:00', '10:00:00'],
  ...['0000-02-29', "o'b+x@a-1.example.com", `${'a'.repeat(70)}@b.co`, 'a.example.com.', 'a.1'],
  ...['https://example.com/Köln', 'http://a.io/a b', '::ffff:1.2.3.4', '1:2:3:4:5:6:7:8'],
  ...['P1Y2M3DT4H5M6.5S', 'YWJj', 'eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.e30.c2ln', '+4915112345'],
  ...['01ARZ3NDEKTSV4RRFFQ69G5FAV', 'cjld2cjxh0000qzrmn831i7rn', 'V1StGXR8_Z5jdHi6B-myT'],
  ...['4242424242424242', 'DE89370400440532013000', '00:1a:2b:3c:4d:5e', 'a'.repeat(32)],
  ...['9m4e2mr0ui3e8a215n4g', '0ujtsYcgvSTl8PAuAdqWYSMnLOv'],
];

/** The samples, and each of them with a character put in, taken out or replaced. */
const texts = [
  ...SAMPLES,
  ...fc.sample(
    fc
      .tuple(
        fc.constantFrom(...SAMPLES),
        fc.nat(),
        fc.nat(1),
        fc.constantFrom('', ...'0169aZ-+.:_/% é'),
      )
      .map(([text, seed, removed, added]) => {
        const at = seed % (text.length + 1);
        return text.slice(0, at) + added + text.slice(at + removed);
      }),
    { seed: SEED, numRuns: RUNS * 5 },
  ),
];

const FORMATS_OF_4 = `email() email({pattern:z.regexes.unicodeEmail}) email({pattern:z.regexes.html5Email}) guid()
  uuid() uuidv4() url() httpUrl() url({normalize:true}) hostname() ipv4() ipv6() cidrv4() cidrv6() mac() base64()
  base64url() hex() hash('md5') jwt() emoji() nanoid() cuid() cuid2() ulid() xid() ksuid() e164() creditCard() iban()
  iso.date() iso.time() iso.duration() iso.datetime() iso.datetime({offset:true}) iso.datetime({local:true})
  iso.datetime({precision:-1}) iso.datetime({precision:3}) string().trim().min(2) string().toLowerCase().max(1)
  string().toUpperCase().length(2) string().normalize('NFD').min(2) string().slugify().max(2) stringbool()
  coerce.number() coerce.date()`;

const FORMATS_OF_3 = `email() uuid() url() ip() ip({version:'v4'}) ip({version:'v6'}) cidr() base64() base64url()
  jwt() emoji() nanoid() cuid() cuid2() ulid() date() time() duration() datetime() datetime({offset:true})
  datetime({local:true}) datetime({precision:0}) datetime({precision:3}) trim().min(2) length(2) regex(/^..$/)`;

const calls = (names: string, prefix: string) => names.split(/\s+/).map((name) => prefix + name);

describe.each([
  ['Zod 4', z4, 4, calls(FORMATS_OF_4, 'z.')],
  ['Zod 3.24', z3, 3, calls(FORMATS_OF_3, 'z.string().')],
  ['zod/v3', v3, 3, calls(FORMATS_OF_3, 'z.string().')],
])('an export from %s accepts what its source does', (_, z, version, formats) => {
  test.each(formats)('%s', (text) => {
    const source = sourceOf(text, z);
    const { accepts } = exported(fromZod(source));
    const valid = texts.filter((value) => source.safeParse(value).success);
    expect(valid).not.toEqual([]);
    expect(valid.filter((value) => !accepts(value))).toEqual([]);
  });

  test.each(['0.1', '0.01', '0.25', '1', '3', '5', '1000'])('multiples of %s', (step) => {
    const near = fc
      .tuple(fc.integer({ min: -99, max: 99 }), fc.nat(22), fc.integer({ min: -3, max: 3 }))
      .map(
        ([count, power, off]) =>
          count * Number(step) * 3 ** (2 * power) * (1 + off * Number.EPSILON),
      );
    const numbers = [0.1 + 0.2, 0.3, 1e-7, ...fc.sample(near, { seed: SEED, numRuns: RUNS })];
    for (const base of ['z.number()', 'z.number().int()', 'z.number().min(0).max(1000)']) {
      const source = sourceOf(`${base}.multipleOf(${step})`, z);
      const { accepts } = exported(fromZod(source));
      const valid = numbers.filter((value) => source.safeParse(value).success);
      expect(valid).not.toEqual([]);
      expect(
        valid.filter((value) => !accepts(value)),
        base,
      ).toEqual([]);
    }
  });

  test('on random schemas', () => {
    const numbers = fc.sample(fc.noBias(fc.nat()), { seed: SEED, numRuns: 100_003 });
    let next = 0;
    const below = (limit: number) => numbers[next++ % numbers.length] % limit;
    let compared = 0;
    for (let round = 0; round < RUNS / 4; round++) {
      const { text, draw } = randomSource(version, below, round % 2);
      const source = sourceOf(text, z);
      const { accepts } = exported(fromZod(source));
      const { is } = compile(fromZod(source), { jit: false });
      // Whether a spec agrees with its source is the import's own test.
      const valid = Array.from({ length: 20 }, draw).filter(
        (value) => isComparable(value) && is(value),
      );
      compared += valid.length;
      expect(
        valid.filter((value) => !accepts(value)),
        text,
      ).toEqual([]);
    }
    expect(compared).toBeGreaterThan(RUNS / 2);
  });

  test.each([
    ['z.number().multipleOf(0.1)', 0.3],
    ['z.string().datetime({ offset: true })', '2024-01-01T10:00:00+01:00'],
    ['z.object({ constructor: z.any().refine(Boolean) })', {}],
  ])('%s takes %j', (text, value) => {
    const source = sourceOf(text, z);
    expect(source.safeParse(value).success).toBe(true);
    expect(exported(fromZod(source)).accepts(value)).toBe(true);
  });
});

test('an export from Superstruct accepts what its source does', () => {
  let compared = 0;
  const cases = structs(superstruct).chain((sample) =>
    fc.tuple(fc.constant(sample), fc.array(sample.values, { minLength: 20, maxLength: 20 })),
  );
  const property = fc.property(cases, ([{ struct }, values]) => {
    const spec = fromSuperstruct(struct);
    const { accepts } = exported(spec);
    const { is } = compile(spec, { jit: false });
    const valid = values.filter((value) => isComparable(value) && is(value));
    compared += valid.length;
    expect(valid.filter((value) => !accepts(value))).toEqual([]);
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS / 4 });
  expect(compared).toBeGreaterThan(RUNS / 2);
});

test.each([
  ['a sum with a rounding error', z4.number().multipleOf(0.1), 0.1 + 0.2],
  ['a time without seconds', z3.string().datetime(), '2024-01-01T10:00Z'],
  ['an offset without a colon', v3.string().datetime({ offset: true }), '2024-01-01T10:00:00+0100'],
  [
    'a value that one multiple takes',
    z4.xor([z4.number().multipleOf(0.1), z4.number().multipleOf(0.25)]),
    0.2,
  ],
])('without onLoss, an export neither throws nor rejects %s', (_, source, value) => {
  expect(source.safeParse(value).success).toBe(true);
  expect(exported(fromZod(source), { listens: false }).accepts(value)).toBe(true);
});

test("onLoss hears of Zod's tolerance, and whole numbers are still judged", () => {
  const { losses, accepts } = exported(fromZod(z4.object({ n: z4.number().multipleOf(5) })));
  expect(losses).toMatchObject([{ path: ['n'] }]);
  expect([10, 5.000000000000001, 7].map((n) => accepts({ n }))).toEqual([true, true, false]);
});

test('a pattern that stands for a format is exported exactly, with no loss', () => {
  const { losses, accepts } = exported(fromZod(z4.email()));
  expect(losses).toEqual([]);
  expect(['a@b-.co', 'a@b'].map(accepts)).toEqual([true, false]);
});
