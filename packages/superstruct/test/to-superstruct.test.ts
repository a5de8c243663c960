import {
  intersection,
  list,
  map,
  parse,
  record,
  refine,
  SpecError,
  safeParse,
  set,
  tagged,
  transform,
  tuple,
  union,
} from '@plainspec/core';
import * as s from 'superstruct';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { toSuperstruct } from '../src/index.js';

class Point {
  get x() {
    return 1;
  }
}

function frozen(value) {
  if (typeof value === 'object' && value !== null)
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

const bareObject = (fields = {}) => Object.assign(Object.create(null), fields);
const Filled = { n: 'number default 1' };
const length = transform('string', (text) => text.length);

// Each case is a name, a spec, valid values and invalid values.
const cases = [
  ['an emoji is one long', 'string(..1)', ['😀', ''], ['ab']],
  ['a minimum length counts code points', 'string(2..)', ['ab'], ['😀']],
  ['UTF-16 lengths', { $: { type: 'string(..1)', lengthUnit: 'utf16' } }, ['a'], ['😀']],
  ['the infinities are no numbers', 'number(0..)', [0, 1.5], [Infinity, NaN, -1]],
  ['2^53 is an integer', 'integer', [2 ** 53], [1.5, Infinity]],
  ['exclusive bounds', 'number(>0, <1)', [0.5], [0, 1]],
  ['decimal multiples', { $: { type: 'number', multipleOf: 0.1 } }, [0.3], [0.35, Infinity]],
  ['bigint bounds', 'bigint(1..)', [1n], [0n, 1]],
  ['date bounds', { $: { type: 'date', minimum: new Date(5) } }, [new Date(5)], [new Date(4), 5]],
  ['formats', 'uuid', ['0b0e7f3a-5c1d-4e8f-9a2b-6d4c3e2f1a09'], ['x', 1]],
  ['mixed literals', "'a' | 1 | true | null", ['a', 1, true, null], ['1', false, undefined]],
  ['an enum of objects', { $: { enum: [{ a: [1] }] } }, [{ a: [1] }], [{ a: [2] }]],
  ['symbols and functions', 'symbol | function', [Symbol.iterator, Math.abs], ['a']],
  ['a global class', { $: { instanceOf: 'Error' } }, [new TypeError('x')], [{}]],
  ['a Date or Map is an object', { 'a?': 'string' }, [new Date(0), new Map([[1, 2]])], [[]]],
  ['a getter is a field', { x$: 'number' }, [new Point()], [{}]],
  [
    'an object with no prototype',
    union('string', { a$: 'number' }),
    [bareObject({ a: 1 })],
    [bareObject()],
  ],
  ['an object with no toString', 'string', [], [{ toString: 1 }, [Symbol.iterator]]],
  [
    'an own __proto__',
    record('number'),
    [JSON.parse('{"__proto__":1}')],
    [JSON.parse('{"__proto__":"a"}')],
  ],
  [
    'a field named constructor',
    { 'constructor?': 'string' },
    [{}, { constructor: 'a' }],
    [{ constructor: 1 }],
  ],
  ['a required key of any type', { a$: 'any' }, [{ a: null }], [{}, { a: undefined }]],
  [
    'a key that must be present',
    { $: { presence: { a: 'present' } }, a$: 'any' },
    [{ a: undefined }],
    [{}],
  ],
  [
    'two strict objects do not merge',
    intersection(
      { $: { unknownKeys: 'reject' }, a$: 'number' },
      { $: { unknownKeys: 'reject' }, b$: 'number' },
    ),
    [],
    [{ a: 1, b: 2 }],
  ],
  ['an enum-keyed record may lack a key', record("'a' | 'b'", 'number'), [{ a: 1 }], [{ c: 1 }]],
  [
    'defaults',
    { ...Filled, role: 'string = a|b' },
    [{}, { n: undefined, role: null }],
    [{ n: 'a' }],
  ],
  [
    'an object default is not merged',
    { 'o?': { $: { type: 'object', default: { a: 1 } } } },
    [{}, { o: {} }],
    [],
  ],
  ['key counts see no defaults', { $: { maxProperties: 0 }, ...Filled }, [{}], [{ n: 1 }]],
  [
    'a default does not supply a required key',
    { $: { required: ['n'] }, ...Filled },
    [{ n: 2 }],
    [{}],
  ],
  [
    'an array where an object is due',
    { a$: Filled, b$: record('number') },
    [],
    [{ a: [], b: [null] }],
  ],
  ['an extra item with no toString', tuple('any'), [], [[1, [Symbol.iterator]]]],
  ['mixed literals and no toString', { $: { enum: ['a', 1] } }, [], [bareObject()]],
  ['stripping', { $: { unknownKeys: 'strip' }, ...Filled }, [{ x: 1 }], [{ n: 'a' }]],
  [
    'defaults under other keys',
    { $: { additionalProperties: Filled }, a$: 'string' },
    [{ a: '', b: {} }],
    [{ a: '', b: 1 }],
  ],
  [
    'unique items see no defaults',
    list(Filled, { uniqueItems: true }),
    [[{}, { n: 1 }]],
    [[{}, {}]],
  ],
  ['a tuple counts its items', tuple('string', 'any'), [['a', undefined]], [['a'], ['a', 1, 2]]],
  ['open prefixes', { $: { type: 'array', prefixItems: [Filled] } }, [[], [{}, 1]], [[1]]],
  ['a Set of objects', set(Filled), [new Set([{}])], [new Set([1])]],
  ['a Set that holds undefined', set('undefined | string'), [new Set([undefined])], [new Set([1])]],
  ['a Map with changed keys', map(length, Filled), [new Map([['ab', {}]])], [new Map([[1, {}]])]],
  [
    'an intersection merges defaults',
    intersection({ 'o?': Filled }, { 'o?': { m: 'number default 2' } }),
    [{ o: {} }],
    [{ o: 1 }],
  ],
  [
    'a union does not judge its output',
    union({ $: { maxProperties: 0 }, ...Filled }, 'string'),
    [{}],
    [{ n: 1 }],
  ],
  ['exactly one member', { $: { oneOf: ['integer', 'number(2..)'] } }, [1, 2.5], [3, 1.5]],
  [
    'keywords without a type',
    { $: { minLength: 2, minimum: 2, required: ['a'] } },
    ['ab', 2, null, [], NaN],
    ['a', 1, {}],
  ],
  ['not', { $: { not: 'string' } }, [1], ['a']],
  [
    'conditionals',
    { $: { if: 'string', then: 'string(2)', else: 'number' } },
    ['ab', 1],
    ['a', null],
  ],
  ['unevaluated keys', { $: { allOf: [Filled], unevaluatedProperties: false } }, [{}], [{ x: 1 }]],
  [
    'recursion',
    { $: { defs: { T: { 'next?': '#T', ...Filled } }, type: '#T' } },
    [{ next: {} }],
    [{ next: 1 }],
  ],
  ['a check sees defaults', refine(Filled, 'one', ({ n }) => n === 1), [{}], [{ n: 2 }]],
  [
    'a check waits for the children',
    refine({ a$: 'string(/x/)' }, 'safe', ({ a }) => a.match(/x/)[0]),
    [{ a: 'x' }],
    [{ a: 'y' }],
  ],
  ['transforms', union(length, 'null'), ['ab', null], [2]],
  ['a transform skips a missing field', { 'a?': transform('any', () => 1) }, [{}, { a: 0 }], []],
  ['a fallback', list({ $: { type: 'string', fallback: 5 } }), [[undefined, 'a']], [[5]]],
  ['a catch', { $: { type: 'string', catch: 'x' } }, [1, 'a'], []],
];

describe.each(cases)('%s', (_name, spec, valid, invalid) => {
  test('gives the verdict and output of core, and leaves the input alone', () => {
    const struct = toSuperstruct(spec);
    for (const value of valid.map(frozen)) {
      expect(s.create(value, struct)).toStrictEqual(parse(value, spec));
      expect(s.is(value, struct)).toBe(true);
    }
    for (const value of invalid.map(frozen)) {
      expect(safeParse(value, spec).success).toBe(false);
      expect(s.validate(value, struct, { coerce: true })[0]?.failures().length).toBeGreaterThan(0);
      expect(s.is(value, struct)).toBe(false);
    }
  });
});

describe('the result', () => {
  const User = toSuperstruct({
    id$: 'uuid',
    'age?': 'integer(0..)',
    size: 'number default 2',
    tags$: 'string[]',
  });

  test('is made of the types of Superstruct', () => {
    expect(User).toBeInstanceOf(s.Struct);
    expect([User.type, User.schema.age.type, User.schema.tags.schema.type]).toEqual([
      'type',
      'integer',
      'string',
    ]);
  });

  test('works with pick, omit, partial and assign', () => {
    expect(s.create({}, s.pick(User, ['size']))).toEqual({ size: 2 });
    expect(s.is({ tags: [] }, s.omit(User, ['id']))).toBe(true);
    expect(s.is({ id: 'x' }, s.partial(User))).toBe(false);
    expect(s.is({}, s.partial(User))).toBe(true);
    expect(s.is({ size: 1 }, s.assign(s.pick(User, ['size']), s.type({ b: s.string() })))).toBe(
      false,
    );
  });

  test('works with mask', () => {
    const strict = toSuperstruct({ $: { unknownKeys: 'reject' }, a$: 'number' });
    expect(s.mask({ a: 1, b: 2 }, strict)).toEqual({ a: 1 });
  });

  test('has the type of the output', () => {
    expectTypeOf<s.Infer<typeof User>['size']>().toEqualTypeOf<number>();
  });

  test('fills a fresh copy of a default each time', () => {
    const struct = toSuperstruct({ 'a?': { $: { default: { list: [] } } } });
    s.create({}, struct).a.list.push(1);
    expect(s.create({}, struct)).toEqual({ a: { list: [] } });
  });
});

describe('failures', () => {
  const errorOf = (spec, value) => s.validate(value, toSuperstruct(spec), { coerce: true })[0];

  test('point inside the member that the tag names', () => {
    const Payment = tagged('kind', {
      card: { last4$: 'string', cvc$: 'string' },
      bank: { 'iban?': 'string' },
    });
    expect(errorOf({ pay$: Payment }, { pay: { kind: 'card' } }).path).toEqual(['pay', 'last4']);
  });

  test('keep the message and path of a check', () => {
    const Form = refine({ a$: 'string', b$: 'string' }, 'same', ({ a, b }) => a === b, {
      message: 'must match',
      path: ['b'],
    });
    const error = errorOf(list(Form), [{ a: 'x', b: 'y' }]);
    expect(error.failures()).toMatchObject([{ message: 'must match', path: [0, 'b'], value: 'y' }]);
  });

  test.each([
    ['string(1..)', ''],
    ['integer(1..)', 0],
    ['boolean', 1],
    ['string[](1..)', []],
    ['string | number', null],
  ])('keep the message of %s', (type, value) =>
    expect(errorOf({ $: { type, message: 'No.' } }, value).message).toBe('No.'),
  );
});

test('a bad spec is a SpecError', () => {
  expect(() => toSuperstruct('strng')).toThrow(SpecError);
});

test('a recursive union judges data 256 deep without trying every path', () => {
  const member = (op) => ({ 'next?': '#E', op$: `'${op}'`, n: 'number default 1' });
  const struct = toSuperstruct({
    $: { defs: { E: union(member('a'), member('b'), member('c')) }, type: '#E' },
  });
  const nest = (leaf) => Array.from({ length: 255 }).reduce((next) => ({ next, op: 'c' }), leaf);
  expect(s.validate(nest({ op: 'a' }), struct, { coerce: true })[0]).toBeUndefined();
  expect(s.validate(nest({ op: 'z' }), struct)[0].path).toHaveLength(256);
});

test('mask removes a key from a part that another member of an intersection does not read', () => {
  const strict = { $: { unknownKeys: 'reject' }, x$: 'number' };
  const struct = toSuperstruct(intersection({ a$: 'any' }, { a$: strict }));
  expect(s.mask({ a: { x: 1, y: 2 } }, struct)).toEqual({ a: { x: 1 } });
});
