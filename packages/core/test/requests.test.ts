import { describe, expect, it } from 'vitest';
import {
  compile,
  extend,
  intersection,
  is,
  list,
  map,
  nullable,
  omit,
  parse,
  parseSpec,
  partial,
  patch,
  pick,
  record,
  refine,
  SpecError,
  StructValidator,
  set,
  strict,
  strip,
  tagged,
  transform,
  tuple,
  union,
} from '../src/index.js';

const saved = (spec) => JSON.parse(JSON.stringify(spec));
const deep = { deep: true };
const Tree = {
  $: {
    defs: { Node: { id$: 'integer', 'size?': 'number default 1', next: '#Node', kids: '#Node[]' } },
    type: '#Node',
  },
};
const Pay = tagged('kind', { card: { last4$: 'string' }, cash: {} });

describe('patch', () => {
  it.each([
    ['stated', { 'a?': 'number default 1' }],
    ['implied', { a$: 'string = x|y' }],
    ['implied in a plain key', { a: 'string = x|y' }],
    ['behind a reference', { $: { defs: { A: 'number default 1' } }, 'a?': '#A' }],
    ['behind | null', { 'a?': nullable('string = x|y') }],
    ['behind a check', { 'a?': refine('number default 1', 'any', () => true) }],
    ['in a long form', { type: 'object', properties: { a: { type: 'number', default: 1 } } }],
    ['of an object', { 'a?': { $: { default: { b: 1 } }, b$: 'number' } }],
    ['of an array', { 'a?': 'string[] default []' }],
    ['under properties', { $: { properties: { a: 'number default 1' }, required: ['a', 'b'] } }],
    ['as a fallback', { $: { presence: { a: 'checked' } }, 'a?': { $: { fallback: 1 } } }],
  ])('fills no default that is %s', (_, spec) => {
    expect(parse({}, patch(spec))).toEqual({});
    expect(parse({ inner: {} }, patch({ inner$: spec }))).toEqual({ inner: {} });
  });

  it('reports a bad value that catch would have replaced', () => {
    expect(is({ a: 'x' }, patch({ a$: { $: { type: 'number', catch: 0 } } }))).toBe(false);
  });

  it('allows null only where it was allowed', () => {
    const Patch = patch({ a$: 'string', b: 'string', c$: nullable({ d$: 'string' }) });
    expect(is({ b: null, c: null }, Patch)).toBe(true);
    expect(is({ c: {} }, Patch)).toBe(true);
    expect(is({ a: null }, Patch)).toBe(false);
    expect(is({ c: { d: null } }, Patch)).toBe(false);
  });

  it('keeps the rules of arrays and of unions of objects, which are replaced whole', () => {
    const Patch = patch({ lines$: [{ sku$: 'string', 'qty?': 'number default 1' }], pay$: Pay });
    expect(parse({ lines: [{ sku: 'a' }] }, Patch)).toEqual({ lines: [{ sku: 'a', qty: 1 }] });
    expect(is({ pay: { kind: 'cash' } }, Patch)).toBe(true);
    for (const body of [{ lines: [] }, { lines: [{}] }, { pay: { kind: 'card' } }])
      expect(is(body, Patch)).toBe(false);
  });

  it('follows recursion, with the items of an array whole', () => {
    const Patch = saved(patch(Tree));
    expect(parse({ next: { next: {} } }, Patch)).toEqual({ next: { next: {} } });
    expect(is({ next: { kids: [{}] } }, Patch)).toBe(false);
    expect(parse({ kids: [{ id: 1 }] }, Patch)).toEqual({ kids: [{ id: 1, size: 1 }] });
  });

  it("patches a record's values and an intersection's members", () => {
    expect(is({ x: {} }, patch(record({ a$: 'string' })))).toBe(true);
    expect(is({}, patch(intersection({ a$: 'string' }, { b$: 'string' })))).toBe(true);
  });

  it("keeps a field's checks and transforms, and the policy for unknown keys", () => {
    const even = refine('number', 'even', (n) => n % 2 === 0);
    const Patch = patch(strict({ a$: even, b$: transform('string', Number) }));
    expect(parse({ a: 2, b: '3' }, Patch)).toEqual({ a: 2, b: 3 });
    expect(is({ a: 1 }, Patch)).toBe(false);
    expect(is({ c: 1 }, Patch)).toBe(false);
  });

  it.each([
    [refine({ a$: 'string' }, 'any', () => true), 'cannot apply a check to part of an object'],
    [
      { a$: { b$: transform({ c$: 'string' }, String) } },
      'at a.b: patch() cannot apply a transform',
    ],
    [{ $: { if: { a$: 'string' }, then: { b$: 'string' } }, a: 'any' }, 'cannot apply $.if'],
    [Pay, 'patch each member'],
    [list({ a$: 'string' }), 'expects an object spec'],
    ['string', 'expects an object spec'],
    [{ a$: '#Later' }, 'give patch() the spec that holds the defs'],
  ])('refuses what has no sound patch: %j', (spec, message) => {
    expect(() => patch(spec)).toThrow(SpecError);
    expect(() => patch(spec)).toThrow(message);
  });
});

describe('strip and strict', () => {
  const A = { a$: 'number' };
  const extra = { a: 1, isAdmin: true };
  const clean = { a: 1 };
  const checked = refine(A, 'any', () => true);

  it.each([
    ['a field', { x$: A }, (x) => ({ x })],
    ['a plain key', { x: A }, (x) => ({ x })],
    ['an array', [A], (x) => [x]],
    ['a tuple', tuple('null', A), (x) => [null, x]],
    ['a record', record(A), (x) => ({ any: x })],
    ['a map', map('string', A), (x) => new Map([['k', x]])],
    ['a set', set(A), (x) => new Set([x])],
    ['a union', { x$: union('string', { b$: 'string' }, A) }, (x) => ({ x })],
    ['a oneOf', { $: { oneOf: [{ b$: 'string' }, A] } }, (x) => x],
    ['a case', tagged('k', { one: { x$: A }, two: {} }), (x) => ({ k: 'one', x })],
    ['a reference', { $: { defs: { A } }, x$: '#A[]' }, (x) => ({ x: [x] })],
    ['a check', { x$: checked }, (x) => ({ x })],
    ['a transform', { x$: transform(A, (x) => x) }, (x) => ({ x })],
    ['properties without a type', { $: { properties: { x: A } } }, (x) => ({ x })],
    ['a compiled spec', { x$: compile(A) }, (x) => ({ x })],
    ['recursion', Tree, ({ a, ...x }) => ({ id: a, size: 1, next: { id: a, size: 1, ...x } })],
  ])('reach through %s with deep', (_, spec, around) => {
    expect(parse(around(extra), strip(spec, deep))).toEqual(around(clean));
    expect(is(around(extra), strict(spec, deep))).toBe(false);
    expect(is(around(clean), strict(spec, deep))).toBe(true);
  });

  it.each([
    [
      'an intersection',
      intersection({ x$: A }, { x$: { b$: 'number' }, y$: 'number' }),
      { x: { a: 1, b: 2 }, y: 3 },
    ],
    ['a base beside cases', intersection({ x$: A }, Pay), { x: clean, kind: 'card', last4: '1' }],
    ['a later member', union({ x$: A }, { x$: { b: 'any' }, y$: 'number' }), { x: { b: 2 }, y: 3 }],
    ['required', { $: { required: ['y'] }, x$: A }, { x: clean, y: 3 }],
    ['then', { $: { if: { x$: 'any' }, then: { y$: 'number' } }, x$: A }, { x: clean, y: 3 }],
    ['a pipe', { $: { steps: [{ pipe: { y$: 'number' } }] }, x$: A }, { x: clean, y: 3 }],
    ['a pattern', { $: { patternProperties: { '^y': 'number' } }, x$: A }, { x: clean, y1: 3 }],
    ["a nested 'object'", { x$: A, y$: 'object' }, { x: clean, y: { any: 1 } }],
  ])('know the keys of %s', (_, spec, value) => {
    const posted = { ...value, isAdmin: true, x: { ...value.x, isAdmin: true } };
    expect(parse(posted, saved(strip(spec, deep)))).toEqual(value);
    expect(is(value, saved(strict(spec, deep)))).toBe(true);
    expect(is({ ...value, isAdmin: true }, strict(spec, deep))).toBe(false);
    expect(is({ ...value, x: posted.x }, strict(spec, deep))).toBe(false);
  });

  it('keeps the keys of every member that fits, and fills only the defaults of the first', () => {
    const Either = strip(union(A, { a$: 'number', b$: 'string', 'c?': 'number default 1' }));
    expect(parse({ ...extra, b: 'x' }, Either)).toEqual({ a: 1, b: 'x' });
    expect(parse({ ...extra, b: 0 }, Either)).toEqual(clean);
  });

  it("drops the keys of a tagged union's other cases", () => {
    const posted = { a: 1, kind: 'cash', last4: 0 };
    expect(parse(posted, strip(Pay))).toEqual({ kind: 'cash' });
    expect(parse(posted, strip(intersection(A, Pay)))).toEqual({ a: 1, kind: 'cash' });
  });

  it('strips only the outermost object without deep', () => {
    for (const spec of [{ x$: A }, nullable({ x$: A }), strict({ x$: A })])
      expect(parse({ x: extra, y: 1 }, strip(spec))).toEqual({ x: extra });
    const Later = { $: { defs: { A } }, y$: strip({ x$: '#A' }) };
    expect(parse({ y: { x: extra, z: 1 } }, Later)).toEqual({ y: { x: extra } });
  });

  it('leaves the non-empty rule as it was, wherever the result stands', () => {
    const cases = [
      [{ x: A }, {}],
      [{ $: { minProperties: 1 }, x: A }, {}],
      [[A], []],
      [list(A), []],
      [list(A, { minItems: 1 }), []],
    ];
    for (const [spec, x] of cases) {
      for (const key of ['x$', 'x?'])
        expect(is({ x }, { [key]: strip(spec, deep) })).toBe(is({ x }, { [key]: spec }));
    }
    const Lines = { type: 'array', items: A, default: [] };
    expect(parse({}, { 'x?': strict(Lines, deep) })).toEqual({ x: [] });
  });

  it('work as the callback of map', () => {
    expect([A, A].map(strict)).toEqual([strict(A), strict(A)]);
    expect([A, A].map(strip)).toEqual([strip(A), strip(A)]);
  });

  it.each([
    [() => strip('string'), 'strip() expects an object spec'],
    [() => strict('string[]', deep), 'strict() found no object'],
    [() => strict(A, { depe: true }), 'did you mean deep?'],
    [() => strip(A, true), 'expects { deep } as options'],
    [() => strip(A, { deep: 1 }), 'true or false'],
    [() => strict({ x$: '#A' }, deep), 'give strict() the spec that holds the defs'],
  ])('refuse bad arguments: %s', (call, message) => {
    expect(call).toThrow(message);
  });
});

describe('a compiled spec', () => {
  const User = { id$: 'integer', 'role?': 'string = member|admin' };

  it.each([
    ['itself', compile],
    ['compiled again', (spec) => compile(compile(spec))],
    ['saved as JSON', (spec) => saved(compile(spec))],
  ])('stands for its spec: %s', (_, make) => {
    const places = [
      (spec) => spec,
      (spec) => ({ a$: spec, b: [spec], 'c?': { type: 'array', items: spec } }),
      (spec) => ({ type: 'object', properties: spec }),
      (spec) => tagged('kind', { a: spec }),
      (spec) => strict(union(spec, 'null')),
      (spec) => pick(spec, ['id']),
      (spec) => omit({ $: { base: spec } }, ['id']),
      (spec) => extend(spec, spec),
      ...[list, record, nullable, partial, patch, strict, strip],
    ];
    for (const place of places)
      expect(parseSpec(place(make(User)))).toEqual(parseSpec(place(User)));
    expect(parse({}, { 'a?': nullable(make('string = x|y')) })).toEqual({ a: 'x' });
    expect(is({ a: [] }, { 'a?': make(['string']) })).toBe(true);
    expect(() => StructValidator.validate({}, make(User))).toThrow('Missing required field: id');
  });

  it('leaves its options behind', () => {
    expect(() => parse('1', compile('number', { coerce: true }))).toThrow('expected a number');
  });

  it('is a SpecError if it holds itself', () => {
    const loop = { '~standard': { vendor: 'plainspec' }, spec: null };
    loop.spec = loop;
    expect(() => parseSpec(loop)).toThrow(SpecError);
  });
});

describe('refine with needs', () => {
  const Form = { name$: 'string', password$: 'string', confirm$: 'string' };
  const same = (needs) =>
    refine(Form, 'same', (form) => form.password === form.confirm, { needs, path: ['confirm'] });

  it('reports its issue beside those of the other fields', () => {
    const { error } = compile(same(['password', 'confirm'])).safeParse({
      password: 'a',
      confirm: 'b',
    });
    expect(error.issues.map(({ path }) => path)).toEqual([['name'], ['confirm']]);
  });

  it('still does so under strip', () => {
    const Stripped = compile(strip(same(['password', 'confirm']), deep));
    expect(Stripped.safeParse({ password: 'a', confirm: 'b' }).error.issues).toHaveLength(2);
  });

  it.each([['password'], [[]], [[1]]])('refuses %j', (needs) => {
    expect(() => same(needs)).toThrow('one or more field names');
  });
});

it.each(['string?', 'string(1..)?', 'number[] ?'])('tells %s about the suffix of a key', (text) => {
  expect(() => parseSpec({ a: text })).toThrow("put it on the key: 'key?'");
});
