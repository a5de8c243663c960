import { inspect } from 'node:util';
import { compile, is, parse, SpecError, safeParse, validate } from '@plainspec/core';
import { printDraft } from '@plainspec/core/internal';
import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { openDocument } from '../src/from/open.js';
import { policyOf } from '../src/from/options.js';
import { readDraft } from '../src/from/read-tree.js';
import { fromJsonSchema, toJsonSchema } from '../src/index.js';
import { runs, schemas, values } from './random.js';

const calls = vi.hoisted(() => ({ printed: 0, read: 0 }));

vi.mock('../../core/src/language/print-spec.js', async (original) => {
  const module = await original<typeof import('../../core/src/language/print-spec.js')>();
  const printSpec = (tree) => {
    calls.printed++;
    return module.printSpec(tree);
  };
  return { ...module, printSpec };
});

vi.mock('../../core/src/language/read-spec.js', async (original) => {
  const module = await original<typeof import('../../core/src/language/read-spec.js')>();
  const readSpec = (spec) => {
    calls.read++;
    return module.readSpec(spec);
  };
  return { ...module, readSpec };
});

beforeEach(() => void Object.assign(calls, { printed: 0, read: 0 }));

const schema = () => ({
  title: 'User',
  type: 'object',
  properties: {
    id: { type: 'integer' },
    home: { type: 'object', properties: { at: { const: [1] } }, examples: [{ at: [1] }] },
  },
  required: ['id'],
});

const PRINTED = {
  $: { title: 'User' },
  id$: 'integer',
  'home?': { $: { examples: [{ at: [1] }] }, 'at?': { $: { const: [1] } } },
};

const imported = () => fromJsonSchema(schema()) as Record<string, never>;
const saved = (spec) => JSON.parse(JSON.stringify(spec));

test('verdicts and valid data need the spec neither printed nor read', () => {
  const user = compile(imported());
  for (let round = 0; round < 40; round++) {
    expect([user.is({ id: 1 }), user.is({ id: 1.5 })]).toEqual([true, false]);
  }
  const data = { id: 1 };
  expect(is({}, imported())).toBe(false);
  expect(validate(data, imported())).toBe(data);
  expect(parse(data, imported())).toBe(data);
  expect(calls).toEqual({ printed: 0, read: 0 });
});

test('the first issue has the spec printed and read, once', () => {
  const user = compile(imported());
  expect(user.safeParse({}).error?.issues).toMatchObject([{ path: ['id'] }]);
  expect(() => user.validate({ id: 'one' })).toThrow('id');
  expect(calls).toEqual({ printed: 1, read: 1 });
});

test('defaults are filled and text is coerced on the first use', async () => {
  const paged = { type: 'object', properties: { page: { type: 'integer', default: 1 } } };
  expect(parse({}, fromJsonSchema(paged))).toEqual({ page: 1 });
  expect(await compile(fromJsonSchema(paged)).parseAsync({})).toEqual({ page: 1 });
  const form = new URLSearchParams('id=2');
  expect(parse(form, imported(), { coerce: 'form' })).toEqual({ id: 2 });
});

test.each([
  ['JSON.stringify', saved],
  ['structuredClone', structuredClone],
  ['a spread', (spec) => ({ ...spec })],
  ['an assertion', (spec) => spec],
  ['a frozen spec', Object.freeze],
])('%s sees the whole spec', (_, look) => {
  expect(look(imported())).toStrictEqual(PRINTED);
});

test('console.log shows the whole spec', () => {
  const shown = inspect(PRINTED, { depth: null });
  expect(inspect(imported(), { depth: null })).toBe(shown);
  expect(inspect(Object.freeze(imported()), { depth: null })).toBe(shown);
});

test('a spec that has been looked into has only ordinary properties', () => {
  const spec = imported();
  expect(spec.id$).toBe('integer');
  expect(Object.getOwnPropertyDescriptors(spec)).toEqual(Object.getOwnPropertyDescriptors(PRINTED));
  expect(Object.getOwnPropertySymbols(spec)).toEqual([]);
});

test.each([
  ['sets a key', (spec) => Object.assign(spec, { id$: 'string' })],
  ['adds a key', (spec) => Object.assign(spec, { name$: 'string' })],
  ['deletes a key', (spec) => delete spec.id$],
  ['swaps a key', (spec) => delete spec.id$ && Object.assign(spec, { name$: 'string' })],
  ['redefines a key', (spec) => Object.defineProperty(spec, 'id$', { value: 'string' })],
  ['changes an inner value', (spec) => spec['home?']['at?'].$.const.push(2)],
])('an edit before the first use counts, if it %s', (_, edit) => {
  const [spec, plain] = [imported(), saved(PRINTED)];
  edit(spec);
  edit(plain);
  const data = [{}, { id: 1 }, { id: 'a' }, { id: 1, home: { at: [1] } }];
  const verdicts = (one) => data.map((value) => is(value, one));
  expect(verdicts(spec)).toEqual(verdicts(plain));
  expect(verdicts(spec)).not.toEqual(verdicts(PRINTED));
  expect(spec).toEqual(plain);
});

test('an edit after the first use changes no issue', () => {
  const spec = imported();
  expect(is({ id: 1 }, spec)).toBe(true);
  Object.assign(spec, { id$: 'string' });
  expect(safeParse({ id: 'a' }, spec).error?.issues).toMatchObject([{ expected: 'an integer' }]);
});

test('a frozen spec refuses an edit', () => {
  const spec = Object.freeze(imported());
  expect(() => Object.assign(spec, { id$: 'string' })).toThrow(TypeError);
  expect(spec).toEqual(PRINTED);
});

test('a change to the schema after its import changes nothing', () => {
  const given = schema();
  const spec = fromJsonSchema(given);
  given.properties.home.properties.at.const.push(2);
  given.properties.home.examples[0]?.at.push(2);
  given.required.push('home');
  expect(is({ id: 1, home: { at: [1] } }, spec)).toBe(true);
  expect(spec).toEqual(PRINTED);
});

const chain = (length) =>
  Object.fromEntries(
    Array.from({ length }, (_, at) => [
      `d${at}`,
      at === length - 1 ? {} : { $ref: `#/$defs/d${at + 1}`, not: { const: at } },
    ]),
  );

test.each([
  ['an instance of a class', { 'x-link': new URL('https://example.com') }],
  ['a symbol', { examples: [Symbol()] }],
  ['a long chain of references', { $ref: '#/$defs/d0', $defs: chain(700) }],
])('a spec with %s is refused on its first use, as a saved one is', (_, keywords) => {
  expect(() => is({ id: 1 }, fromJsonSchema({ ...schema(), ...keywords }))).toThrow(SpecError);
});

test('an imported spec has the keys, verdicts, outputs, issues and export of its saved copy', () => {
  const extra = { type: fc.constant(['string', 'null']), default: fc.constant(null) };
  const roots = schemas({ unevaluated: true, extra }).chain((root) => {
    const { $defs, ...rest } = root;
    const refers = JSON.stringify(rest).includes('$ref');
    const field = { type: ['string', 'null'], default: null };
    const object = (properties) => ({ type: 'object', properties, ...(refers && { $defs }) });
    return fc.constantFrom(
      root,
      refers ? root : rest,
      object({ a: rest }),
      object({ a: { ...rest, type: ['string', 'null'] }, b: field }),
      { ...rest, ...object({ a: { type: ['integer', 'null'], default: 1 } }) },
    );
  });
  let deferred = 0;
  const property = fc.property(roots, values, (root, data) => {
    const copy = saved(printDraft(readDraft(openDocument(root, {}, policyOf({})))));
    const { printed } = calls;
    const spec = fromJsonSchema(root);
    if (calls.printed === printed) deferred++;
    expect(Object.keys(spec)).toEqual(Object.keys(copy));
    const results = (one) => [
      data.map((value) => is(value, one)),
      data.map((value) => {
        const { data: output, error } = safeParse(value, one);
        return [output, error?.issues];
      }),
      toJsonSchema(one),
    ];
    expect(results(spec)).toEqual(results(copy));
    expect(spec).toEqual(copy);
  });
  fc.assert(property, runs(120));
  expect(deferred).toBeGreaterThan(70);
});
