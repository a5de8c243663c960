import {
  ConversionError,
  compile,
  instance,
  intersection,
  map,
  nullable,
  record,
  refine,
  set,
  strict,
  tagged,
  transform,
  tuple,
  union,
} from '@plainspec/core';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { describe, expect, test } from 'vitest';
import { toJsonSchema, withJsonSchema } from '../src/index.js';
import { ajv } from './ajv.js';

const string = { type: 'string' };
const even = refine('integer', 'even', (n) => n % 2 === 0);

function written(spec, options?) {
  const { $schema, ...schema } = toJsonSchema(spec, options);
  return schema;
}

function widened(spec, options?) {
  const losses = [];
  return { schema: written(spec, { ...options, onLoss: (loss) => losses.push(loss) }), losses };
}

test.each([
  ['any', {}],
  ['never', { not: {} }],
  ['string | undefined', string],
  ['iso-date | null', { type: ['string', 'null'], format: 'date' }],
  ["'a' | 'b' | null", { type: ['string', 'null'], enum: ['a', 'b', null] }],
  ['integer(>0, <=9)', { type: 'integer', exclusiveMinimum: 0, maximum: 9 }],
  ['date', { type: 'string', format: 'date-time' }],
  [{ $: { type: 'number', allowInfinity: true } }, { type: 'number' }],
  [['string'], { type: 'array', items: string, minItems: 1 }],
  [
    tuple('string'),
    { type: 'array', prefixItems: [string], items: false, minItems: 1, maxItems: 1 },
  ],
  [record('string'), { type: 'object', additionalProperties: string }],
  [
    strict({ a$: 'string', 'b?': 'string default "x"' }),
    {
      type: 'object',
      properties: { a: string, b: { ...string, default: 'x' } },
      required: ['a'],
      additionalProperties: false,
    },
  ],
  [intersection('string(2..)', 'string(/a/)'), { type: 'string', minLength: 2, pattern: 'a' }],
  [
    { $: { type: 'number', steps: [{ check: 'float-multiple', args: [5] }] } },
    { type: 'number', multipleOf: 5 },
  ],
  [{ $: { type: 'string', fallback: 'a' } }, { ...string, default: 'a' }],
  [{ $: { type: 'string', catch: 'a' } }, { anyOf: [string, {}], default: 'a' }],
  [transform('string', (text) => text.length), string],
])('%j is written tidily', (spec, schema) => {
  expect(written(spec)).toEqual(schema);
});

describe('a spec written by hand', () => {
  const Address = { street$: 'string', 'city?': 'string' };
  const Order = {
    $: {
      defs: { Part: { sku$: 'string(/^[a-z]+$/i)', parts$: '#Part[]' } },
      dependentRequired: { to: ['from'] },
    },
    id$: 'uuid',
    status: 'string = open|paid',
    'either?': 'string | number | null',
    'part?': { $: { type: '#Part', description: 'The first part' } },
    'pair?': tuple('string', 'integer'),
    'from?': Address,
    'to?': Address,
    'both?': strict(intersection({ a$: 'string' }, { b$: 'string' })),
    'payment?': nullable(tagged('kind', { card: { last4$: 'string(4)' }, cash: {} })),
    'contact?': {
      $: { oneOf: [{ $: { required: ['a'] } }, { $: { required: ['b'] } }] },
      a: 'email',
      b: 'url',
    },
  };
  const id = '0b0e7f3a-5c1d-4e8f-9a2b-6d4c3e2f1a09';
  const changes = [
    {},
    { status: 'void' },
    { part: { sku: 'Ab', parts: [{ sku: 'c', parts: [] }] } },
    { part: { sku: 'a', parts: [{ sku: '1', parts: [] }] } },
    { pair: ['a', 1, 2] },
    { to: { street: 'a' } },
    { both: { a: '', b: '' } },
    { both: { a: '', b: '', c: '' } },
    { payment: { kind: 'card' } },
    { contact: { a: null, b: null } },
  ].map((change) => ({ id, ...change }));

  test.each(['draft-2020-12', 'draft-07'])(
    "passes Ajv's strict mode as %s, with the same verdicts",
    (target) => {
      const judge = ajv(toJsonSchema(Order, { target }), { strict: true });
      expect(changes.map(judge)).toEqual(changes.map(compile(Order).is));
    },
  );

  test('has its named and its shared parts as definitions', () => {
    expect(Object.keys(toJsonSchema(Order).$defs)).toEqual(['Part', 'from']);
    expect(Object.keys(toJsonSchema(Order, { target: 'draft-07' }).definitions)).toEqual([
      'Part',
      'from',
    ]);
  });

  test('shares nothing with its export', () => {
    const spec = { $: { const: { a: [1] }, examples: [{ a: [1] }] } };
    toJsonSchema(spec).const.a.push(2);
    expect(written(spec)).toEqual({ const: { a: [1] }, examples: [{ a: [1] }] });
  });
});

test('a part that is shared over and over is written once', () => {
  let spec = 'string';
  for (let level = 0; level < 60; level++) spec = { a$: spec, b$: spec };
  expect(JSON.stringify(toJsonSchema(spec)).length).toBeLessThan(10_000);
});

test("a definition's name is escaped in references", () => {
  const schema = toJsonSchema({ $: { type: "#'a/b ~%'", defs: { 'a/b ~%': 'string' } } });
  expect(['a', 1].map(ajv(schema))).toEqual([true, false]);
});

describe('openapi-3.0', () => {
  const target = 'openapi-3.0';

  test.each([
    ['number(>0) | null', { type: 'number', minimum: 0, exclusiveMinimum: true, nullable: true }],
    ['null', { type: 'string', nullable: true, enum: [null] }],
    ["'a'", { type: 'string', enum: ['a'] }],
    ['any[]', { type: 'array', items: {} }],
    [tuple('string', 'string'), { type: 'array', items: string, minItems: 2, maxItems: 2 }],
    [{ $: { examples: [1], $comment: 'a' } }, { example: 1, 'x-$comment': 'a' }],
  ])('%j uses only its keywords', (spec, schema) => {
    expect(toJsonSchema(spec, { target })).toEqual(schema);
  });

  test('a tagged union of definitions gets a discriminator', () => {
    const defs = { Cat: { kind$: "'cat'" }, Dog: { kind$: "'dog'" } };
    expect(
      toJsonSchema({ $: { defs, tag: 'kind', oneOf: ['#Cat', '#Dog'] } }, { target }).discriminator,
    ).toEqual({
      propertyName: 'kind',
      mapping: { cat: '#/definitions/Cat', dog: '#/definitions/Dog' },
    });
  });

  test('a mixed tuple is a loss', () => {
    expect(() => toJsonSchema(tuple('string', 'number'), { target })).toThrow('its own schema');
  });
});

describe('the output', () => {
  const io = 'output';

  test('has the fields that defaults fill, and lacks the keys that are stripped', () => {
    expect(written({ $: { unknownKeys: 'strip' }, 'a?': 'string default "x"' }, { io })).toEqual({
      type: 'object',
      properties: { a: { ...string, default: 'x' } },
      required: ['a'],
      additionalProperties: false,
    });
  });

  test('of an intersection has the keys of all its members', () => {
    const stripped = (key) => ({ $: { unknownKeys: 'strip' }, [`${key}$`]: 'string' });
    expect(written(intersection(stripped('a'), stripped('b')), { io })).toEqual({
      type: 'object',
      properties: { a: string, b: string },
      required: ['a', 'b'],
      additionalProperties: false,
    });
  });

  test('of a transform is a loss, unless a pipe follows', () => {
    const steps = [{ transform: Number }];
    expect(() => toJsonSchema({ $: { type: 'string', steps } }, { io })).toThrow('transform');
    const piped = { $: { type: 'string', steps: [...steps, { pipe: 'number' }] } };
    expect(written(piped, { io })).toEqual({ type: 'number' });
    expect(() => toJsonSchema(piped)).toThrow('changed value');
  });
});

describe('losses', () => {
  test.each([
    'bigint',
    'symbol',
    'function',
    map('string', 'string'),
    set('string'),
    instance(URL),
    '1n',
    even,
  ])('%j is one', (spec) => {
    expect(() => toJsonSchema(spec)).toThrow(ConversionError);
    expect(widened(spec).losses).toHaveLength(1);
  });

  test('the error lists each of them with its path', () => {
    const spec = {
      a$: 'bigint',
      b$: [{ c$: even }],
      d$: { $: { type: 'date', minimum: '2030-01-01' } },
    };
    const { losses } = widened(spec);
    expect(losses.map(({ path }) => path)).toEqual([['a'], ['b', '*', 'c'], ['d']]);
    expect(() => toJsonSchema(spec)).toThrow(expect.objectContaining({ losses }));
  });

  test.each([
    [{ not: even }, 3],
    [{ not: '#Even' }, 3],
    [{ oneOf: ['#Even', 'integer'] }, 3],
    [{ if: even, then: 'integer(10..)' }, 3],
    [{ contains: even, maxContains: 1 }, [2, 3]],
  ])('under %j, the schema still accepts what the spec does', (keywords, value) => {
    const spec = { $: { ...keywords, defs: { Even: even } } };
    expect(compile(spec).is(value)).toBe(true);
    expect(ajv(widened(spec).schema)(value)).toBe(true);
  });

  test('a date is one only where its text could be mistaken for it', () => {
    expect(widened(union('date', 'string')).losses).toEqual([]);
    expect(() => toJsonSchema({ $: { oneOf: ['date', 'string'] } })).toThrow('date from its text');
  });

  test.each([
    [{ steps: [{ check: () => true, name: 'hidden', residual: true }] }, string],
    [
      { lengthUnit: 'utf16', maxLength: 3 },
      { ...string, maxLength: 3 },
    ],
  ])('%j never throws, and tells onLoss', (keywords, schema) => {
    const spec = { $: { type: 'string', ...keywords } };
    expect(written(spec)).toEqual(schema);
    expect(widened(spec)).toEqual({ schema, losses: [expect.anything()] });
  });

  test('a wrong option is refused', () => {
    expect(() => toJsonSchema('string', { target: 'draft-7' })).toThrow('did you mean draft-07?');
    expect(() => toJsonSchema('string', { onLoss: true })).toThrow('onLoss must be');
  });
});

describe('Standard JSON Schema', () => {
  const spec = { 'size?': 'integer default 20' } as const;

  test('gives both sides for each target, and still validates', () => {
    const schema: StandardJSONSchemaV1 & StandardSchemaV1 = withJsonSchema(spec);
    const { jsonSchema, validate } = schema['~standard'];
    const target = 'draft-07';
    expect(jsonSchema.input({ target })).toEqual(toJsonSchema(spec, { target }));
    expect(jsonSchema.output({ target }).required).toEqual(['size']);
    expect(validate({})).toEqual({ value: { size: 20 } });
    expect(() => jsonSchema.input({ target: 'draft-04' })).toThrow('target must be one of');
  });

  test('keeps the options of a compiled spec', () => {
    expect(withJsonSchema(compile(spec, { coerce: true })).parse({ size: '5' })).toEqual({
      size: 5,
    });
  });

  test('throws on a loss unless someone listens', () => {
    const target = 'draft-2020-12';
    const onLoss = () => {};
    const { input } = withJsonSchema(even)['~standard'].jsonSchema;
    expect(() => input({ target })).toThrow(ConversionError);
    expect(input({ target, libraryOptions: { onLoss } }).type).toBe('integer');
    expect(withJsonSchema(even, { onLoss })['~standard'].jsonSchema.input({ target }).type).toBe(
      'integer',
    );
  });
});

describe('a length in UTF-16 units', () => {
  const units = (keywords) => ({ $: { type: 'string', lengthUnit: 'utf16', ...keywords } });
  const texts = ['', 'a', 'ab', 'abc', 'abcd', '😀', '😀a', '😀😀', '😀😀😀', '\ud83d'];

  test('keeps its plain numbers without onLoss, under not as well', () => {
    const spec = units({ minLength: 3 });
    expect(written(spec)).toEqual({ ...string, minLength: 3 });
    expect(written({ $: { not: spec } })).toEqual({ not: { ...string, minLength: 3 } });
  });

  test.each([2, 3, 4])('of at least %i never accepts less with onLoss', (minLength) => {
    const text = units({ minLength, maxLength: 4 });
    const specs = [
      text,
      nullable(text),
      { $: { not: text } },
      { $: { oneOf: [text, 'string(..2)'] } },
      { $: { if: text, then: 'string(/^a/)', else: 'string(..1)' } },
    ];
    for (const spec of specs) {
      const accepts = ajv(widened(spec).schema);
      expect(texts.filter((one) => compile(spec).is(one) && !accepts(one))).toEqual([]);
    }
    expect(ajv(widened(text).schema)('a'.repeat(minLength - 1))).toBe(false);
  });
});

describe('a trimmed string', () => {
  const trim = { transform: 'trim' };

  test('is a string in the output', () => {
    const spec = { $: { type: 'string', steps: [trim] } };
    expect(toJsonSchema(spec, { io: 'output', onLoss() {} }).type).toBe('string');
  });

  test('keeps the minimum that follows the trim, but not the maximum', () => {
    const spec = { $: { type: 'string', steps: [trim, { pipe: 'string(2..5)' }] } };
    expect(widened(spec).schema).toEqual({ ...string, minLength: 2 });
  });
});

test.each([
  [
    'fields that a then narrows',
    {
      $: {
        if: { kind$: "'bulk'" },
        then: { $: { properties: { code: { $: { minLength: 3 } }, qty: { $: { minimum: 9 } } } } },
      },
      kind$: 'string',
      'code?': 'string',
      qty: 'integer',
    },
    [
      { kind: 'bulk', qty: null },
      { kind: 'bulk', qty: 1 },
      { kind: 'one', code: 'a' },
    ],
  ],
  [
    'oneOf beside a reference',
    {
      $: {
        defs: { Base: { 'a?': 'string' } },
        type: '#Base',
        oneOf: [{ $: { required: ['a'] } }, { $: { required: ['b'] } }],
      },
    },
    [{ a: '' }, { a: '', b: 1 }, 1],
  ],
  ['contains', { $: { type: 'string[]', contains: { $: { pattern: 'a' } } } }, [['a'], ['b'], [1]]],
  [
    'a required key of a record',
    { $: { type: 'object', required: ['en'], additionalProperties: 'string' } },
    [{ en: '' }, { en: 1 }, { de: '' }],
  ],
])('strict Ajv compiles %s, with the same verdicts', (_, spec, values) => {
  for (const target of ['draft-2020-12', 'draft-07']) {
    const accepts = ajv(toJsonSchema(spec, { target }), { strict: true });
    expect(values.map(accepts)).toEqual(values.map((value) => compile(spec).is(value)));
  }
});
