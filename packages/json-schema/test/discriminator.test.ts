import { safeParse } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { toJsonSchema } from '../src/index.js';
import { object, read, ref, string } from './api.js';

const lenient = ['discriminator'];
const Card = object({ method: string, last4: string });
const Wire = object({ method: string, iban: string });
const union = (mapping?) => ({
  oneOf: [ref('Card'), ref('Wire')],
  discriminator: { propertyName: 'method', mapping },
});
const mapping = { card: ref('Card').$ref, wire: 'Wire' };
const pathsOf = (value, spec) => safeParse(value, spec).error.issues.map(({ path }) => path);

describe('by the standard', () => {
  test('the tag changes no verdict, and that is a warning', () => {
    const { verdicts, places } = read({ It: union(mapping), Card, Wire });
    const both = { method: 'card', last4: '1', iban: '1' };
    expect(verdicts({ method: 'wire', last4: '1' }, both)).toEqual([true, false]);
    expect(places).toEqual(['It/discriminator']);
  });

  test.each([
    ['the mapping', mapping, 'wire'],
    ['the names of the schemas', undefined, 'Wire'],
  ])('errors follow %s', (_, given, method) => {
    const { spec } = read({ It: union(given), Card, Wire });
    expect(pathsOf({ method, last4: 5 }, spec)).toEqual([['iban']]);
  });

  test('members that check their own tags need no warning', () => {
    const tagged = (name) => object({ method: { ...string, enum: [name] } });
    expect(read({ It: union(mapping), Card: tagged('card'), Wire: tagged('wire') }).places).toEqual(
      [],
    );
  });

  test('a mapping to nowhere is a warning', () => {
    const { places } = read({ It: union({ cash: 'Cash' }), Card, Wire }, { lenient });
    expect(places).toEqual(['It/discriminator/mapping/cash']);
  });
});

describe('when the tag picks', () => {
  test('members that overlap are told apart', () => {
    const { verdicts } = read({ It: union(mapping), Card, Wire }, { lenient });
    const both = { last4: '1', iban: '1' };
    expect(
      verdicts(
        { ...both, method: 'card' },
        { ...both, method: 'Card' },
        { method: 'wire', last4: '1' },
      ),
    ).toEqual([true, false, false]);
  });

  test('several values may name one member, and an unmapped one keeps its name', () => {
    const It = union({ visa: 'Card', amex: 'Card' });
    const { verdicts } = read({ It, Card, Wire }, { lenient });
    expect(verdicts({ method: 'amex', last4: '1' }, { method: 'Wire', iban: '1' })).toEqual([
      true,
      true,
    ]);
  });

  test('the keys of a mapping spell a numeric tag', () => {
    const numbered = (rest) => object({ method: { type: 'integer' }, ...rest });
    const schemas = { Card: numbered({}), Wire: numbered({ iban: string }) };
    const { verdicts } = read({ It: union({ 1: 'Card', 2: 'Wire' }), ...schemas }, { lenient });
    expect(verdicts({ method: 1 }, { method: 2 }, { method: '1' })).toEqual([true, false, false]);
  });

  const Pet = { ...object({ kind: string }), discriminator: { propertyName: 'kind' } };
  const child = (parent, properties) => ({ allOf: [parent, object(properties)] });
  const family = { Cat: child(ref('It'), { lives: string }), Dog: child(ref('It'), {}) };

  test('a parent may list the children that inherit from it', () => {
    const schemas = { It: { ...Pet, oneOf: [ref('Cat'), ref('Dog')] }, ...family };
    expect(() => read(schemas)).toThrow("lenient: ['discriminator']");
    const { verdicts } = read(schemas, { lenient });
    expect(verdicts({ kind: 'Cat', lives: '9' }, { kind: 'Cat' }, { kind: 'Dog' })).toEqual([
      true,
      false,
      true,
    ]);
  });

  test.each([
    ['OpenAPI', Pet],
    ['Swagger', { ...Pet, discriminator: 'kind' }],
  ])('a parent that lists none finds them, as %s writes it', (_, It) => {
    const { verdicts } = read({ It, ...family }, { lenient });
    expect(verdicts({ kind: 'Dog' }, { kind: 'It' }, { kind: 'Cat' }, { kind: 'Eel' })).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test('a child that has a copy of its parent in place imports', () => {
    const { verdicts, warnings } = read({ It: child(Pet, { lives: string }) }, { lenient });
    expect(verdicts({ kind: 'It', lives: '9' }, { lives: '9' })).toEqual([true, false]);
    expect(warnings).toEqual([]);
  });

  test('a member may hold its parent in a field', () => {
    const Cat = { allOf: [ref('It'), object({ friend: ref('It') }, [])] };
    const { verdicts } = read({ It: Pet, Cat }, { lenient });
    const withFriend = (kind) => ({ kind: 'Cat', friend: { kind } });
    expect(verdicts(withFriend('Cat'), withFriend('Eel'))).toEqual([true, false]);
  });
});

test('what an import notes for mocks stays out of an export', () => {
  const Pet = { ...object({ kind: string }), discriminator: { propertyName: 'kind' } };
  const It = object({
    cat: ref('Cat'),
    sibling: { ...ref('Cat'), properties: { name: string } },
    empty: { ...string, enum: [1] },
  });
  const { spec } = read({ It, Pet, Cat: { allOf: [ref('Pet')] } });
  const notes = /x-(tag|ignored|clash)/g;
  expect(new Set(JSON.stringify(spec).match(notes)).size).toBe(3);
  expect(JSON.stringify(toJsonSchema(spec))).not.toMatch(notes);
});
