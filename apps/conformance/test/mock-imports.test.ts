import { is } from '@plainspec/core';
import { type FromJsonSchemaOptions, fromJsonSchema, toJsonSchema } from '@plainspec/json-schema';
import { defineFactory, generateInvalid, generateMock, type MockOptions } from '@plainspec/mock';
import { fullFormats } from 'ajv-formats/dist/formats.js';
import { describe, expect, test } from 'vitest';
import { ajvFor } from '../src/corpora/load.js';

const $schema = 'http://json-schema.org/draft-07/schema#';
const MODES = ['realistic', 'minimal', 'full', 'boundary'] as const;
const AS_INSTALLED = { validateFormats: true, formats: fullFormats, ignoreKeywordsWithRef: false };

/** As a team would keep it, in a file. */
const saved = (schema, options?: FromJsonSchemaOptions) =>
  JSON.parse(JSON.stringify(fromJsonSchema(schema, options)));

// biome-ignore lint/suspicious/noExplicitAny: tests read whatever the schema has.
const mocksOf = (spec, options: MockOptions = {}): any[] =>
  MODES.flatMap((mode) =>
    Array.from({ length: 8 }, (_, seed) => generateMock(spec, { seed, mode, ...options })),
  );

function expectAjvToAccept(given, options?: FromJsonSchemaOptions) {
  const schema = { $schema, ...given };
  const accepts = ajvFor(schema, AS_INSTALLED);
  const mocks = mocksOf(saved(schema, options));
  expect(mocks.filter((mock) => !accepts(mock))).toEqual([]);
  return mocks;
}

const holding = (value, required = ['value']) => ({
  type: 'object',
  properties: { value },
  required,
});

describe('a format that is only an annotation', () => {
  test.each([
    { type: 'number', format: 'int32' },
    { type: 'number', format: 'int64', exclusiveMinimum: 0, maximum: 1.5 },
    { type: ['number', 'null'], format: 'int32', multipleOf: 0.4 },
    { type: 'integer', format: 'int32', minimum: 2 ** 31 - 3 },
    { type: 'integer', format: 'int32', maximum: -(2 ** 31) + 3 },
    { type: 'integer', format: 'int32', minimum: 0, maximum: 2 ** 32 },
    { type: 'integer', format: 'int32', examples: [2 ** 40], default: 2 ** 41 },
    { format: 'int32', enum: [1.5, 2] },
    { allOf: [{ type: 'number' }, { format: 'int32' }] },
    ...[0, 3, 4, 7, 10, 22].map((maxLength) => ({ type: 'string', format: 'byte', maxLength })),
    { type: 'string', format: 'byte', minLength: 41, maxLength: 45 },
    { type: 'string', format: 'byte', examples: ['<the file>'] },
    { type: 'string', format: 'url', examples: ['https://[YOUR HOST]/hook'] },
    { type: 'string', format: 'url', minLength: 1, maxLength: 200, default: 'http://10.0.0.1/' },
    { ...holding({}, []), propertyNames: { format: 'byte' } },
    { type: 'string', format: 'iso-date-time', default: 'now' },
    { ...holding({ type: 'number', format: 'int32' }), examples: [{ value: 0.5 }] },
    { type: 'number', if: { minimum: 0 }, then: { format: 'int32' } },
  ])('is met in %j', (schema) => void expectAjvToAccept(holding(schema)));

  test("is met for core's own formats too, under formats: 'annotate'", () => {
    const schema = holding({ type: 'string', format: 'uri', default: 'none' });
    expectAjvToAccept(schema, { formats: 'annotate' });
  });

  test('is met by a total that is made to add up', () => {
    const [number, total] = [{ type: 'number' }, { type: 'number', format: 'int32' }];
    const properties = { quantity: { type: 'integer' }, unitPrice: number, total };
    expectAjvToAccept({ type: 'object', properties, required: Object.keys(properties) });
  });

  test('keeps an int64 in range in the digits of its JSON', () => {
    const schema = { type: 'integer', format: 'int64', minimum: -(2 ** 63), maximum: 2 ** 63 };
    for (const mock of mocksOf(saved(schema))) {
      const written = BigInt(JSON.stringify(mock));
      expect(BigInt.asIntN(64, written)).toBe(written);
    }
  });

  test('does not move a value that meets it unaided', () => {
    const plain = mocksOf(saved(holding({ type: 'integer' })));
    expect(mocksOf(saved(holding({ type: 'integer', format: 'int32' })))).toEqual(plain);
  });

  const hopeless = { type: 'number', format: 'int32', minimum: 0.1, maximum: 0.9 };

  test('that cannot be met leaves an optional field out, and a required one valid', () => {
    expectAjvToAccept(holding(hopeless, []));
    for (const { value } of mocksOf(saved(holding(hopeless)))) expect(value).toBeLessThan(1);
  });

  test('yields to an override and to a generator', () => {
    const spec = saved(holding({ type: ['number', 'null'], format: 'int32' }, []));
    expect(generateMock(spec, { overrides: { value: 1.5 } })).toEqual({ value: 1.5 });
    const generators = [({ node }) => (node.kind === 'number' ? 1.5 : undefined)];
    expect(generateMock(spec, { mode: 'full', generators })).toEqual({ value: 1.5 });
  });
});

describe('keywords beside a draft-07 $ref', () => {
  const text = { type: 'string' };
  const definitions = {
    Base: { type: 'object', properties: { a: text, b: { type: 'integer' }, c: {} } },
    List: { type: 'array' },
    Ratio: { type: 'number', minimum: 0, maximum: 1 },
    Chain: { ...holding({ enum: [1, 2] }), additionalProperties: { $ref: '#/definitions/Chain' } },
    'a/b %': { const: 7 },
  };
  const to = (name: string) => ({ $ref: `#/definitions/${name}` });

  const SIBLINGS = [
    { ...to('Base'), oneOf: [{ required: ['a'] }, { required: ['b'] }] },
    { ...to('Base'), properties: { a: true }, additionalProperties: false },
    { ...to('Base'), additionalProperties: { type: 'integer' } },
    { ...to('Base'), properties: { c: to('Chain') }, required: ['c'] },
    { ...to('Base'), properties: { c: to('a~1b%20%25') }, required: ['c'] },
    { ...to('Base'), properties: { c: { ...to('Ratio'), minimum: 0.9 } }, required: ['c'] },
    { ...to('Base'), properties: { c: { type: 'number', format: 'int32' } } },
    { ...to('Base'), not: { required: ['a'] } },
    { ...to('Base'), dependencies: { a: ['b'], b: { required: ['c'] } } },
    { ...to('Base'), if: { required: ['a'] }, then: { required: ['z'] } },
    { ...to('Base'), propertyNames: { enum: ['b'] } },
    { ...to('Base'), allOf: [to('Chain')], examples: [{ a: 'x' }] },
    { ...to('List'), items: [{ const: 1 }], additionalItems: false },
    { ...to('List'), items: to('Ratio'), contains: { minimum: 0.9 }, minItems: 2 },
    { ...to('Ratio'), minimum: 0.5, default: 0 },
    { ...to('Ratio'), format: 'int32' },
  ];

  test.each(SIBLINGS)('are met in %j', (value) => {
    expectAjvToAccept({ ...holding(value), definitions });
  });

  test.each(SIBLINGS)('leave no copy and no stray reference in an export of %j', (value) => {
    const exported = JSON.stringify(
      toJsonSchema(saved({ $schema, ...holding(value), definitions })),
    );
    expect(exported).not.toContain('"spec"');
    expect(exported).not.toMatch(/"\$ref":"(?!#\/\$defs\/)/);
  });

  test("are met for draft 4's exclusive bounds", () => {
    const value = { ...to('Ratio'), minimum: 0, exclusiveMinimum: true };
    const spec = saved({ ...holding(value), definitions }, { dialect: 'draft-04' });
    for (const mock of mocksOf(spec)) expect(mock.value).toBeGreaterThan(0);
  });

  test('change no verdict', () => {
    const spec = saved({ $schema, ...holding(SIBLINGS[1]), definitions });
    expect(is({ value: { b: 1, other: true } }, spec)).toBe(true);
  });

  test('that cannot be met leave an optional field out, and a required one valid', () => {
    const value = { ...to('List'), type: 'object' };
    expectAjvToAccept({ ...holding(value, []), definitions });
    const spec = saved({ $schema, ...holding(value), definitions });
    for (const mock of mocksOf(spec)) expect(mock.value).toBeInstanceOf(Array);
  });

  test('yield to an override inside the value', () => {
    const spec = saved({ $schema, ...holding(SIBLINGS[1]), definitions });
    expect(generateMock(spec, { overrides: { 'value.b': 3 } })).toHaveProperty('value.b', 3);
  });

  test.each([
    { properties: { a: { $ref: '#/nowhere' } } },
    { properties: { a: { $ref: 'elsewhere.json' } } },
    { allOf: [{ $ref: '#/properties/value' }] },
    { oneOf: 'no list', items: { minimum: 'five' } },
  ])('that are broken, as in %j, fail no import and load nothing', (siblings) => {
    const documents = () => expect.unreachable('a document was loaded');
    const schema = { $schema, ...holding({ ...to('Base'), ...siblings }), definitions };
    expect(mocksOf(saved(schema, { documents }))[0]).toHaveProperty('value');
  });
});

describe('an API document', () => {
  const to = (name: string) => ({ $ref: `#/components/schemas/${name}` });
  const pet = { type: 'object', properties: { kind: { type: 'string' } } };
  const having = (key: string) => ({ required: [key], properties: { [key]: { type: 'boolean' } } });
  const mapping = { kitty: '#/components/schemas/Cat' };
  const api = (schemas) => ({ openapi: '3.0.3', components: { schemas } });
  const specOf = (document, name: string, lenient = false) =>
    saved(document, { pointer: `#/components/schemas/${name}`, lenient });
  const kindOf = (mock) => ('purrs' in mock ? 'kitty' : 'Dog');

  const unionOf = (keyword: string, base: object = pet) =>
    api({
      Pet: { [keyword]: [to('Cat'), to('Dog')], discriminator: { propertyName: 'kind', mapping } },
      Cat: { allOf: [base, having('purrs')] },
      Dog: { allOf: [base, having('barks')] },
    });

  describe.each([false, true])('with lenient: %s', (lenient) => {
    test.each([
      ['a oneOf', unionOf('oneOf')],
      ['an anyOf', unionOf('anyOf')],
      ['members that do not list the tag', unionOf('oneOf', { type: 'object' })],
      ['a shared enum', unionOf('oneOf', { properties: { kind: { enum: ['Dog', 'kitty'] } } })],
      ['a wrong example', unionOf('oneOf', { properties: { kind: { example: 'Dog' } } })],
    ])('gives mapped and implicit tags, for %s', (_, document) => {
      const mocks = mocksOf(specOf(document, 'Pet', lenient));
      expect(mocks.map(({ kind }) => kind)).toEqual(mocks.map(kindOf));
      expect(new Set(mocks.map(kindOf)).size).toBe(2);
    });

    test('lets a given tag pick its member', () => {
      const spec = specOf(unionOf('oneOf'), 'Pet', lenient);
      const built = defineFactory(spec, 1).buildList(8, { kind: 'kitty' });
      for (const mock of [...mocksOf(spec, { overrides: { kind: 'kitty' } }), ...built]) {
        expect(mock).toMatchObject({ kind: 'kitty', purrs: expect.any(Boolean) });
      }
    });

    const family = api({
      Pet: { ...pet, discriminator: { propertyName: 'kind', mapping } },
      Cat: { allOf: [to('Pet'), having('purrs')] },
      Dog: { allOf: [to('Pet'), having('barks')] },
      Puppy: { allOf: [to('Dog'), having('young')] },
    });

    test.each([
      ['Cat', 'kitty'],
      ['Dog', 'Dog'],
      ['Puppy', 'Puppy'],
    ])('gives the child %s the tag that its parent names it by', (name, kind) => {
      for (const mock of mocksOf(specOf(family, name, lenient))) expect(mock.kind).toBe(kind);
    });

    test('gives text for a binary string, in near misses too', () => {
      const spec = specOf(
        api({ File: holding({ type: 'string', format: 'binary' }) }),
        'File',
        lenient,
      );
      for (const { value } of mocksOf(spec)) expect(value).toBeTypeOf('string');
      const misses = generateInvalid(spec, 1);
      expect(JSON.parse(JSON.stringify(misses))).toStrictEqual(misses);
    });
  });

  test("gives text for Swagger's file", () => {
    for (const mock of mocksOf(saved({ type: 'file' }, { lenient: true }))) {
      expect(mock).toBeTypeOf('string');
    }
  });

  test('takes an unmapped tag from an override, as the standard does', () => {
    const spec = specOf(unionOf('oneOf'), 'Pet');
    expect(generateMock(spec, { overrides: { kind: 'fish' } })).toHaveProperty('kind', 'fish');
  });

  test('names the lenient reading where only the tag could tell members apart', () => {
    const document = api({ ...unionOf('oneOf').components.schemas, Cat: pet, Dog: { ...pet } });
    expect(() => generateMock(specOf(document, 'Pet'))).toThrow("lenient: ['discriminator']");
  });

  test('names an enum that its type rules out', () => {
    const spec = specOf(api({ Code: holding({ type: 'integer', enum: ['1', '2'] }) }), 'Code');
    expect(() => generateMock(spec)).toThrow('no value of `enum: ["1","2"]` meets `type: integer`');
  });
});
