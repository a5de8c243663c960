import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { ConversionError, is, parse, record, SpecError, safeParse, tagged } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { fromZod, toZod } from '../src/index.js';

const require = createRequire(import.meta.url);
const isPure = (spec) =>
  typeof spec !== 'function' && (Object(spec) !== spec || Object.values(spec).every(isPure));
const issuesOf = (schema, value) =>
  safeParse(value, fromZod(schema)).error.issues.map(({ path, message }) => [
    path.join('.'),
    message,
  ]);

const file = (size, type = '') => new File(['x'.repeat(size)], 'a', { type });
class Point {}
const SYMBOL = Symbol('s');
const VALUES = [
  undefined,
  null,
  true,
  'a',
  ' a',
  'on',
  '1',
  '',
  0,
  1,
  2,
  1.5,
  Number.NaN,
  Infinity,
  1n,
  4n,
  SYMBOL,
  new Date(5),
  [],
  ['a'],
  ['a', 1],
  {},
  { a: 'a' },
  { a: 1 },
  { a: undefined },
  { a: 'a', b: 1 },
  new Map([['a', 1]]),
  new Set(),
  new Set(['a']),
  new Set(['a', 'b']),
];

/** By the name that Zod gives the type or the check. A third item says that it stays code. */
const FOUR = {
  string: [z.string()],
  number: [z.coerce.number()],
  int: [z.int()],
  boolean: [z.boolean()],
  bigint: [z.bigint()],
  symbol: [z.symbol()],
  null: [z.null()],
  undefined: [z.undefined()],
  void: [z.void()],
  never: [z.never()],
  any: [z.any()],
  unknown: [z.unknown()],
  date: [z.date()],
  nan: [z.nan()],
  object: [z.object({ a: z.string().exactOptional() })],
  record: [z.record(z.enum(['a']), z.string())],
  file: [z.file(), [file(1)]],
  array: [z.array(z.string())],
  tuple: [z.tuple([z.string(), z.number().default(5)])],
  union: [z.xor([z.number().min(1), z.number().max(1)])],
  intersection: [z.strictObject({ a: z.string() }).and(z.strictObject({ b: z.number() }))],
  map: [z.map(z.string(), z.number())],
  set: [z.set(z.string())],
  enum: [z.enum({ One: 1, 1: 'One' })],
  literal: [z.literal([1n, null, undefined])],
  nullable: [z.string().nullable()],
  optional: [z.object({ a: z.string().default('x').optional() })],
  nonoptional: [z.any().nonoptional()],
  success: [z.success(z.string())],
  transform: [z.string().transform((text) => text.length), [], 'code'],
  default: [z.string().min(3).default('x')],
  prefault: [z.string().trim().prefault(' x')],
  catch: [z.number().catch(7)],
  pipe: [z.stringbool().describe('a copy')],
  readonly: [z.array(z.string()).readonly()],
  template_literal: [z.templateLiteral([z.int()])],
  lazy: [z.json()],
  custom: [z.custom((value) => value === 1), [], 'code'],
  less_than: [z.date().max(new Date(4))],
  greater_than: [z.bigint().gt(1n)],
  multiple_of: [z.number().multipleOf(0.1), [0.1 + 0.2, 0.35]],
  number_format: [z.uint32(), [2 ** 32]],
  bigint_format: [z.int64(), [2n ** 63n]],
  max_size: [z.file().max(1), [file(1), file(2)]],
  min_size: [z.set(z.string()).min(1)],
  size_equals: [z.set(z.string()).size(2)],
  max_length: [z.string().max(1), ['😀']],
  min_length: [z.array(z.any()).min(2)],
  length_equals: [z.string().trim().length(1)],
  string_format: [z.string().lowercase()],
  property: [z.string().check(z.property('length', z.number().min(2)))],
  properties: [z.instanceof(Date).properties({ constructor: z.function() })],
  mime_type: [z.file().mime('image/png'), [file(1), file(1, 'image/png')]],
  overwrite: [z.number().overwrite((value) => value * 2), [], 'code'],
  describe: [z.string().check(z.describe('text'))],
  meta: [z.string().check(z.meta({ title: 'text' }))],
  function: [z.function()],
};

const THREE = {
  ZodString: [z3.string().max(1), ['😀']],
  ZodNumber: [z3.number().min(1)],
  ZodNaN: [z3.nan()],
  ZodBigInt: [z3.bigint().multipleOf(2n)],
  ZodBoolean: [z3.coerce.boolean()],
  ZodDate: [z3.date().min(new Date(5))],
  ZodSymbol: [z3.symbol()],
  ZodUndefined: [z3.undefined()],
  ZodNull: [z3.null()],
  ZodAny: [z3.any()],
  ZodUnknown: [z3.object({ a: z3.unknown() })],
  ZodNever: [z3.never()],
  ZodVoid: [z3.void()],
  ZodArray: [z3.string().array().length(1)],
  ZodObject: [z3.object({ a: z3.string().optional() }).strict()],
  ZodUnion: [z3.string().or(z3.number())],
  ZodDiscriminatedUnion: [z3.discriminatedUnion('a', [z3.object({ a: z3.literal('a') })])],
  ZodIntersection: [z3.string().trim().and(z3.string()), [], 'code'],
  ZodTuple: [z3.tuple([z3.string()]).rest(z3.number())],
  ZodRecord: [z3.record(z3.enum(['a', 'c']), z3.string())],
  ZodMap: [z3.map(z3.string(), z3.number())],
  ZodSet: [z3.set(z3.string()).size(1)],
  ZodFunction: [z3.function()],
  ZodLazy: [z3.lazy(() => z3.string())],
  ZodLiteral: [z3.literal(SYMBOL), [], 'code'],
  ZodEnum: [z3.enum(['a'])],
  ZodEffects: [
    z3.preprocess(
      String,
      z3.string().refine((text) => text.length > 1),
    ),
    [],
    'code',
  ],
  ZodNativeEnum: [z3.nativeEnum({ One: 1, 1: 'One' }), ['One']],
  ZodOptional: [z3.string().default('x').optional()],
  ZodNullable: [z3.string().nullable()],
  ZodDefault: [z3.object({ a: z3.string().min(3).default('x') })],
  ZodCatch: [z3.number().catch(7)],
  ZodPromise: [z3.promise(z3.string()), [Promise.resolve('a')], 'code'],
  ZodBranded: [z3.string().brand()],
  ZodPipeline: [z3.string().pipe(z3.coerce.number())],
  ZodReadonly: [z3.object({}).readonly()],
};

/** The names in one of the string unions of Zod's declarations. */
function namesIn(module, pattern) {
  const path = require.resolve('zod/v4/core').replace(/index\.c?js$/, `${module}.d.ts`);
  const found = [...readFileSync(path, 'utf8').matchAll(pattern)];
  return found.flatMap(([, names]) => JSON.parse(`[${names.replaceAll('|', ',')}]`));
}

describe('every type and check', () => {
  test("the tables cover the installed packages' own lists", () => {
    const types = namesIn('schemas', /interface \$ZodTypeDef \{\s+type: ([^;]+);/g);
    const checks = namesIn('checks', /^\s+check: ("\w+");/gm);
    expect(Math.min(types.length, checks.length)).toBeGreaterThan(10);
    expect([...types, ...checks].filter((name) => !(name in FOUR))).toEqual(['promise']);
    expect(Object.keys(THREE).sort()).toEqual(Object.keys(z3.ZodFirstPartyTypeKind).sort());
  });

  test.each(Object.entries({ ...FOUR, ...THREE }))(
    '%s gives the same results',
    (_, [source, more = [], code]) => {
      const spec = fromZod(source);
      expect(isPure(spec)).toBe(!code);
      const stored = code ? spec : JSON.parse(JSON.stringify(spec));
      for (const value of [...VALUES, ...more]) {
        const { success, data } = safeParse(value, stored);
        const expected = source.safeParse(value);
        expect({ value, success, data }).toStrictEqual({
          value,
          success: expected.success,
          data: expected.data,
        });
      }
    },
  );

  test.each([
    z.number(),
    z.int(),
    z.int32(),
    z.int().min(0).max(105),
    z.int().positive(),
    z.literal([0, -7, 'a']),
  ])('number keys are read as Zod reads them (%#)', (keys) => {
    const source = z.partialRecord(keys, z.null());
    const spec = fromZod(source);
    const texts =
      `a 0 -0 00 7 -7 -07.0 1.5 1e2 99 105 106 2147483647 2147483648 -2147483648 -2147483649
        9007199254740991 9007199254740992 -9007199254740991 8999999999999999 10000000000000000`.split(
        /\s+/,
      );
    const verdicts = (judge) => texts.filter((key) => judge({ [key]: null }));
    expect(verdicts((one) => is(one, spec))).toEqual(
      verdicts((one) => source.safeParse(one).success),
    );
  });

  test('base64 of many megabytes passes', () => {
    expect(is('AAAA'.repeat(5e6), fromZod(z.base64()))).toBe(true);
  });

  test('a class of your own stays a reference', () => {
    const spec = fromZod(z.instanceof(Point));
    expect([is(new Point(), spec), is({}, spec)]).toEqual([true, false]);
  });

  test('a function with typed arguments comes out wrapped', () => {
    const wrapped = parse((text) => text, fromZod(z.function({ input: [z.string()] })));
    expect(wrapped('a')).toBe('a');
    expect(() => wrapped(1)).toThrow();
  });

  test('readonly freezes the output and not the input', () => {
    const input = ['a'];
    const output = parse(input, fromZod(z.array(z.string()).readonly()));
    expect([Object.isFrozen(output), Object.isFrozen(input)]).toEqual([true, false]);
  });
});

describe('the spec', () => {
  test('reads as a person would write it', () => {
    const shape = (zod) => ({
      id: zod.guid(),
      name: zod.string().check(zod.minLength(1)),
      size: zod._default(zod.number(), 20),
      tags: zod.optional(zod.array(zod.string())),
    });
    const expected = {
      $: { unknownKeys: 'strip' },
      id$: 'uuid',
      name$: 'string(1..)',
      'size?': 'number default 20',
      'tags?': 'string[]',
    };
    expect(fromZod(z.object(shape(z)))).toEqual(expected);
    expect(fromZod(mini.object(shape(mini)))).toEqual(expected);
  });

  test('keeps descriptions, metadata and ids', () => {
    const Name = z.string().meta({ id: 'Name', title: 'A name', examples: ['Ada'] });
    const spec = fromZod(z.object({ name: Name.optional().describe('Shown') }));
    expect(spec.$.defs).toEqual({
      Name: { $: { type: 'string', title: 'A name', examples: ['Ada'] } },
    });
    expect(spec['name?']).toEqual({ $: { type: '#Name', description: 'Shown' } });
  });

  test.each([
    [
      'a counter',
      (
        (count) => () =>
          count++
      )(0),
    ],
    ['the time', () => new Date()],
    ['the day', () => new Date().toISOString().slice(0, 10)],
    ['an instance', () => new Point()],
  ])('keeps %s as a default that is made each time', (_, make) => {
    expect(isPure(fromZod(z.any().default(make)))).toBe(false);
  });

  test('makes a constant of a default that reads equal twice', () => {
    expect(fromZod(z.object({ a: z.array(z.string()).default(() => []) }))['a?']).toBe(
      'string[] default []',
    );
  });

  test('shares a large part, so that doubling it 40 times stays small', () => {
    const doubled = Array.from({ length: 40 }).reduce(
      (part) => z.object({ a: part, b: part }),
      z.string(),
    );
    expect(JSON.stringify(fromZod(doubled)).length).toBeLessThan(40_000);
  });

  test('closes a recursion whose getter builds a new schema each time', () => {
    const make = () => z3.object({ next: z3.lazy(make).optional() });
    const spec = fromZod(make());
    expect([{ next: { next: {} } }, { next: { next: 1 } }].map((one) => is(one, spec))).toEqual([
      true,
      false,
    ]);
  });
});

describe('messages', () => {
  test.each([
    ['Zod 4', z],
    ['Zod 3', z3],
  ])('each rule of %s keeps its own', (_, zod) => {
    const password = zod
      .string()
      .min(8, 'Longer')
      .regex(/\d/, 'A digit')
      .regex(/[A-Z]/, 'A capital');
    expect(issuesOf(password, 'abcdefgh').map(([, text]) => text)).toEqual([
      'A digit',
      'A capital',
    ]);
    expect(issuesOf(password, 'A1')).toEqual([['', 'Longer']]);
  });

  test('a missing value and a wrong type keep theirs', () => {
    const four = z.string({ error: ({ input }) => (input === undefined ? 'Needed' : 'Text') });
    const three = z3.string({ required_error: 'Needed', invalid_type_error: 'Text' });
    for (const form of [z.object({ a: four }), z3.object({ a: three })]) {
      expect([...issuesOf(form, {}), ...issuesOf(form, { a: 1 })]).toEqual([
        ['a', 'Needed'],
        ['a', 'Text'],
      ]);
    }
  });

  test('a refinement keeps a message that depends on the value', () => {
    const schema = z.string().refine(() => false, { error: ({ input }) => `Not ${input}` });
    expect(issuesOf(schema, 'this')).toEqual([['', 'Not this']]);
  });
});

describe('round trips', () => {
  const Order = {
    id$: 'uuid',
    mail: 'email',
    'qty?': 'integer(1..) default 1',
    totals$: record('number'),
    pay$: tagged('kind', { card: {}, cash: {} }),
  };

  test('a spec comes back as pure data, and does not grow', () => {
    const once = fromZod(toZod(Order));
    expect(once).toMatchObject({ id$: 'uuid', mail: 'email', 'qty?': 'integer(1..) default 1' });
    expect(fromZod(toZod(once))).toEqual(once);
  });

  test('so does a schema that was built on one', () => {
    const spec = fromZod(toZod(Order).extend({ note: z.string() }));
    const order = {
      id: crypto.randomUUID(),
      mail: 'a@b',
      totals: {},
      pay: { kind: 'cash' },
      note: '',
    };
    expect(isPure(spec)).toBe(true);
    expect(parse(order, spec)).toEqual({ ...order, qty: 1 });
    expect(is({ ...order, totals: JSON.parse('{"__proto__":"a"}') }, spec)).toBe(false);
  });
});

describe('errors', () => {
  test.each([
    [undefined, 'received undefined'],
    ['string', 'received a string'],
    [z.string, 'z.string()'],
    [{ name: z.string() }, 'wrap it in z.object()'],
    [{ type: 'object' }, 'expected a Zod schema'],
    [z.object({ user: z.object({ name: 'string' }) }), 'user.name: expected a Zod schema'],
  ])('what is no Zod schema gets a hint (%#)', (value, text) => {
    expect(() => fromZod(value)).toThrow(ConversionError);
    expect(() => fromZod(value)).toThrow(text);
  });

  test('endless nesting and loops are refused', () => {
    const Loop = z.lazy(() => z.union([z.string(), Loop]));
    const wrapped = Array.from({ length: 5000 }).reduce((inner) => z.optional(inner), z.string());
    for (const schema of [Loop, wrapped]) {
      expect(() => fromZod(schema)).toThrow(ConversionError);
    }
  });

  test.each([
    ['a Zod 4 refinement', z.object({ name: z.string().refine(async () => true) })],
    ['one with a message', z.object({ name: z.string().refine(async () => true, 'Taken') })],
    ['a transform', z.object({ name: z.string().transform(async (text) => text) })],
    ['a promise', z.object({ name: z.promise(z.string()) })],
    ['a Zod 3 refinement', z3.object({ name: z3.string().refine(async () => true) })],
  ])('%s that is async is an error with its path', (_, schema) => {
    const spec = fromZod(schema);
    expect(() => is({ name: 'a' }, spec)).toThrow(SpecError);
    expect(() => is({ name: 'a' }, spec)).toThrow(/at name: .*promise/);
  });
});
