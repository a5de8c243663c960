import { ConversionError, compile, is, parse } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { fromJsonSchema, toJsonSchema } from '../src/index.js';

const string = { type: 'string' };
const verdicts = (schema, values, options?) => {
  const spec = fromJsonSchema(schema, options);
  return values.map((value) => is(value, spec));
};

describe('the spec reads as a person would write it', () => {
  test.each([
    [
      {
        type: 'object',
        properties: {
          id: { type: 'string', format: 'uuid' },
          tags: { type: 'array', items: string },
        },
        required: ['id'],
      },
      { id$: 'uuid', 'tags?': 'string[]' },
    ],
    [{ type: ['string', 'null'], enum: ['a', 1, null] }, "'a' | null"],
    [{ type: ['integer', 'number'] }, 'number'],
    [{ allOf: [string, { minLength: 2 }, true], type: 'string' }, 'string(2..)'],
    [{ oneOf: [string, { type: 'array', items: string }] }, 'string | string[]'],
    [{ type: 'array', items: true, minItems: 0, uniqueItems: false }, { $: { type: 'array' } }],
    [{ type: 'integer', minimum: 1, default: 3 }, 'integer(1..) default 3'],
    [{ type: 'string', minimum: 1 }, 'string'],
    [
      { type: 'object', allOf: [{ properties: { a: string } }, { required: ['a', 'b'] }] },
      { a$: 'string', b$: 'any' },
    ],
    [
      { type: 'object', properties: { a: string }, required: ['a'], unevaluatedProperties: false },
      { $: { unknownKeys: 'reject' }, a$: 'string' },
    ],
    [
      { $ref: '#/definitions/Name', definitions: { Name: string, Unused: true } },
      { $: { type: '#Name', defs: { Name: 'string', Unused: 'any' } } },
    ],
  ])('%j', (schema, spec) => {
    expect(fromJsonSchema(schema)).toEqual(spec);
  });
});

describe('annotations', () => {
  const notes = {
    title: 'Stage',
    description: 'Where it stands',
    examples: ['a'],
    deprecated: true,
    readOnly: true,
    writeOnly: false,
    'x-order': { $date: 1 },
    markdownDescription: '**a**',
  };

  test.each([
    string,
    { enum: ['a'] },
    { not: {} },
    {},
    { $ref: '#/$defs/A', $defs: { A: string } },
  ])('survive the round trip on %j', (schema) => {
    const saved = JSON.parse(JSON.stringify(fromJsonSchema({ ...schema, ...notes })));
    expect(toJsonSchema(saved)).toMatchObject(notes);
  });

  test('an unknown format is kept and never checked, even one that names a type of ours', () => {
    const spec = fromJsonSchema({ type: 'string', format: 'url' });
    expect(is('no url', spec)).toBe(true);
    expect(toJsonSchema(spec).format).toBe('url');
  });

  test('a known format is checked unless formats are annotations', () => {
    expect(verdicts({ format: 'email' }, ['a', 1])).toEqual([false, true]);
    expect(verdicts({ format: 'email' }, ['a'], { formats: 'annotate' })).toEqual([true]);
  });

  test('a valid default is filled, and an invalid one is only carried along', () => {
    const properties = { a: { ...string, default: 'x' }, b: { ...string, default: 1 } };
    const spec = fromJsonSchema({ type: 'object', properties });
    expect(parse({}, spec)).toEqual({ a: 'x' });
    expect(toJsonSchema(spec).properties).toEqual(properties);
  });

  test('a default does not stand in for a required key', () => {
    const schema = { properties: { a: { default: 1 } }, required: ['a'] };
    expect(verdicts(schema, [{}])).toEqual([false]);
  });

  test('a default that would be filled inside itself is not filled', () => {
    const spec = fromJsonSchema({
      type: 'object',
      default: {},
      properties: { not: { $ref: '#' } },
    });
    expect(parse({}, spec)).toEqual({});
  });
});

describe('dialects', () => {
  test('$schema outranks the option, whatever its scheme and fragment', () => {
    const schema = {
      $schema: 'https://json-schema.org/draft-04/schema',
      minimum: 1,
      exclusiveMinimum: true,
    };
    expect(verdicts(schema, [1, 2], { dialect: 'draft-07' })).toEqual([false, true]);
  });

  test('a $ref silences its siblings up to draft 7, but not their annotations', () => {
    const schema = {
      $ref: '#/definitions/A',
      minLength: 2,
      title: 'T',
      definitions: { A: string },
    };
    expect(verdicts(schema, ['a'], { dialect: 'draft-07' })).toEqual([true]);
    expect(verdicts(schema, ['a'], { dialect: 'draft-2019-09' })).toEqual([false]);
    const again = toJsonSchema(fromJsonSchema(schema, { dialect: 'draft-07' }));
    expect(again.title).toBe('T');
    expect(verdicts(again, ['a'])).toEqual([true]);
  });

  test('a silenced format is kept, and stays silent in an export', () => {
    const schema = { $ref: '#/definitions/A', format: 'email', definitions: { A: string } };
    const again = toJsonSchema(fromJsonSchema(schema, { dialect: 'draft-07' }));
    expect(again['x-ignored']).toEqual({ format: 'email' });
    expect(verdicts(again, ['a'])).toEqual([true]);
  });

  test('draft-04 schemas may use const', () => {
    expect(verdicts({ const: 1 }, [1, 2], { dialect: 'draft-04' })).toEqual([true, false]);
  });

  test('contains evaluates items only from 2020-12 on', () => {
    const schema = { contains: string, unevaluatedItems: false };
    expect(verdicts(schema, [['a']])).toEqual([true]);
    expect(verdicts(schema, [['a'], 1], { dialect: 'draft-2019-09' })).toEqual([false, true]);
  });

  test('a pattern that the u flag refuses works', () => {
    expect(verdicts({ pattern: '^a\\-\\_$' }, ['a-_', 'a'])).toEqual([true, false]);
  });
});

test('the objects of an allOf merge, up to one that judges a field again', () => {
  const object = (properties, required = []) => ({ type: 'object', properties, required });
  const allOf = [
    object({ a: string }),
    object({ b: string }),
    object({ c: string }, ['a']),
    object({ d: string, b: { type: 'null' } }),
  ];
  expect(fromJsonSchema({ allOf })).toEqual({
    $: { allOf: [{ 'd?': 'string', 'b?': 'null' }] },
    a$: 'string',
    'b?': 'string',
    'c?': 'string',
  });
});

describe('OpenAPI', () => {
  const pet = (kind) => ({
    type: 'object',
    properties: { kind: { enum: [kind] } },
    required: ['kind'],
  });
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
  const api = {
    openapi: '3.0.3',
    components: {
      schemas: {
        Cat: pet('cat'),
        Dog: pet('dog'),
        Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
        Broken: { type: 'nonsense' },
      },
    },
  };

  test.each([
    [{ type: 'string', nullable: true }, true],
    [{ type: 'string', nullable: false }, false],
    [{ type: 'string', nullable: true, enum: ['a'] }, false],
    [{ type: 'string', nullable: true, enum: ['a', null] }, true],
    [{ allOf: [string], nullable: true }, true],
  ])('%j takes null: %s', (schema, valid) => {
    expect(verdicts(schema, [null], { dialect: 'openapi-3.0' })).toEqual([valid]);
  });

  test('a pointer imports one component with what it needs, and nothing else', () => {
    expect(fromJsonSchema(api, { pointer: '#/components/schemas/Pet' })).toEqual({
      $: {
        tag: 'kind',
        oneOf: ['#Cat', '#Dog'],
        defs: { Cat: { kind$: "'cat'" }, Dog: { kind$: "'dog'" } },
      },
    });
  });

  test('a reference reaches a component of another document', () => {
    const schema = { $ref: 'api.json#/components/schemas/Cat' };
    const values = [{ kind: 'cat' }, { kind: 'dog' }];
    expect(verdicts(schema, values, { documents: { 'api.json': api } })).toEqual([true, false]);
  });

  describe('a component that is only a $ref to another document', () => {
    const address = { type: 'object', properties: { street: string } };
    const Address = { 'street?': 'string' };
    const apiOf = (schemas) => ({ openapi: '3.0.3', components: { schemas } });
    const documents = {
      'Address.json': address,
      'postal.json': address,
      'parts.json': { Address: address },
      'common.json': apiOf({ Address: address }),
      'relay.json': apiOf({ Address: { $ref: 'postal.json' } }),
      'loop.json': { $ref: 'api.json#/components/schemas/Address' },
    };
    const userWith = (schemas, work = ref('Address')) => {
      const User = { type: 'object', properties: { home: ref('Address'), work } };
      const options = { pointer: '#/components/schemas/User', baseUri: 'api.json', documents };
      return fromJsonSchema(apiOf({ User, ...schemas }), options);
    };

    test.each([
      'Address.json',
      'postal.json',
      'parts.json#/Address',
      'common.json#/components/schemas/Address',
      'relay.json#/components/schemas/Address',
    ])('is one definition with %s, by whichever way it is reached', ($ref) => {
      expect(userWith({ Address: { $ref } }, { $ref })).toEqual({
        $: { defs: { Address } },
        'home?': '#Address',
        'work?': '#Address',
      });
    });

    test('stays where it gives the schema a second name', () => {
      const schemas = { Address: { $ref: 'Address.json' }, Office: { $ref: 'Address.json' } };
      expect(userWith(schemas, ref('Office')).$.defs).toEqual({ Address, Office: '#Address' });
    });

    test('is refused if it leads back to itself', () => {
      expect(() => userWith({ Address: { $ref: 'loop.json' } })).toThrow(
        'loop that consumes no data',
      );
    });
  });

  test('a whole document is refused, since it would accept everything', () => {
    expect(() => fromJsonSchema(api)).toThrow(/choose one with pointer/);
  });
});

describe('a malformed schema is refused with its pointer', () => {
  test.each([
    [
      { properties: { 'a/b': { type: 'strng' } } },
      '#/properties/a~1b/type',
      'did you mean string?',
    ],
    [{ type: ['string', 1] }, '#/type/1', 'must be a string'],
    [{ items: { minLength: -1 } }, '#/items/minLength', 'at least 0'],
    [{ properties: { a: { required: true } } }, '#/properties/a/required', 'array of strings'],
    [{ allOf: [{}, 'string'] }, '#/allOf/1', 'object or a boolean'],
    [{ anyOf: [] }, '#/anyOf', 'at least one'],
    [{ pattern: '(' }, '#/pattern', 'Invalid regular expression'],
    [{ patternProperties: { '[': true } }, '#/patternProperties/[', 'Invalid regular expression'],
    [{ multipleOf: 0 }, '#/multipleOf', 'above 0'],
    [{ items: [string] }, '#/items', 'prefixItems'],
    [{ exclusiveMinimum: true }, '#/exclusiveMinimum', 'draft-04'],
    [{ dependentRequired: { a: 'b' } }, '#/dependentRequired/a', 'array of strings'],
    [{ $defs: { A: { enum: 1 } } }, '#/$defs/A/enum', 'an array'],
    [{ $schema: 'http://json-schema.org/draft-03/schema#' }, '#/$schema', 'unknown dialect'],
    [{ $id: 5 }, '#/$id', 'a string'],
    ['string', '#', 'object or a boolean'],
    [null, '#', 'object or a boolean'],
  ])('%j', (schema, pointer, words) => {
    expect(() => fromJsonSchema(schema)).toThrow(ConversionError);
    expect(() => fromJsonSchema(schema)).toThrow(`(at ${pointer})`);
    expect(() => fromJsonSchema(schema)).toThrow(words);
  });

  test.each([
    [{ dialect: 'draft-7' }, 'did you mean draft-07?'],
    [{ format: 'annotate' }, 'did you mean formats?'],
    [{ documents: [] }, 'documents must be'],
    [{ pointer: '#/nowhere' }, 'does not lead to a schema'],
    [null, 'must be an object'],
  ])('and so are the options %j', (options, words) => {
    expect(() => fromJsonSchema({}, options)).toThrow(words);
  });
});

test('a Zod schema, a struct or a compiled spec does not pass for a JSON Schema', () => {
  const struct = { type: 'string', schema: null, refiner: () => [] };
  expect(() => fromJsonSchema(compile('string'))).toThrow('use fromZod');
  expect(() => fromJsonSchema({ properties: { a: struct } })).toThrow('(at #/properties/a)');
  expect(is({ refiner: 1 }, fromJsonSchema({ properties: { refiner: string } }))).toBe(false);
});
