import {
  ConversionError,
  type Infer,
  is,
  parse,
  parseSpec,
  refine,
  safeParse,
} from '@plainspec/core';
import * as s from 'superstruct';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import { fromSuperstruct, toSuperstruct } from '../src/index.js';

/** The names of the code in a spec that an export would have to report. */
function codeIn(value): string[] {
  if (typeof value === 'function') return ['function'];
  if (typeof value !== 'object' || value === null || value.residual) return [];
  if (typeof value.check === 'function') return [value.name];
  return Object.values(value).flatMap(codeIn);
}

const saved = (spec) => JSON.parse(JSON.stringify(spec));

function expectAgreement(struct, spec, values) {
  const verdicts = values.map((value) => {
    const [error, output] = s.validate(value, struct, { coerce: true });
    const result = safeParse(value, spec);
    expect([value, result.success]).toEqual([value, !error]);
    if (!error) expect(result.data).toEqual(output);
    return !error;
  });
  return new Set(verdicts);
}

const A = s.object({ a: s.number(), b: s.optional(s.string()) });
const objects = [{}, { a: 1 }, { a: 1, b: 'x' }, { b: 'x' }, { a: 1, c: true }, { a: '1' }, []];
const Tree = s.object({ name: s.string(), kids: s.array(s.lazy(() => Tree)) });
const Json = s.lazy(() => s.union([s.number(), s.array(Json), s.record(s.string(), Json)]));
class Custom {}

// Each case is a struct and values on both sides of it, under the name of the export that it shows.
const data = {
  any: [s.any(), [1]],
  unknown: [s.unknown(), [1]],
  never: [s.never(), [1]],
  string: [s.string(), ['a', 1]],
  number: [s.number(), [1.5, Infinity, NaN]],
  integer: [s.integer(), [2 ** 53, 1.5]],
  boolean: [s.boolean(), [true, 0]],
  bigint: [s.bigint(), [1n, 1]],
  date: [s.date(), [new Date(0), new Date(NaN)]],
  func: [s.func(), [Math.abs, {}]],
  regexp: [s.regexp(), [/a/, 'a']],
  instance: [s.instance(Error), [new TypeError('x'), {}]],
  literal: [
    s.tuple([s.literal('a`,"'), s.literal(1n), s.literal(null)]),
    [
      ['a`,"', 1n, null],
      ['a`,"', 1, null],
    ],
  ],
  enums: [s.enums(['1', 1, 'a,b', '__proto__']), ['1', 1, 'a,b', '__proto__', 'a']],
  array: [s.array(s.optional(s.number())), [[], [1, undefined], ['a']]],
  tuple: [
    s.tuple([s.string(), s.defaulted(s.number(), 1), s.optional(s.number())]),
    [['a'], ['a', 2, 3], [], ['a', 1, 2, 3]],
  ],
  object: [A, objects],
  type: [
    s.type({ a: s.number(), constructor: s.optional(s.string()) }),
    [{ a: 1 }, { a: 1, constructor: 'c' }],
  ],
  record: [s.record(s.enums(['a', 'b']), s.number()), objects],
  map: [s.map(s.string(), A), [new Map([['k', { a: 1 }]]), new Map([[1, { a: 1 }]])]],
  set: [s.set(s.number()), [new Set([1]), new Set(['a'])]],
  union: [s.union([A, s.nullable(s.string())]), [...objects, 'a', 1]],
  intersection: [
    s.intersection([s.type({ b: s.string() }), A, s.record(s.string(), s.any())]),
    objects,
  ],
  optional: [s.optional(s.string()), ['a', 1]],
  nullable: [s.nullable(A), objects],
  lazy: [
    s.tuple([Tree, Json]),
    [
      [{ name: 'a', kids: [{ name: 'b', kids: [] }] }, [{ a: [1] }]],
      [{ name: 'a', kids: [{}] }, 1],
      [{ name: 'a', kids: [] }, [{ a: ['x'] }]],
    ],
  ],
  min: [s.min(s.number(), 0.1, { exclusive: true }), [0.1, 0.10000000000000002, Infinity]],
  max: [s.max(s.date(), new Date(1234)), [new Date(1234), new Date(1235)]],
  size: [
    s.object({ a: s.size(s.string(), 1), b: s.size(s.number(), 1, 2) }),
    [
      { a: 'a', b: 2 },
      { a: '😀', b: 2 },
      { a: 'a', b: 3 },
    ],
  ],
  pattern: [s.pattern(s.string(), /^[a-c]\/.$/i), ['A/x', 'd/x', 'a/😀']],
  empty: [s.empty(s.array()), [[], [1]]],
  nonempty: [s.nonempty(s.set()), [new Set(), new Set([1])]],
  defaulted: [
    s.defaulted(s.object({ a: s.number(), b: s.defaulted(s.string(), 'z') }), { a: 5 }),
    objects,
  ],
  trimmed: [s.trimmed(s.size(s.string(), 1, 2)), [' ab ', '  ']],
  deprecated: [s.object({ a: s.deprecated(s.number(), () => {}) }), objects],
  assign: [s.assign(A, s.object({ c: s.boolean() })), objects],
  pick: [s.pick(A, ['a']), objects],
  omit: [s.omit(A, ['a']), objects],
  partial: [s.partial(A), objects],
};

const code = {
  refine: [s.refine(s.size(s.number(), 0, 9), 'even', (n) => n % 2 === 0), [2, 3, 10]],
  define: [s.define('short', (value) => value?.length < 2), ['a', [], 'ab']],
  coerce: [s.coerce(s.min(s.number(), 2), s.literal('five'), () => 5), ['five', 'six', 2, 1]],
  dynamic: [s.dynamic((value) => (value?.a ? A : s.string())), [...objects, 'a']],
};

test('the cases cover every export of Superstruct that makes a struct', () => {
  // `struct` is the old name of `define`.
  const others = ['Struct', 'StructError', 'assert', 'create', 'is', 'mask', 'validate', 'struct'];
  expect([...Object.keys(data), ...Object.keys(code), ...others].sort()).toEqual(
    Object.keys(s)
      .filter((name) => !['default', 'module.exports'].includes(name))
      .sort(),
  );
});

test.each(Object.entries(data))(
  '%s becomes data that agrees, even after JSON',
  (name, [struct, values]) => {
    const spec = fromSuperstruct(struct);
    expect(codeIn(spec)).toEqual([]);
    const verdicts = expectAgreement(struct, spec, [...values, undefined, null]);
    expect(verdicts.size).toBe(['any', 'unknown', 'never'].includes(name) ? 1 : 2);
    expectAgreement(struct, saved(spec), [...values, undefined, null]);
  },
);

test.each(Object.entries(code))('%s stays code that agrees', (_name, [struct, values]) => {
  const spec = fromSuperstruct(struct);
  expect(codeIn(spec)).toHaveLength(1);
  expect(expectAgreement(struct, spec, [...values, undefined, null]).size).toBe(2);
});

describe('what closures hide', () => {
  const endless = () =>
    s.object({ a: s.optional(s.lazy(endless)), b: s.optional(s.lazy(endless)) });
  const nest = (leaf) => Array.from({ length: 8 }).reduce((a) => ({ a }), leaf);
  const sibling = (context) => context.branch.at(-2);

  test.each([
    [
      'a refinement that passes every probe',
      s.refine(s.string(), 'x', (text) => text !== 'secret'),
      ['secret', 'a'],
    ],
    ['define with the name of a type', s.define('string', (value) => value === 1), [1, 'a']],
    [
      'define with the name bigint',
      s.define('bigint', (value) => typeof value === 'bigint' && value > 0n),
      [1n, 0n],
    ],
    ['refine with the name min', s.refine(s.number(), 'min', (n) => n > 5 || n === 1), [1, 2, 6]],
    ['a class that is not global', s.instance(Custom), [new Custom(), {}]],
    ['a literal object', s.literal(Math), [Math, {}]],
    [
      'a coercion under a default',
      s.defaulted(
        s.coerce(s.number(), s.literal('one'), () => 1),
        0,
      ),
      ['one', 'two', undefined],
    ],
    [
      'a coercion that also trims',
      s.coerce(s.string(), s.string(), (text) => text.trim().toLowerCase()),
      [' A ', 1],
    ],
    [
      'a default outside trimmed',
      s.object({ a: s.trimmed(s.defaulted(s.string(), ' a ')) }),
      [{}, { a: 1 }],
    ],
    [
      'a default that is not valid',
      s.object({ a: s.defaulted(s.optional(s.string()), 5) }),
      [{}, { a: '' }],
    ],
    [
      'a default that is not valid, around a member with one that is',
      s.defaulted(s.union([s.boolean(), s.defaulted(s.string(), 'a')]), 2),
      [undefined, 'b'],
    ],
    [
      'a union that retries without coercion',
      s.union([s.trimmed(s.size(s.string(), 3)), s.number()]),
      [' a ', ' abc ', 'a'],
    ],
    ['dynamic behind lazy', s.lazy(() => s.dynamic((value) => (value?.c ? s.any() : A))), objects],
    [
      'an intersection with a union',
      s.intersection([
        s.type({ a: s.number() }),
        s.union([s.type({ b: s.string() }), s.type({ c: s.boolean() })]),
      ]),
      objects,
    ],
    ['a lazy that builds new structs', endless(), [nest({}), nest(1)]],
    [
      'a refinement that reads a sibling',
      s.object({
        a: s.number(),
        b: s.refine(
          s.optional(s.string()),
          'needed',
          (b, context) => b !== undefined || sibling(context).a === 0,
        ),
      }),
      [...objects, { a: 0 }],
    ],
    [
      'dynamic that reads a sibling',
      s.type({
        a: s.any(),
        b: s.dynamic((_, context) => (sibling(context).a ? s.string() : s.optional(s.never()))),
      }),
      objects,
    ],
  ])('%s keeps its verdict', (_name, struct, values) => {
    expect(expectAgreement(struct, fromSuperstruct(struct), values).size).toBe(2);
  });

  test.each([
    /^ab$/,
    /^[0-9a-f]{4}$/i,
    /^b$/m,
    /^a.b$/s,
    /^.{1,3}$/u,
    /^\p{L}+$/u,
    /^(?=.*\d)[a-z\d]{3,}$/i,
    /^[^a]$/i,
    /^\w$/iu,
    /(?<=a)b/i,
  ])('the flags of %s are found', (regexp) => {
    const tree = parseSpec(saved(fromSuperstruct(s.pattern(s.string(), regexp))));
    const [found] = tree.patterns;
    const texts = ['ab', 'AB', 'ABCD', 'a\nb', '😀😀', 'é', 'A', 'AB1', '\u017f'];
    const copy = new RegExp(found.source, found.flags);
    expect(texts.filter((text) => copy.test(text))).toEqual(
      texts.filter((text) => regexp.test(text)),
    );
  });

  test('a default that differs each time is made each time', () => {
    let count = 0;
    const spec = fromSuperstruct(
      s.object({
        id: s.defaulted(s.number(), () => count++),
        at: s.defaulted(s.date(), () => new Date()),
      }),
    );
    expect(parse({}, spec).id).not.toBe(parse({}, spec).id);
    expect(codeIn(spec)).toEqual(['function', 'function']);
  });

  test('a refinement keeps its message and path', () => {
    const Form = s.refine(
      s.object({ a: s.string(), b: s.string() }),
      'same',
      ({ a, b }, context) => a === b || { message: 'must match', path: [...context.path, 'b'] },
    );
    const { error } = safeParse([{ a: 'x', b: 'y' }], fromSuperstruct(s.array(Form)));
    expect(error.issues).toMatchObject([{ message: 'must match', path: [0, 'b'] }]);
  });

  test('parse leaves the input alone where the source writes into it', () => {
    const spec = fromSuperstruct(
      s.dynamic(() => s.intersection([s.type({ a: s.defaulted(s.number(), 1) })])),
    );
    expect(parse(Object.freeze({}), spec)).toEqual({ a: 1 });
  });
});

test('plain structs become the spec that a person would write', () => {
  const struct = s.type({ id: s.integer(), kind: s.enums(['a', 'b']), tags: s.array(s.string()) });
  expect(fromSuperstruct(struct)).toEqual({
    id$: 'integer',
    kind$: 'string = a|b',
    tags$: 'string[]',
  });
});

test('the spec has the type of the struct', () => {
  const spec = fromSuperstruct(A);
  expectTypeOf<Infer<typeof spec>>().toEqualTypeOf<s.Infer<typeof A>>();
});

test('frozen structs, their class and a global pattern are left as they were', () => {
  const regexp = /a/g;
  const members = [
    s.pattern(s.string(), regexp),
    s.coerce(s.number(), s.any(), () => {
      throw new Error('no');
    }),
  ];
  const struct = s.union(members.map(Object.freeze));
  const before = Object.getOwnPropertyDescriptors(s.Struct.prototype);
  fromSuperstruct(Object.freeze(struct));
  expect(Object.getOwnPropertyDescriptors(s.Struct.prototype)).toEqual(before);
  expect(regexp.lastIndex).toBe(0);
});

test('a deprecated struct still logs when the spec meets a value', () => {
  const log = vi.fn();
  const spec = fromSuperstruct(s.deprecated(s.string(), log));
  log.mockClear();
  expect(is('a', spec)).toBe(true);
  expect(log).toHaveBeenCalledOnce();
});

test.each([[null], [{}], [s.string], ['string'], [{ type: 'string', schema: null }]])(
  '%s is no struct',
  (value) => {
    expect(() => fromSuperstruct(value)).toThrow(/expected a Superstruct struct/);
  },
);

test('a long ring of lazy structs becomes data', () => {
  const ring = Array.from({ length: 300 }, (_, at) =>
    s.object({ at: s.literal(at), next: s.optional(s.lazy(() => ring[(at + 1) % 300])) }),
  );
  const spec = fromSuperstruct(ring[0]);
  const chain = (last) =>
    Array.from({ length: 40 }).reduceRight((next, _, at) => ({ at, next }), { at: last });
  expect(codeIn(spec)).toEqual([]);
  expect([is(chain(40), spec), is(chain(41), spec)]).toEqual([true, false]);
});

test('structs that share their children are not spelled out for each use', () => {
  const struct = Array.from({ length: 30 }).reduce((a) => s.type({ a, b: a }), s.string());
  expect(JSON.stringify(fromSuperstruct(struct)).length).toBeLessThan(200_000);
});

test('a global pattern gives the same verdict each time', () => {
  const spec = fromSuperstruct(s.pattern(s.string(), /^a+$/g));
  expect(['a', 'a', 'b', 'a'].map((text) => is(text, spec))).toEqual([true, true, false, true]);
});

test('nesting past the limit is a ConversionError', () => {
  const struct = Array.from({ length: 5000 }).reduce((inner) => s.array(inner), s.string());
  expect(() => fromSuperstruct(struct)).toThrow(ConversionError);
});

describe('a struct from toSuperstruct', () => {
  const User = {
    $: { description: 'A user', defs: { Tree: { 'kids?': '#Tree[]' } } },
    id$: 'uuid',
    'name?': 'string(..5)',
    'size?': 'integer(1..) default 2',
    'tree?': '#Tree',
  };
  const struct = toSuperstruct(User);
  const id = '0b0e7f3a-5c1d-4e8f-9a2b-6d4c3e2f1a09';
  const users = [
    { id },
    { id, name: 'abc', size: 3 },
    { id, size: 0 },
    { id: 'x' },
    {},
    { id, tree: { kids: [1] } },
    undefined,
    null,
  ];

  test('gives its spec back, with no growth', () => {
    const once = fromSuperstruct(struct);
    expect(saved(once)).toEqual(once);
    expect(once.$.description).toBe('A user');
    expect(fromSuperstruct(toSuperstruct(once))).toEqual(once);
  });

  test('gives back the same check', () => {
    const check = (text) => text !== '';
    const spec = fromSuperstruct(toSuperstruct(refine('string', 'filled', check)));
    expect(spec.$.steps).toEqual([{ name: 'filled', check }]);
  });

  test('stays pure data when its fields are picked', () => {
    expect(fromSuperstruct(s.pick(struct, ['id', 'size']))).toEqual({
      id$: 'uuid',
      'size?': User['size?'],
    });
  });

  test.each([
    ['refine', s.refine(struct, 'named', (user) => user.name !== undefined), users],
    ['optional', s.optional(struct), users],
    ['nullable', s.nullable(struct), users],
    ['defaulted', s.defaulted(struct, { id }), users],
    ['partial', s.partial(struct), users],
    ['assign', s.assign(struct, s.type({ name: s.string() })), users],
    ['lazy', s.lazy(() => struct), users],
    [
      'intersection',
      s.intersection([toSuperstruct('string(2..)'), toSuperstruct('string(..3)')]),
      ['a', 'ab', 'abcd'],
    ],
    ['size', s.size(toSuperstruct('string(2..)'), 0, 3), ['😀', 'ab', '😀😀', 'abcd']],
    ['min', s.min(toSuperstruct('number(..5)'), 2), [1, 2, 6]],
    ['trimmed', s.trimmed(toSuperstruct('uuid')), [` ${id} `, 'x']],
    ['coerce', s.coerce(toSuperstruct('integer'), s.literal('one'), () => 1), ['one', 'two', 1]],
  ])('is not mistaken for the one that %s derives from it', (_name, derived, values) => {
    expect(expectAgreement(derived, fromSuperstruct(derived), values).size).toBe(2);
  });
});
