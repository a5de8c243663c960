import { describe, expect, test } from 'vitest';
import { object, read, ref, string } from './api.js';

const closed = (schema) => ({ ...schema, additionalProperties: false });

describe('a closed schema that extends a closed one', () => {
  const lenient = ['inheritance'];
  const Base = closed(object({ id: string }));
  const own = object({ name: string });
  const both = { id: '1', name: 'a' };

  describe.each([
    ['in a member', { allOf: [ref('Base'), closed(own)] }],
    ['beside the allOf', closed({ ...own, allOf: [ref('Base')] })],
    ['in an open member', { allOf: [ref('Base'), own] }],
    ['in a grandparent', closed({ type: 'object', allOf: [ref('Middle')] })],
  ])('with its fields %s', (_, It) => {
    const schemas = { It, Base, Middle: { allOf: [ref('Base'), closed(own)] } };

    test('accepts nothing by the standard, and that is a warning', () => {
      const { verdicts, warnings } = read(schemas);
      expect(verdicts(both, { id: '1' })).toEqual([false, false]);
      expect(warnings[0].message).toMatch(/false forbids \w+, .*lenient: \['inheritance'\]/);
    });

    test('takes the fields of all, and no others', () => {
      const { verdicts, warnings } = read(schemas, { lenient });
      expect(verdicts(both, { ...both, x: 1 }, { name: 'a' })).toEqual([true, false, false]);
      expect(warnings).toEqual([]);
    });
  });

  test('leaves the parent closed where it stands alone, and so are nested objects', () => {
    const It = { allOf: [ref('Base'), object({ base: ref('Base'), inner: closed(own) }, [])] };
    const { verdicts } = read({ It, Base }, { lenient });
    const id = '1';
    expect(verdicts({ id, base: { id } }, { id, base: both }, { id, inner: both })).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('stays open, with a warning, if a union adds fields', () => {
    const It = { allOf: [ref('Base'), own, { anyOf: [object({ a: string }), object({})] }] };
    const { verdicts, places } = read({ It, Base }, { lenient });
    expect([verdicts({ ...both, x: 1 }), places]).toEqual([[true], ['It']]);
  });

  test('is read as by the standard where no field is forbidden', () => {
    const schemas = { It: { allOf: [ref('Base'), object({ id: { minLength: 1 } })] }, Base };
    expect(read(schemas, { lenient }).spec).toEqual(read(schemas).spec);
    expect(read(schemas).warnings).toEqual([]);
  });

  test('is picked by the tag that it inherits', () => {
    const It = { ...Base, discriminator: { propertyName: 'id', mapping: { a: 'A', b: 'B' } } };
    const child = { allOf: [ref('It'), closed(own)] };
    const { verdicts } = read({ It, A: child, B: structuredClone(child) }, { lenient: true });
    expect(verdicts({ ...both, id: 'a' }, both, { id: 'a' })).toEqual([true, false, false]);
  });
});

describe('a parent whose other keys have a type', () => {
  const lenient = ['inheritance'];
  const Base = { ...object({ id: string }), additionalProperties: { type: 'object' } };
  const schemas = (field) => ({ It: { allOf: [ref('Base'), object({ field })] }, Base });

  test("gives way, with a warning, to a child's field of another type", () => {
    const value = { id: '1', field: 'a' };
    const standard = read(schemas(string));
    expect(standard.verdicts(value)).toEqual([false]);
    expect(standard.places).toEqual(['Base/additionalProperties']);
    const { verdicts, places } = read(schemas(string), { lenient });
    expect(verdicts(value, { ...value, field: 1 })).toEqual([true, false]);
    expect(places).toEqual(['It']);
  });

  test('stays as it is for a field that it allows', () => {
    const { verdicts, warnings } = read(schemas({ type: 'object' }), { lenient });
    expect([verdicts({ id: '1', field: {}, other: 1 }), warnings]).toEqual([[false], []]);
  });
});

describe('a union of children without a discriminator of its own', () => {
  const lenient = ['discriminator'];
  const child = (properties) => ({ allOf: [ref('Pet'), object(properties, [])] });
  const family = (mapping?) => ({
    Pet: { ...object({ kind: string }), discriminator: { propertyName: 'kind', mapping } },
    Cat: child({ lives: string }),
    Dog: child({ bark: string }),
    Eel: child({}),
  });
  const oneOf = [ref('Cat'), ref('Dog')];

  test("follows the parent's", () => {
    const { verdicts } = read({ It: { oneOf }, ...family() }, { lenient });
    expect(verdicts({ kind: 'Cat' }, { kind: 'Cat', lives: 9 }, { kind: 'Eel' })).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('follows its mapping, and may list the parent too', () => {
    const It = { oneOf: [ref('Pet'), ...oneOf] };
    const { verdicts } = read({ It, ...family({ cat: 'Cat', eel: 'Eel' }) }, { lenient });
    expect(verdicts({ kind: 'cat' }, { kind: 'eel' }, { kind: 'Cat' })).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('needs no tag if a member is no child', () => {
    const { verdicts } = read({ It: { oneOf: [ref('Cat'), string] }, ...family() }, { lenient });
    expect(verdicts({ kind: 'any' })).toEqual([true]);
  });
});
