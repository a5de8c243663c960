import { ConversionError, record, refine, tagged } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { toZodSource } from '../src/index.js';

/** The root's expression, on one line. */
function written(spec, options = {}) {
  const source = toZodSource(spec, { plain: true, ...options });
  const [, expression] = /^export const Schema = (.*?);\nexport type/ms.exec(source);
  return expression
    .replace(/\s*\n\s*\./g, '.')
    .replace(/,?\n\s*([\])])/g, '$1')
    .replace(/,?\n\s*\}/g, ' }')
    .replace(/([[(])\n\s*/g, '$1')
    .replace(/\n\s*/g, ' ');
}

function findingsOf(spec, options = {}) {
  const found = { warnings: [], losses: [] };
  toZodSource(spec, {
    plain: true,
    onWarning: ({ kind, path }) => found.warnings.push([kind, ...path]),
    onLoss: ({ path }) => found.losses.push(path),
    ...options,
  });
  return found;
}

const defs = {
  Base: { id$: 'string', 'title?': 'string' },
  Closed: { $: { allOf: ['#Base'], unevaluatedProperties: false } },
  Dated: { at$: 'iso-date' },
  Maybe: { $: { anyOf: [{ id$: 'string' }, 'null'] } },
};
const allOf = (...members) => ({ $: { defs, allOf: members } });
const Even = refine('integer', 'even', (n) => n % 2 === 0);

describe('a plain module', () => {
  test.each([
    ['integer', 'z.int()'],
    ['integer(-2147483648..2147483647)', 'z.int32()'],
    [{ $: { type: 'integer', minimum: 0, maximum: 2 ** 63 } }, 'z.int().min(0)'],
    ['email', 'z.email()'],
    ['uuid', 'z.uuid()'],
    [{ $: { type: 'uuid', examples: ['12345678-1234-0234-1234-123456789012'] } }, 'z.guid()'],
    [{ $: { type: 'string', format: 'uri' } }, 'z.url()'],
    [{ $: { type: 'string', format: 'date-time' } }, 'z.iso.datetime({ offset: true })'],
    [{ $: { type: 'string', format: 'uri-template' } }, 'uriTemplate'],
    [{ $: { enum: ['a', 'b', null] } }, "z.enum(['a', 'b']).nullable()"],
    [record('boolean'), 'z.record(z.string(), z.boolean())'],
    [record("'a' | 'b'", 'null'), "z.partialRecord(z.enum(['a', 'b']), z.null())"],
    [
      tagged('kind', { a: {}, b: {} }),
      "z.discriminatedUnion('kind', [z.looseObject({ kind: z.literal('a') }), z.looseObject({ kind: z.literal('b') })])",
    ],
    [
      { $: { type: 'string[]', uniqueItems: true } },
      "z.array(z.string()).refine(isUnique, 'Expected unique items')",
    ],
    [allOf('#Base', { size$: 'number' }), 'Base.extend({ size: z.number() })'],
    [allOf('#Base', '#Dated'), 'Base.extend(Dated.shape)'],
    [allOf('#Base', { title$: 'any' }), 'Base.required({ title: true })'],
    [allOf('#Base', { id$: "'a'" }), "Base.extend({ id: z.literal('a') })"],
    [allOf('#Closed', { id$: "'a'" }), "Closed.extend({ id: z.literal('a') })"],
    [allOf('#Maybe', { size$: 'number' }), 'Maybe.unwrap().extend({ size: z.number() })'],
    [allOf('string(1..) | null', 'string(..9) | null'), 'z.string().min(1).max(9).nullable()'],
    [{ $: { defs, allOf: ['#Base'], unevaluatedProperties: false } }, 'z.strictObject(Base.shape)'],
  ])('writes %j as %s', (spec, expression) => {
    expect(written(spec)).toBe(expression);
  });

  test.each([
    ['integer', 'z.number().int()'],
    ['email', 'z.string().email()'],
    [{ a$: 'ipv4' }, "z.object({ a: z.string().ip({ version: 'v4' }) }).passthrough()"],
    [{ $: { type: 'string', message: 'No' } }, "z.string({ message: 'No' })"],
  ])('writes %j for Zod 3 as %s', (spec, expression) => {
    expect(written(spec, { zodVersion: '3' })).toBe(expression);
  });

  test('has a description once, even in a type that is written out, and no example', () => {
    const label = { $: { type: 'string', description: 'Its name', examples: ['oak'] } };
    const tree = { $: { defs: { Tree: { label$: label, 'kids?': '#Tree[]' } }, type: '#Tree' } };
    const source = toZodSource(tree, { plain: true });
    expect(source.match(/Its name|oak/g)).toEqual(['Its name']);
  });

  test('extends and discriminates in a recursive family, whichever member is named first', () => {
    const member = (kind) => ({ $: { allOf: ['#Base', { kind$: `'${kind}'` }] } });
    const family = { Cat: member('cat'), Dog: member('dog'), Base: { 'friend?': '#Pet' } };
    const spec = { $: { defs: { ...family, Pet: '#Cat | #Dog' }, type: '#Cat' } };
    const source = toZodSource(spec, { plain: true });
    expect(source).toContain("Dog = Base.extend({ kind: z.literal('dog') })");
    expect(source).toContain("Pet = z.discriminatedUnion('kind', [Cat, Dog])");
  });

  test('gives way where the root has the name of one of its functions', () => {
    const spec = { $: { type: 'string[]', uniqueItems: true } };
    expect(toZodSource(spec, { plain: true, name: 'isUnique' })).toContain(
      'export const isUnique2',
    );
  });
});

describe('warnings', () => {
  test('name each place, also where two places share a node', () => {
    expect(findingsOf({ a$: 'email', b$: 'email[]', c$: 'integer(0..9)' }).warnings).toEqual([
      ['email', 'a'],
      ['email', 'b', '*'],
    ]);
  });

  test('name a place in a definition once, however often it is used', () => {
    const spec = { $: { defs: { Id: 'uuid' } }, a$: '#Id', b$: '#Id' };
    expect(findingsOf(spec).warnings).toEqual([['uuid', '$', 'defs', 'Id']]);
  });

  test('are not given for an exact module', () => {
    expect(findingsOf('email', { plain: false }).warnings).toEqual([]);
  });
});

describe('a rule that is left out', () => {
  test('throws with its path, unless onLoss is given', () => {
    expect(() => written({ size$: Even })).toThrow(ConversionError);
    expect(() => written({ size$: Even })).toThrow(/size.*the check even/s);
    expect(findingsOf({ size$: Even }).losses).toEqual([['size']]);
  });

  test.each([
    [{ $: { type: 'number', not: Even } }, 'z.number()'],
    [{ $: { oneOf: [Even, 'number(0..)'] } }, 'z.union([z.int(), z.number().min(0)])'],
    [{ $: { type: 'number', if: Even, then: 'number(0..)' } }, 'z.number()'],
  ])('takes with it what would then reject more', (spec, expression) => {
    expect(written(spec, { onLoss() {} })).toBe(expression);
  });
});
