import {
  ConversionError,
  compile,
  instance,
  intersection,
  map,
  record,
  refine,
  set,
  transform,
  tuple,
  union,
} from '@plainspec/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromJsonSchema, withJsonSchema } from '../src/index.js';
import { ajv } from './ajv.js';
import { runs } from './random.js';

const TEXT = '2024-05-06T07:08:09.000Z';
const DATE = new Date(TEXT);
const target = 'draft-2020-12';

const standard = (spec: unknown) => withJsonSchema(spec)['~standard'];
const asJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

describe('the JSON form of a value is advertised, and validates to that value', () => {
  test.each([
    ['the root', 'date', DATE],
    ['a field', { d$: 'date', s$: 'string' }, { d: DATE, s: TEXT }],
    ['an array', 'date[]', [DATE, DATE]],
    ['a tuple', tuple('string', 'date'), [TEXT, DATE]],
    ['a record', record('string', 'date'), { a: DATE }],
    [
      'a pattern',
      { $: { type: 'object', patternProperties: { '^a': 'date' } } },
      { a: DATE, b: TEXT },
    ],
    ['a nullable', { d$: 'date | null' }, { d: DATE }],
    [
      'a union',
      union({ d$: 'date', a$: 'null' }, { d$: 'string', e$: 'date' }),
      { d: TEXT, e: DATE },
    ],
    [
      'a tagged union',
      union({ k$: "'a'", d$: 'string' }, { k$: "'b'", d$: 'date' }),
      { k: 'b', d: DATE },
    ],
    [
      'an intersection',
      intersection({ a$: 'date' }, { a$: 'date', b$: 'date' }),
      { a: DATE, b: DATE },
    ],
    [
      'a cycle',
      { $: { type: '#T', defs: { T: { d$: 'date', 'next?': '#T' } } } },
      { d: DATE, next: { d: DATE } },
    ],
    ['a list of values', { $: { enum: [1, { at: { $date: TEXT } }] } }, { at: DATE }],
    ['contains', { $: { type: 'array', contains: 'date' } }, ['a', DATE]],
    [
      'a branch',
      { $: { if: { a$: 'null' }, then: { d$: 'date' }, else: { d$: 'string' } } },
      { a: null, d: DATE },
    ],
    ['a dependency', { $: { dependentSchemas: { a: { d$: 'date' } } } }, { a: 1, d: DATE }],
    [
      'unevaluated keys',
      { $: { anyOf: [{ a$: 'string' }, { b$: 'null' }], unevaluatedProperties: 'date' } },
      { a: TEXT, d: DATE },
    ],
    [
      'unevaluated items',
      { $: { allOf: [{ $: { prefixItems: ['string'] } }], unevaluatedItems: 'date' } },
      [TEXT, DATE],
    ],
    ['a catch', { $: { type: 'date', catch: null } }, DATE],
  ])('%s', (_, spec, value) => {
    const { jsonSchema, validate } = standard(spec);
    const json = asJson(value);
    expect(ajv(jsonSchema.input({ target }))(json)).toBe(true);
    expect(validate(json)).toEqual({ value });
    expect(validate(value)).toEqual({ value });
    expect(json).toEqual(asJson(value));
  });
});

test.each([
  ['2024-05-06t09:08:09+02:00', TEXT],
  ['2024-05-06 09:08:09+0200', TEXT],
  ['2024-05-06T09:08:09.0000001+02', TEXT],
  ['2016-12-31T23:59:60Z', '2017-01-01T00:00:00.000Z'],
  ['0001-01-01T00:00:00z', '0001-01-01T00:00:00.000Z'],
])('the date-time %s is read', (text, instant) => {
  const { jsonSchema, validate } = standard('date');
  expect(ajv(jsonSchema.input({ target }))(text)).toBe(true);
  expect(validate(text)).toEqual({ value: new Date(instant) });
});

test.each(['2024-05-06', '2024-02-30T00:00:00Z', '2024-05-06T07:08:09', ` ${TEXT}`, 'May 6', 0])(
  '%j is no date',
  (d) => expect(standard({ d$: 'date' }).validate({ d }).issues).toMatchObject([{ path: ['d'] }]),
);

test('no other text is coerced, and only the real fault is reported', () => {
  const { issues } = standard({ d$: 'date', n$: 'number' }).validate({ d: TEXT, n: '1' });
  expect(issues).toMatchObject([{ path: ['n'] }]);
});

test('text that is valid as it is stays text', () => {
  expect(standard('date | string').validate(TEXT)).toEqual({ value: TEXT });
});

test('a transform gets the date, once', () => {
  const seen: Date[] = [];
  standard({ d$: transform('date', (date) => seen.push(date)) }).validate({ d: TEXT });
  expect(seen).toEqual([DATE]);
});

test('parse and is still want a Date', () => {
  expect(withJsonSchema('date').is(TEXT)).toBe(false);
  expect(withJsonSchema('date').safeParse(TEXT).success).toBe(false);
});

test("validate takes parse's options as libraryOptions, over those of a compiled spec", () => {
  const { validate } = standard(compile({ d$: 'date', n$: 'number' }, { message: () => 'No' }));
  const data = { d: TEXT, n: '1' };
  expect(validate(data).issues).toMatchObject([{ message: 'No' }]);
  expect(validate(data, { libraryOptions: { coerce: true } })).toEqual({
    value: { d: DATE, n: 1 },
  });
});

test('cyclic and very deep data get issues, and no exception', () => {
  const { validate } = standard({
    $: { type: '#T', defs: { T: { d$: 'date', 'next?': '#T | null' } } },
  });
  const chain = (length: number) =>
    Array.from({ length }).reduce((next) => ({ d: TEXT, next }), null);
  const cyclic: Record<string, unknown> = { d: TEXT };
  cyclic.next = cyclic;
  expect(validate(cyclic).issues).toBeDefined();
  expect(validate(chain(50_000)).issues).toBeDefined();
  expect(validate(chain(990)).issues).toBeUndefined();
});

test('a key __proto__ is read like any other', () => {
  const { value } = standard(record('string', { d$: 'date' })).validate({
    ['__proto__']: { d: TEXT },
  });
  expect(Object.entries(value)).toEqual([['__proto__', { d: DATE }]]);
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
});

test('a multiple with a tolerance is advertised as the multiples that it surely takes', () => {
  const spec = { $: { type: 'number', steps: [{ check: 'float-multiple', args: [0.1] }] } };
  expect(standard(spec).jsonSchema.input({ target }).multipleOf).toBe(0.1);
});

test.each([
  ['bigint', 'JSON has no bigint'],
  [map('string', 'null'), 'JSON has no Map'],
  [set('null'), 'JSON has no Set'],
  [instance(URL), 'JSON has no instances'],
  [{ $: { type: 'date', minimum: TEXT } }, 'cannot bound a date'],
  [{ $: { type: 'date[]', uniqueItems: true } }, 'two texts can be one date'],
  [{ $: { type: 'object', propertyNames: 'date' } }, 'a key cannot be a date'],
  [intersection({ a$: 'date' }, { a$: 'string' }), 'tells a date from its text'],
  [intersection(intersection('date | string', 'string'), 'date'), 'tells a date from its text'],
  [{ $: { type: 'string[]', contains: 'date' } }, 'tells a date from its text'],
])('%j cannot arrive as JSON, and input says so', (field, words) => {
  const { input } = standard({ x$: field }).jsonSchema;
  expect(() => input({ target })).toThrow(ConversionError);
  expect(() => input({ target })).toThrow(words);
  const paths: unknown[] = [];
  input({ target, libraryOptions: { onLoss: ({ path }) => paths.push(path[0]) } });
  expect(paths).toContain('x');
});

test('whatever input advertises is accepted, wherever a date stands', () => {
  const { spec: dated, value: sample } = fc.letrec<{ spec: unknown; value: unknown }>((tie) => {
    const part = tie('spec');
    const keywords = (...names: string[]) =>
      fc.record({ $: fc.record(Object.fromEntries(names.map((name) => [name, part]))) });
    const two = fc.tuple(part, part);
    return {
      spec: fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        fc.constantFrom('date', 'date', 'date', 'date | null', 'date | string', 'string', 'any'),
        fc.record({ 'a?': part, 'b?': part }),
        two.map(([a, b]) => union(a, b)),
        two.map(([a, b]) => intersection(a, b)),
        two.map(([a, rest]) => ({ $: { allOf: [{ 'a?': a }], unevaluatedProperties: rest } })),
        two.map(([a, rule]) => ({ $: { dependentSchemas: { b: rule } }, 'a?': a })),
        two.map(([then, other]) => ({ $: { if: { a$: 'any' }, then, else: other } })),
        keywords('if', 'then'),
        keywords('items'),
        keywords('items', 'contains'),
        keywords('additionalProperties'),
      ),
      value: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(TEXT, TEXT, TEXT, 'a', null),
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom('a', 'b'), tie('value'), { noNullPrototype: true }),
      ),
    };
  });
  const values = fc.array(sample, { minLength: 30, maxLength: 30 });
  let read = 0;
  const property = fc.property(dated, values, (spec, samples) => {
    const { jsonSchema, validate } = standard(spec);
    const losses: unknown[] = [];
    const advertised = jsonSchema.input({
      target,
      libraryOptions: { onLoss: (loss) => losses.push(loss) },
    });
    const isAdvertised = compile(fromJsonSchema(advertised), { jit: false }).is;
    const { safeParse } = compile(spec, { jit: false });
    for (const value of samples) {
      const { success, data } = safeParse(value);
      if (success) expect(validate(value)).toEqual({ value: data });
      else if (losses.length === 0 && isAdvertised(value)) {
        read++;
        expect(validate(value).issues, JSON.stringify([spec, value])).toBeUndefined();
      }
    }
  });
  fc.assert(property, runs(600));
  expect(read).toBeGreaterThan(200);
});

test('an async check runs once beside a date that is read, even inside a union', async () => {
  const calls = [];
  const free = refine('string', 'free', async (name) => calls.push(name) && name !== 'ada');
  const spec = union({ name$: free, due$: 'date' }, { id$: 'number' });
  const { validate } = withJsonSchema(spec)['~standard'];
  const due = '2030-01-01T08:00:00Z';
  expect(await validate({ name: 'bob', due })).toEqual({
    value: { name: 'bob', due: new Date(due) },
  });
  expect((await validate({ name: 'ada', due })).issues).toHaveLength(1);
  expect(calls).toEqual(['bob', 'ada']);
});
