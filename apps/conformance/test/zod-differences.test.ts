import * as core from '@plainspec/core';
import { is, parse, safeParse } from '@plainspec/core';
import * as ourZod from '@plainspec/zod';
import { fromZod, toZod, toZodSource } from '@plainspec/zod';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import * as latest from 'zod';
import { z as zod3 } from 'zod3';
import { holdsCode } from './zod/faults.js';
import { OLDER_RELEASES } from './zod/releases.js';

const RELEASES = [...OLDER_RELEASES, { version: '4.6.7', zod: latest }];

const json = JSON.parse;

/** Schemas and values on which releases of Zod 4 disagree. */
const DISPUTED = [
  [(z) => z.string().max(1), '😀'],
  [(z) => z.url(), ' http://A.io/\tx '],
  [(z) => z.url({ protocol: /^https?$/ }), 'http:a.io'],
  [(z) => z.iso.datetime(), '2024-01-01T10:00Z'],
  [(z) => z.iso.datetime({ offset: true }), '2024-01-01T10:00:00+99:99'],
  [(z) => z.number().multipleOf(0.1), 0.1 + 0.2],
  [(z) => z.number().multipleOf(1), 1 + 2 * Number.EPSILON],
  [(z) => z.number().multipleOf(1e-7), 3e-7],
  [(z) => z.object({ a: z.undefined() }), {}],
  [(z) => z.object({ a: z.string().optional().refine(Boolean) }), {}],
  [(z) => z.object({ a: z.string().optional().refine(Boolean) }), { a: undefined }],
  [(z) => z.string().catch('c').optional(), undefined],
  [(z) => z.string().default('a').transform(String).optional(), undefined],
  [(z) => z.strictObject({}), json('{ "__proto__": 1 }')],
  [(z) => z.strictObject({}), Object.create({ a: 1 })],
  [(z) => z.object({}).catchall(z.string()), json('{ "__proto__": 1 }')],
  [(z) => z.object({ ['__proto__']: z.string() }), json('{ "__proto__": 1 }')],
  [(z) => z.tuple([z.any()]), []],
  [(z) => z.tuple([z.string().default('a')]), []],
  [(z) => z.record(z.number(), z.any()), { 1: 1 }],
  [(z) => z.record(z.literal([1]), z.any()), { 1: 1 }],
  [(z) => z.record(z.union([z.number(), z.null()]), z.any()), { 1: 1 }],
  [(z) => z.strictObject({ a: z.any() }).and(z.strictObject({ b: z.any() })), { a: 1, b: 1 }],
  [(z) => z.object({ a: z.strictObject({}) }).and(z.object({})), { a: { b: 1 } }],
  [(z) => z.record(z.string().max(1), z.any()).and(z.object({ bb: z.any() })), { bb: 1 }],
  [(z) => z.set(z.coerce.string()).max(1), new Set([1, '1'])],
];

const outcomeOf = ({ success, data }) => (success ? { data } : 'fails');

test.each(DISPUTED)('each release is the judge of its own %s, on %j', (make, value) => {
  const sources = RELEASES.map(({ zod }) => make(zod));
  const expected = sources.map((source) => outcomeOf(source.safeParse(value)));
  expect(sources.map((source) => outcomeOf(safeParse(value, fromZod(source))))).toEqual(expected);
  expect(expected).not.toEqual(expected.map(() => expected[0]));
});

test('each part of a schema means what the copy of Zod that made it means', () => {
  const [{ zod: old }] = OLDER_RELEASES;
  const spec = fromZod(latest.tuple([latest.string().max(1), old.string().max(1)]));
  expect([is(['😀', 'a'], spec), is(['a', '😀'], spec)]).toEqual([true, false]);
});

/** Specs that an older Zod has no construct for, with values on both sides of them. */
const AWKWARD = [
  [
    { $: { type: 'string', steps: [{ pipe: { $: { type: 'number', catch: 1 } } }], catch: 2 } },
    ['a', true],
  ],
  ['string(2..2)', ['😀', '😀😀', 'abc']],
  ['ipv6', ['::1', '::1]/[']],
  [{ $: { oneOf: ['number(1..)', 'number(..2)'] } }, [0, 1, 'a']],
  [{ $: { type: 'array', prefixItems: ['string', 'any'] } }, [[], [undefined], ['a'], ['a', 1, 2]]],
  [{ $: { type: 'map', maxSize: 0 } }, [new Map(), new Map([[1, 1]])]],
  [{ $: { presence: { a: 'present' } }, a: 'any' }, [{}, { a: undefined }]],
  [{ $: { presence: { a: 'checked' } }, a: { $: { type: 'string', catch: 'c' } } }, [{}, { a: 1 }]],
  [{ $: { presence: { a: 'checked' } }, a: { $: { type: 'string | undefined' } } }, [{}, { a: 1 }]],
  [{ $: { unknownKeys: 'reject' }, 'a?': 'string' }, [{}, json('{ "__proto__": 1 }')]],
  [
    { $: { type: 'string(2..)', steps: [{ transform: 'to-number' }, { pipe: 'number | null' }] } },
    ['1', '12'],
  ],
];

/** Runs a written module with this Zod behind the entry that it imports. */
function exportsOf(source, zod) {
  const modules = { zod, 'zod/v4': zod, '@plainspec/core': core, '@plainspec/zod': ourZod };
  const exports = {};
  const code = ts.transpile(source, {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
  });
  new Function('exports', 'require', code)(exports, (name) => modules[name]);
  return exports;
}

function expectCoreOutcomes(convert) {
  for (const [spec, values] of AWKWARD) {
    const schema = convert(spec);
    const outcomes = values.map((value) => outcomeOf(schema.safeParse(value)));
    expect(outcomes, JSON.stringify(spec)).toStrictEqual(
      values.map((value) => outcomeOf(safeParse(value, spec))),
    );
  }
}

test('source for zod 3.24 runs there', () => {
  expectCoreOutcomes((spec) => exportsOf(toZodSource(spec, { zodVersion: '3.24' }), zod3).Schema);
});

test('source for the first zod/v4 has no stringFormat, and itself refuses an array as an object', () => {
  const source = toZodSource(
    { $: { unknownKeys: 'strip' }, 'a?': 'email' },
    { zodVersion: '3.25.0' },
  );
  expect(source).not.toContain('stringFormat');
  expect(source).toContain('exact.rules');
  const { Schema } = exportsOf(source, OLDER_RELEASES[0].zod);
  const verdicts = [{ a: 'a@b.co' }, { a: 'a' }, []].map(
    (value) => Schema.safeParse(value).success,
  );
  expect(verdicts).toEqual([true, false, false]);
});

describe.each(RELEASES.map((release, index) => ({ ...release, index })))(
  'zod $version',
  ({ version, zod, mini, index }) => {
    test("toZod builds with it, and gives core's verdicts and outputs", () => {
      expect(toZod({ a: 'string' }, { zod }).constructor).toBe(zod.ZodObject);
      expectCoreOutcomes((spec) => toZod(spec, { zod }));
    });

    test('source that is written for it means the same in every later release', () => {
      for (const later of RELEASES.slice(index)) {
        expectCoreOutcomes(
          (spec) => exportsOf(toZodSource(spec, { zodVersion: version }), later.zod).Schema,
        );
      }
    });

    test("an unknown __proto__ does not become the output's prototype", () => {
      const output = toZod({ 'a?': 'string' }, { zod }).parse(
        json('{ "__proto__": { "admin": true } }'),
      );
      expect(Object.assign({}, output).admin ?? output.admin).toBeUndefined();
    });

    test('an object keeps its rules through extend, reports each once, and can be picked from', () => {
      const Pair = toZod({ $: { maxProperties: 1 }, 'a?': 'any' }, { zod }).extend({
        b: zod.any(),
      });
      expect(Pair.safeParse({ a: 1, b: 1 }).error.issues).toHaveLength(1);
      const Named = toZod({ a$: 'string', b$: 'string' }, { zod }).pick({ a: true });
      expect(Named.parse({ a: 'a' })).toEqual({ a: 'a' });
    });

    test("a string's lengths have Zod's issues, and show in its JSON Schema", () => {
      const Name = toZod('string(2..3)', { zod });
      expect(Name.safeParse('abcd').error.issues).toMatchObject([{ code: 'too_big', maximum: 3 }]);
      expect(zod.toJSONSchema(Name)).toMatchObject({ minLength: 2, maxLength: 3 });
    });

    test("a node's message is that of its bounds", () => {
      const Age = toZod({ $: { type: 'number(1..)', message: 'Too young' } }, { zod });
      expect(Age.safeParse(0).error.issues).toMatchObject([{ message: 'Too young' }]);
    });

    test('a spec with an id can be converted twice', () => {
      const spec = { $: { type: 'string', annotations: { id: 'name' } } };
      expect([spec, spec].map((one) => toZod(one, { zod }).parse('a'))).toEqual(['a', 'a']);
    });

    test('descriptions are read', () => {
      expect(fromZod(zod.string().describe('Name'))).toEqual({
        $: { type: 'string', description: 'Name' },
      });
    });

    test('stringbool is data', () => {
      const words = { truthy: ['Ja'], falsy: ['Nee'] };
      const [lax, strict] = ['insensitive', 'sensitive'].map((mode) =>
        fromZod((mini ?? zod).stringbool({ ...words, case: mode })),
      );
      expect(holdsCode([lax, strict])).toBe(false);
      expect([parse('JA', lax), parse('Nee', strict), is('nee', strict)]).toEqual([
        true,
        false,
        false,
      ]);
    });
  },
);
