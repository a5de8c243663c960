import { intersection, type Loss, type Spec } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { toJsonSchema } from '../src/index.js';

const Cat = { kind$: 'string', lives$: 'integer' };
const Dog = { kind$: 'string', bark$: 'string' };
const defs = { Cat, Dog };

describe.each([
  ['draft-2020-12', '$defs'],
  ['draft-07', 'definitions'],
  ['openapi-3.0', 'definitions'],
] as const)('in %s', (target, holder) => {
  const to = (name: string): string => `#/${holder}/${name}`;
  const exported = (spec: unknown) => toJsonSchema(spec as Spec, { target });
  const namesIn = (schema: Record<string, unknown>): string[] => Object.keys(schema[holder] ?? {});

  describe('a mapping', () => {
    const hint = { tag: 'kind', mapping: { cat: 0, dog: 1, puppy: 1 } };

    test.each(['anyOf', 'oneOf'])('points at the members of %s', (list) => {
      expect(exported({ $: { defs, ...hint, [list]: ['#Cat', '#Dog'] } })).toMatchObject({
        [list]: [{ $ref: to('Cat') }, { $ref: to('Dog') }],
        discriminator: {
          propertyName: 'kind',
          mapping: { cat: to('Cat'), dog: to('Dog'), puppy: to('Dog') },
        },
      });
    });

    test('makes definitions of the members that it names, and of no others', () => {
      const schema = exported({
        $: { ...hint, oneOf: [Cat, { $: { title: 'Hound' }, ...Dog }, 'string'] },
      });
      expect(schema.oneOf).toEqual([
        { $ref: to('cat') },
        { $ref: to('Hound') },
        { type: 'string' },
      ]);
      expect(schema.discriminator).toHaveProperty('mapping', {
        cat: to('cat'),
        dog: to('Hound'),
        puppy: to('Hound'),
      });
      expect(namesIn(schema)).toEqual(['cat', 'Hound']);
    });

    test('names a reference that has a description', () => {
      const oneOf = [{ $: { type: '#Cat', description: 'Purrs' } }, '#Dog'];
      const schema = exported({ $: { defs, ...hint, oneOf } });
      const [{ $ref }] = schema.oneOf as [{ $ref: string }];
      expect(schema.discriminator).toHaveProperty('mapping.cat', $ref);
      expect(namesIn(schema).map(to)).toContain($ref);
    });
  });

  describe('a discriminator that is an annotation', () => {
    const noted = (mapping: object) => ({
      annotations: { discriminator: { propertyName: 'kind', mapping } },
    });

    test.each([
      ['#/components/schemas/Cat', to('Cat')],
      ['Cat', to('Cat')],
      ['#/definitions/Cat', to('Cat')],
      ['pets.yaml#/components/schemas/Cat', to('Cat')],
      ['./Cat.yaml', to('Cat')],
      ['#/components/schemas/a~1b%20c', to('a~1b%20c')],
      ['other.yaml#/components/schemas/Eel', undefined],
      ['#/components/schemas/Gone', undefined],
      ['#/components/schemas/100%', undefined],
      [1, undefined],
    ])('turns the target %s into %s', (given, reference) => {
      const all = { ...defs, Eel: Cat, 'a/b c': Cat };
      const $ = { defs: all, tag: 'kind', oneOf: ['#Cat', '#Dog'], ...noted({ it: given }) };
      expect(exported({ $ }).discriminator).toEqual({
        propertyName: 'kind',
        mapping: reference && { it: reference },
      });
    });

    test('keeps, on a parent, the children that the document has', () => {
      const mapping = { cat: '#/components/schemas/Cat', dog: '#/components/schemas/Dog' };
      const Pet = { $: noted(mapping), kind$: 'string' };
      const schema = exported({
        $: { type: '#Cat', defs: { Pet, Cat: intersection('#Pet', Cat) } },
      });
      expect(schema[holder]).toHaveProperty('Pet.discriminator.mapping', { cat: to('Cat') });
    });

    test('becomes one with the mapping of a union inside', () => {
      const union = { tag: 'kind', mapping: { cat: 0 }, oneOf: ['#Cat', '#Dog'] };
      const schema = exported({ $: { defs, ...union, ...noted({ dog: 'Dog' }) }, kind$: 'string' });
      expect(schema.discriminator).toHaveProperty('mapping', { cat: to('Cat'), dog: to('Dog') });
      expect(JSON.stringify(schema).split('discriminator')).toHaveLength(2);
    });
  });

  describe('a spec that only lists definitions', () => {
    test('has each once, after those that it needs', () => {
      const listed = {
        Order: { buyer$: '#User', lines$: '#Line[]' },
        Alias: '#Id',
        Line: { id$: '#Id', parts: '#Line[]' },
        User: { id$: '#Id' },
        Id: 'string',
        Unused: 'boolean',
      };
      const schema = exported({ $: { defs: listed } });
      expect(namesIn(schema)).toEqual(['Id', 'User', 'Line', 'Order', 'Alias', 'Unused']);
      expect(Object.keys(schema).filter((key) => key !== '$schema')).toEqual([holder]);
    });

    test('puts a repeated part, which has no name, before its user too', () => {
      const schema = exported({ $: { defs: { Home: { pet$: Cat, spare$: Cat } } } });
      expect(namesIn(schema)).toEqual(['pet', 'Home']);
    });

    test('orders a chain of thousands', () => {
      const names = Array.from({ length: 3000 }, (_, index) => `D${index}`);
      const chain = names.map((name, index) => [name, { 'next?': `#${names[index + 1] ?? name}` }]);
      expect(namesIn(exported({ $: { defs: Object.fromEntries(chain) } }))).toEqual(
        names.toReversed(),
      );
    });
  });
});

describe('OpenAPI 3.0', () => {
  const target = 'openapi-3.0';
  const both = { $: { type: 'string', readOnly: true, writeOnly: true } };

  test("gets Swagger's discriminator as an object", () => {
    const spec = { $: { annotations: { discriminator: 'kind' } }, kind$: 'string' };
    expect(toJsonSchema(spec, { target }).discriminator).toEqual({ propertyName: 'kind' });
  });

  test('loses readOnly and writeOnly where both are true, and nothing around them', () => {
    const losses: Loss[] = [];
    const spec = { id$: { $: { not: both } } };
    const schema = toJsonSchema(spec, { target, onLoss: (loss) => losses.push(loss) });
    expect(toJsonSchema(spec, { target })).toEqual(schema);
    expect(schema.properties).toEqual({ id: { not: { type: 'string' } } });
    expect(losses).toEqual([
      { path: ['id'], reason: 'OpenAPI 3.0 cannot state readOnly and writeOnly together' },
    ]);
    expect(toJsonSchema(both)).toMatchObject({ readOnly: true, writeOnly: true });
  });

  test('keeps them apart where two members say one each', () => {
    const spec = intersection({ $: { readOnly: true } }, { $: { writeOnly: true } });
    expect(toJsonSchema(spec, { target })).toEqual({
      readOnly: true,
      allOf: [{ writeOnly: true }],
    });
  });
});
