import {
  ConversionError,
  instance,
  intersection,
  map,
  record,
  refine,
  SpecError,
  safeParse,
  set,
  strict,
  tagged,
  transform,
  tuple,
  union,
} from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { toZod, toZodSource } from '../src/index.js';

const json = JSON.parse;
const issuesOf = (spec, value) =>
  toZod(spec)
    .safeParse(value)
    .error.issues.map(({ path, message }) => [path.join('.'), message]);

/** Name, spec, values that it takes, values that it does not. */
const CASES = [
  ['an emoji is one character', 'string(..1)', ['😀'], ['ab']],
  ['lengths in UTF-16 units', { $: { type: 'string(..1)', lengthUnit: 'utf16' } }, ['a'], ['😀']],
  ['the infinities are no numbers', 'number', [1], [Infinity, Number.NaN]],
  ['unless allowed', { $: { type: 'number(0..)', allowInfinity: true } }, [Infinity], [-Infinity]],
  ['integers beyond the safe range', 'integer', [2 ** 53, 1e300], [1.5, 1e15 + 0.5]],
  ['decimal multiples', { $: { type: 'number', multipleOf: 0.1 } }, [0.3], [0.1 + 0.2]],
  ['large multiples', { $: { type: 'integer(0..)', multipleOf: 2 } }, [4], [2 ** 53 - 1]],
  ["the standard's formats", 'email', ['a@b', '"a b"@c.de'], ['a']],
  ['any version of UUID', 'uuid', ['0b0e7f3a-5c1d-0e8f-0a2b-6d4c3e2f1a09'], ['0b0e']],
  ['an untrimmed URL', 'url', ['https://a.io'], [' https://a.io']],
  [
    'open date bounds',
    { $: { type: 'date', exclusiveMinimum: new Date(5) } },
    [new Date(6)],
    [new Date(5)],
  ],
  ['an enum of objects', { $: { enum: [{ a: 1 }, 2] } }, [{ a: 1 }, 2], [{ a: 2 }, 3]],
  ['a function, as it is', 'function', [Math.abs], [{}]],
  ['instances', instance(RegExp), [/a/], [{}]],
  [
    'a record value under __proto__',
    record('number'),
    [json('{"__proto__":1}')],
    [json('{"__proto__":"a"}')],
  ],
  [
    'a field named __proto__',
    { __proto__$: 'number' },
    [json('{"__proto__":1}')],
    [{}, json('{"__proto__":"a"}')],
  ],
  [
    'a field named constructor',
    { 'constructor?': 'string' },
    [{}, { constructor: 'a' }],
    [{ constructor: 1 }],
  ],
  ['a required key of any type', { a$: 'any' }, [{ a: null }], [{}, { a: undefined }]],
  ['an enum-keyed record that lacks a key', record("'a' | 'b'", 'number'), [{ a: 1 }], [{ c: 1 }]],
  [
    'strict objects in an intersection',
    intersection(strict({ a$: 'number' }), strict({ b$: 'number' })),
    [],
    [{ a: 1, b: 2 }],
  ],
  [
    'outputs that z.intersection cannot merge',
    intersection({ 'a?': 'number default 1' }, { 'a?': 'number default 2', 'b?': 'any' }),
    [{}, { b: Number.NaN }],
    [{ a: 'x' }],
  ],
  ['the non-empty rule before defaults', { role: 'string = a|b' }, [{ other: 1 }], [{}]],
  [
    'key counts before stripping',
    { $: { unknownKeys: 'strip', maxProperties: 1 }, 'a?': 'any' },
    [{ b: 1 }],
    [{ a: 1, b: 2 }],
  ],
  [
    'not beside a default',
    { $: { not: { $: { required: ['a'] } } }, 'a?': 'number default 1' },
    [{}],
    [{ a: 1 }],
  ],
  [
    'defaults under a pattern',
    { $: { type: 'object', patternProperties: { '^x': { 'a?': 'number default 1' } } } },
    [{ x: {}, y: 1 }],
    [{ x: 1 }],
  ],
  ['keywords without a type', { $: { minimum: 2, minLength: 2 } }, [2, 'ab', null], [1, 'a']],
  [
    'a tuple with a rest',
    { $: { type: 'array', prefixItems: ['any'], minItems: 1 } },
    [[1, 2]],
    [[]],
  ],
  [
    'an item that may be missing',
    { $: { type: 'array', prefixItems: ['string'] } },
    [[], ['a', 1]],
    [[undefined]],
  ],
  [
    'contains',
    { $: { type: 'array', contains: 'string', maxContains: 1, uniqueItems: true } },
    [[1, 'a']],
    [[1], ['a', 'b'], [1, 1, 'a']],
  ],
  ['oneOf', { $: { oneOf: ['number(1..)', 'number(..2)'] } }, [0, 3], [1]],
  [
    'unevaluated keys',
    strict(union({ a$: 'number' }, { b$: 'number' })),
    [{ a: 1 }],
    [{ a: 1, c: 1 }],
  ],
  [
    'the size of a set before its items change',
    { $: { type: 'set', values: transform('number', () => 0), minSize: 2 } },
    [new Set([1, 2])],
    [new Set([1])],
  ],
  [
    'maps, sets and tuples',
    map('string', set(tuple('bigint', 'null'))),
    [new Map([['a', new Set([[1n, null]])]])],
    [new Map([[1, new Set()]])],
  ],
  [
    'a fallback in an optional field',
    { 'a?': { $: { type: 'number', fallback: 1 } } },
    [{}],
    [{ a: 'x' }],
  ],
  [
    'a fallback in a required field',
    { a$: { $: { type: 'number', catch: 1 } } },
    [{ a: 'x' }],
    [{}],
  ],
  [
    'unknown keys before a pipe',
    { $: { base: strict({ a$: 'any' }), steps: [{ pipe: 'object | string' }] } },
    [{ a: 1 }],
    [{ a: 1, b: 2 }],
  ],
  [
    'a check that must not see an invalid value',
    refine('string(/^\\d+$/)', 'big', (text) => BigInt(text) > 1n),
    ['2'],
    ['1', 'x'],
  ],
];

describe('verdicts and outputs', () => {
  test.each(CASES)('%s', (_, spec, valid, invalid) => {
    const schema = toZod(spec);
    for (const value of valid) {
      expect(schema.parse(value)).toEqual(safeParse(value, spec).data);
      expect(safeParse(value, spec).success).toBe(true);
    }
    for (const value of invalid) {
      expect([schema.safeParse(value).success, safeParse(value, spec).success]).toEqual([
        false,
        false,
      ]);
    }
  });

  test("Zod's own compiler does not skip a rule", () => {
    const schema = z.compile(toZod({ list$: { $: { type: 'number[]', uniqueItems: true } } }));
    expect(
      [
        [1, 2],
        [1, 1],
      ].map((list) => schema.safeParse({ list }).success),
    ).toEqual([true, false]);
  });

  test('rules hold when parsing asynchronously', async () => {
    const schema = toZod({ $: { maxProperties: 1 }, 'a?': 'any' }).extend({
      b: z.string().refine(async () => true),
    });
    expect((await schema.safeParseAsync({ a: 1, b: '' })).success).toBe(false);
    expect((await schema.safeParseAsync({ b: '' })).success).toBe(true);
  });

  test('an async check gets the error of core', () => {
    expect(() => toZod(refine('string', 'slow', async () => true)).parse('')).toThrow(SpecError);
  });

  test('data 256 deep is judged through rules', () => {
    const Nest = { $: { type: 'object', patternProperties: { '^a': '#Nest' }, minProperties: 1 } };
    const schema = toZod({ $: { defs: { Nest: union(Nest, 'number') }, type: '#Nest' } });
    const nested = (end) => Array.from({ length: 256 }).reduce((a) => ({ a }), end);
    expect([1, {}].map((end) => schema.safeParse(nested(end)).success)).toEqual([true, false]);
  });

  test('thousands of definitions, each used twice, are shared', () => {
    const defs = { D0: 'string' };
    for (let at = 1; at <= 3000; at++)
      defs[`D${at}`] = { 'a?': `#D${at - 1}`, 'b?': `#D${at - 1}` };
    const { shape } = toZod({ $: { defs, type: '#D3000' } });
    expect(shape.a.unwrap()).toBe(shape.b.unwrap());
  });
});

describe("Zod's own constructs", () => {
  const User = toZod({
    $: { description: 'A user' },
    id$: 'uuid',
    role: 'string = member|admin',
    'age?': { $: { type: 'integer(0..150)', title: 'Age', description: 'In years' } },
  });

  test('an object can be extended, picked from and made partial', () => {
    expect(Object.keys(User.extend({ name: z.string() }).shape)).toEqual([
      'id',
      'role',
      'age',
      'name',
    ]);
    expect(User.pick({ role: true }).parse({})).toEqual({ role: 'member' });
    expect(User.partial().safeParse({}).success).toBe(true);
  });

  test('a classic object with no required field can be reshaped, as by core', () => {
    const Form = toZod({ $: { description: 'A form' }, name: 'string', age: 'integer' });
    expect(Form.safeParse({}).success).toBe(false);
    for (const derived of [Form.pick({ age: true }), Form.omit({ name: true }), Form.partial()]) {
      expect([{}, { age: 1.5 }].map((one) => derived.safeParse(one).success)).toEqual([
        true,
        false,
      ]);
    }
    const Aged = Form.extend({ age: z.string().optional() });
    expect([{}, { age: 'old' }].map((one) => Aged.safeParse(one).success)).toEqual([false, true]);
    const Merged = Form.merge(z.object({ city: z.string().optional() }));
    expect([{}, { city: 'Oslo' }].map((one) => Merged.safeParse(one).success)).toEqual([
      false,
      true,
    ]);
    expect(Object.keys(Aged.pick({ name: true }).shape)).toEqual(['name']);
  });

  test('a reshaped object still reads own keys only', () => {
    for (const id of ['id', 'id$']) {
      const Team = toZod({ [id]: 'string', constructor: 'string' }).pick({ constructor: true });
      const verdicts = [{}, { constructor: 1 }].map((one) => Team.safeParse(one).success);
      expect(verdicts).toEqual([true, false]);
    }
  });

  test('reshaping never drops a refinement or a rule about fields', () => {
    const Refined = toZod({ name: 'string' }).refine(() => false);
    const Pair = toZod({ $: { dependentRequired: { a: ['b'] } }, 'a?': 'number' });
    for (const schema of [Refined, Pair]) expect(() => schema.partial()).toThrow('refinements');
  });

  test('an unbounded integer is an integer to the tools that read Zod', () => {
    const Count = toZod('integer(0..)').describe('A count');
    expect(Count.isInt).toBe(true);
    expect(z.toJSONSchema(Count)).toMatchObject({ type: 'integer', minimum: 0 });
    expect([2 ** 60, 1.5].map((one) => Count.safeParse(one).success)).toEqual([true, false]);
  });

  test('an object with rules keeps its shape, and its rules when extended', () => {
    const Pair = toZod({ $: { dependentRequired: { a: ['b'] } }, 'a?': 'number', 'b?': 'number' });
    const Wider = Pair.extend({ c: z.string().optional() });
    expect([{ a: 1 }, { a: 1, b: 1 }].map((one) => Wider.safeParse(one).success)).toEqual([
      false,
      true,
    ]);
  });

  test('descriptions, bounds and defaults reach the tools that read Zod', () => {
    expect([User.description, User.shape.age.description]).toEqual(['A user', 'In years']);
    expect(z.toJSONSchema(User, { io: 'input' }).properties).toMatchObject({
      role: { default: 'member' },
      age: { type: 'integer', minimum: 0, maximum: 150, title: 'Age' },
    });
  });

  test('nested tags become discriminated unions', () => {
    const spec = tagged('kind', {
      cash: {},
      bank: tagged('via', { iban: { iban$: 'string' }, ach: {} }),
    });
    expect(toZod(spec)).toBeInstanceOf(z.ZodDiscriminatedUnion);
    expect(issuesOf(spec, { kind: 'bank', via: 'iban' })[0][0]).toBe('iban');
  });

  test('a default is a fresh copy each time', () => {
    const schema = toZod({ 'a?': 'number[][] default [[1]]' });
    schema.parse({}).a[0].push(2);
    expect(schema.parse({})).toEqual({ a: [[1]] });
  });

  test('messages are carried over, whole or by code', () => {
    const message = { too_small: 'Longer', required: 'Needed' };
    const spec = {
      a$: { $: { type: 'string(2..)', message } },
      'b?': { $: { type: 'email', message: 'Bad' } },
    };
    expect(issuesOf(spec, { a: '', b: '' })).toEqual([
      ['a', 'Longer'],
      ['b', 'Bad'],
    ]);
    expect(issuesOf(spec, {})).toEqual([['a', 'Needed']]);
  });
});

describe('source', () => {
  test('it has comments, named definitions and typed recursion', () => {
    const Tree = { $: { description: 'Ends */ here' }, label$: 'string', kids$: '#Tree[]' };
    const source = toZodSource({ $: { defs: { Tree }, type: '#Tree' } }, { name: 'Tree' });
    expect(source).toContain('export const Tree = z');
    expect(source).toContain('z.lazy((): z.ZodType<Tree> => Tree');
    expect(source).toMatch(/^\/\*\* Ends \*\\\/ here \*\/$/m);
    expect(source).not.toContain('@plainspec');
  });

  test('a stand-in that does not fit its schema is cast, and no other', () => {
    const sourceOf = (fallback) => toZodSource({ $: { type: 'number', fallback } });
    expect(sourceOf('none')).toContain(".default('none' as never)");
    expect(sourceOf(1)).toContain('.default(1)');
  });

  test('a function cannot be written, and the error says where it is', () => {
    const write = () => toZodSource({ user$: { name$: refine('string', 'short', () => true) } });
    expect(write).toThrow(ConversionError);
    expect(write).toThrow(/user\.name/);
  });

  test.each([['Order'], [{ nme: 'Order' }], [{ name: 1 }]])(
    'the options %j are refused',
    (options) => {
      expect(() => toZodSource('string', options)).toThrow(TypeError);
    },
  );
});

test('source leaves out the residual check of an imported struct', () => {
  const steps = [{ check: () => true, name: 'hidden', residual: true }];
  const source = toZodSource({ 'note?': { $: { type: 'string', steps } } });
  expect(source).toContain('note: z.string().optional()');
});
