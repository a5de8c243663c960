import {
  intersection,
  is,
  list,
  map,
  parse,
  record,
  refine,
  safeParse,
  set,
  transform,
  tuple,
  union,
} from '@plainspec/core';
import * as s from 'superstruct';
import { describe, expect, test } from 'vitest';
import { fromSuperstruct, toSuperstruct } from '../src/index.js';

const recursive = (T, type = '#T') => ({ $: { defs: { T }, type } });
const nest = (wrap, leaf, depth) => Array.from({ length: depth }).reduce(wrap, leaf);
const inNext = (next) => ({ next });
const inArray = (item) => [item];

/** Two ways back to itself, so that a walk which goes on after the limit would never end. */
function cyclicObject(value = {}) {
  return Object.assign(value, { next: value, other: value });
}

function cyclicArray() {
  const value = [];
  value.push(value, value);
  return value;
}

const Chain = { 'next?': '#T', 'other?': '#T' };
const objectSpecs = {
  'an object': Chain,
  'a strict object with a default': {
    $: { unknownKeys: 'reject' },
    ...Chain,
    n: 'number default 1',
  },
  'a record': record('#T'),
  'a guard': { $: { maxProperties: 2 }, ...Chain, id: 'uuid' },
  'a guard that recurs': { $: { additionalProperties: '#T' }, id: 'uuid' },
  "Superstruct's union": union('string', Chain),
  anyOf: union({ kind$: "'a'", ...Chain }, Chain),
  allOf: intersection(Chain, { n: 'number default 1' }),
  'keywords without a type': { $: { properties: { next: '#T', other: '#T' } } },
  'a check': refine(Chain, 'any', () => true),
  'a transform': transform(Chain, (value) => value),
};

function verdictsOf(struct, value) {
  return [{}, { coerce: true }, { coerce: true, mask: true }].map((options) => {
    const [error] = s.validate(value, struct, options);
    error?.failures();
    return !error;
  });
}

describe('a struct from toSuperstruct', () => {
  describe.each(Object.entries(objectSpecs))('that recurs through %s', (_name, T) => {
    const spec = recursive(T);
    const struct = toSuperstruct(spec);

    test('fails a cycle and data past the limit', () => {
      for (const value of [cyclicObject(), nest(inNext, {}, 20_000)]) {
        expect(verdictsOf(struct, value)).toEqual([false, false, false]);
      }
    });

    test("has core's limit, to the level", () => {
      const [deepest, beyond] = [999, 1000].map((depth) => nest(inNext, {}, depth));
      expect([is(deepest, spec), is(beyond, spec)]).toEqual([true, false]);
      expect([s.is(deepest, struct), s.is(beyond, struct)]).toEqual([true, false]);
      expect(JSON.stringify(s.create(deepest, struct))).toBe(JSON.stringify(parse(deepest, spec)));
    });
  });

  const cyclicMap = new Map();
  cyclicMap.set('a', cyclicMap).set('b', cyclicMap);
  const cyclicSet = new Set();
  cyclicSet.add(cyclicSet);

  test.each([
    ['an array', list('#T'), cyclicArray()],
    ['a tuple', tuple('#T', '#T'), cyclicArray()],
    ['a Map', map('string', '#T'), cyclicMap],
    ['a Set', set('#T'), cyclicSet],
    ['an instance', Chain, cyclicObject(new (class {})())],
    ['unique items', list('any', { uniqueItems: true }), [cyclicArray(), cyclicArray()]],
  ])('fails a cycle through %s', (_name, T, value) => {
    expect(verdictsOf(toSuperstruct(recursive(T)), value)).toEqual([false, false, false]);
  });

  test('fails a cycle in a struct that is made of its fields', () => {
    const { next } = toSuperstruct(recursive(Chain)).schema;
    expect(() => s.assert(cyclicObject(), s.type({ next }))).toThrow(/At path: next.*a cycle/);
  });

  test('points at a fault deep down', () => {
    const [error] = s.validate(nest(inNext, 1, 900), toSuperstruct(recursive(Chain)));
    expect([error.path.length, error.value]).toEqual([900, 1]);
  });

  test('accepts a cycle where the spec does not look', () => {
    const struct = toSuperstruct(recursive(union({ kind$: "'a'", ...Chain }, { kind$: "'b'" })));
    expect(verdictsOf(struct, cyclicObject({ kind: 'b' }))).toEqual([true, true, true]);
  });

  const deepArray = nest(inArray, [], 20_000);

  test.each([
    ['string', deepArray],
    ['string | number', deepArray],
    ["'a' | 'b'", deepArray],
    [{ a$: 'string' }, deepArray],
    [{ $: { unknownKeys: 'reject' } }, { extra: deepArray }],
    [tuple('any'), [1, deepArray]],
    [set('string'), new Set([deepArray])],
    [map('string', 'number'), new Map([[deepArray, 1]])],
    [recursive({ 'next?': '#T', a: 'string' }), { next: { a: deepArray } }],
  ])('fails an array too deep to print, for %j', (spec, value) => {
    expect(verdictsOf(toSuperstruct(spec), value).slice(0, 2)).toEqual([false, false]);
  });
});

describe('a spec from fromSuperstruct', () => {
  const chains = {
    data: (self) => s.type({ next: s.optional(s.lazy(self)) }),
    union: (self) => s.union([s.literal(undefined), s.type({ next: s.lazy(self) })]),
    dynamic: (self) => s.type({ next: s.optional(s.dynamic(self)) }),
    coerce: (self) => s.coerce(s.type({ next: s.optional(s.lazy(self)) }), s.string(), JSON.parse),
    pattern: (self) =>
      s.type({
        id: s.defaulted(
          s.refine(s.string(), 'id', (text) => new RegExp(`^${text}+`).test(text)),
          'a',
        ),
        next: s.optional(s.lazy(self)),
      }),
  };

  test.each(Object.entries(chains))(
    'fails a cycle and takes deep data, through %s',
    (_name, make) => {
      const struct = make(() => struct);
      const spec = fromSuperstruct(struct);
      for (const value of [cyclicObject(), nest(inNext, {}, 20_000)]) {
        expect(safeParse(value, spec).error.issues).toMatchObject([{ code: 'too_deep' }]);
      }
      expect(safeParse(nest(inNext, {}, 200), spec).success).toBe(true);
    },
  );

  test('gives the failure that the source finds before a cycle', () => {
    const inner = s.type({ id: s.string(), next: s.lazy(() => inner) });
    const { error } = safeParse(cyclicObject(), fromSuperstruct(s.dynamic(() => inner)));
    expect(error.issues).toMatchObject([{ path: ['id'] }]);
  });
});
