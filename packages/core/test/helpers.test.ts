import { describe, expect, it } from 'vitest';
import {
  extend,
  instance,
  intersection,
  is,
  list,
  map,
  nullable,
  omit,
  parse,
  partial,
  pick,
  record,
  refine,
  SpecError,
  safeParse,
  set,
  strict,
  tagged,
  transform,
  tuple,
  union,
} from '../src/index.js';

function frozen(value) {
  if (typeof value === 'object' && value !== null)
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

// Frozen, so a helper that changed its argument would throw.
const User = frozen({ id$: 'integer', name: 'string', 'tags?': 'string[]' });
const Long = frozen({ type: 'object', properties: { a$: { type: 'string' }, b$: 'number' } });
const Literal = frozen({
  $: { type: 'object', properties: { a$: 'string', b: 'number' }, required: ['a$', 'b'] },
});
const Tree = frozen({
  $: { defs: { Node: { label$: 'string', 'kids?': '#Node[]' } }, type: '#Node' },
});
const Payment = frozen(
  tagged('kind', { cash: {}, card: tagged('brand', { visa: { last4$: 'string(4)' } }) }),
);
const visa = { kind: 'card', brand: 'visa', last4: '4242' };
const proto = (value) => JSON.parse(`{"__proto__": ${JSON.stringify(value)}}`);

// [behaviour, spec, valid values, invalid values]
const verdicts = [
  ['union takes any member', union('string', ['number']), ['a', [1], []], [1, null]],
  [
    'intersection needs every member',
    intersection({ a$: 'string' }, { b$: 'number' }),
    [{ a: '', b: 1 }],
    [{ a: '' }],
  ],
  ['tagged follows nested tags', Payment, [{ kind: 'cash' }, visa], [{ kind: 'card' }, {}]],
  ['nullable adds only null', nullable(Tree), [null, { label: '' }], [undefined, {}]],
  ['list may be empty', list('number', { maxItems: 1 }), [[], [1]], [['a'], [1, 2]]],
  [
    'tuple has an exact length',
    tuple('string', 'number'),
    [['a', 1]],
    [['a'], ['a', 1, 2], [1, 'a']],
  ],
  ['tuple may have no items', tuple(), [[]], [[1]]],
  ['record judges every value', record('number'), [{}, { a: 1 }], [{ a: '' }, [], proto('')]],
  ['record judges keys and requires none', record("'a' | 'b'", 'number'), [{ a: 1 }], [{ c: 1 }]],
  [
    'map judges keys and values',
    map('string', 'number'),
    [new Map([['a', 1]])],
    [new Map([[1, 1]]), {}],
  ],
  ['set judges values', set('number'), [new Set([1])], [new Set(['a']), [1]]],
  ['instance finds a global class', instance('RegExp'), [/a/], ['a']],

  ['strict rejects unknown keys', strict(User), [{ id: 1 }], [{ id: 1, x: 1 }]],
  ['strict keeps the non-empty rule', strict({ a: 'string' }), [{ a: '' }], [{}]],
  ['strict leaves fields open', strict({ a$: { b: 'any' } }), [{ a: { x: 1 } }], [{ x: 1 }]],
  [
    'strict reads a long form',
    strict(Long),
    [{ a: '', b: 1 }],
    [
      { a: '', b: 1, x: 1 },
      { a: {}, b: 1 },
    ],
  ],
  [
    'strict replaces another policy',
    strict({ $: { additionalProperties: true }, a: 'any' }),
    [{ a: 1 }],
    [{ x: 1 }],
  ],
  [
    'strict reaches cases and knows their tags',
    strict(Payment),
    [{ kind: 'cash' }, visa],
    [
      { ...visa, x: 1 },
      { kind: 'cash', brand: 'visa' },
    ],
  ],
  [
    'strict reaches the objects of a union',
    strict(union(User, 'null')),
    [{ id: 1 }, null],
    [{ id: 1, x: 1 }],
  ],
  [
    'strict knows the keys of a whole intersection',
    strict(intersection(User, Long)),
    [{ id: 1, a: '', b: 1 }],
    [{ id: 1, a: '', b: 1, x: 1 }],
  ],
  [
    'strict closes a reference but not its definition',
    strict(Tree),
    [{ label: '', kids: [{ label: '', x: 1 }] }],
    [{ label: '', x: 1 }],
  ],
  [
    'strict knows the tag of a case that is a reference',
    { $: { defs: { User }, base: strict(tagged('kind', { user: '#User' })) } },
    [{ kind: 'user', id: 1 }],
    [{ kind: 'user', id: 1, x: 1 }],
  ],
  [
    'strict never lets more into a oneOf',
    strict({ $: { oneOf: [{ a$: 'any' }, { a$: 'any', b$: 'any' }] } }),
    [{ a: 1 }],
    [
      { a: 1, b: 1 },
      { a: 1, x: 1 },
    ],
  ],

  ['pick keeps the named fields', pick(User, ['name']), [{}, { id: 'x' }], [{ name: 1 }, 'a']],
  ['pick of nothing is still an object', pick(User, []), [{}], [1]],
  ['pick keeps a spec strict', pick(strict(User), ['id']), [{ id: 1 }], [{ id: 1, name: '' }]],
  ['pick reads literal keys', pick(Literal, ['a$']), [{ a$: '' }], [{}, { a$: 1 }]],
  [
    'pick takes __proto__ as a name',
    pick({ ...proto('number'), a$: 'string' }, ['__proto__']),
    [proto(1)],
    [proto('')],
  ],
  ['omit drops a requirement too', omit(Literal, ['a$']), [{ b: 1 }], [{}]],
  ['omit reads a long form', omit(Long, ['b']), [{ a: '' }], [{ a: {} }]],
  [
    'omit reaches a definition',
    omit(Tree, ['label']),
    [{ kids: [{ label: '' }] }],
    [{ kids: [{}] }],
  ],
  [
    'omit never leaves a long form',
    omit({ type: 'array', items$: 'any', items2: 'any' }, ['items']),
    [{ type: [] }],
    [[1]],
  ],
  ['partial lets all be missing', partial(User), [{}, { name: null }], [{ id: null }, { id: '' }]],
  ['partial takes off one suffix', partial({ a$$: 'number' }), [{}, { a$: 1 }], [{ a$: '' }]],
  ['partial drops $.required', partial(Literal), [{}], [{ b: '' }]],
  ['partial looks through base', partial({ $: { base: User, title: 'A' } }), [{}], [{ id: '' }]],
  [
    'extend replaces a field whatever its suffix',
    extend(User, { id: 'string', name$: 'number' }),
    [{ name: 1, id: '' }],
    [{ id: '' }, { id: 1, name: 1 }],
  ],
  [
    'extend replaces a literal key',
    extend(Literal, { 'b?': 'string' }),
    [{ a$: '' }],
    [{ a$: '', b: 1 }],
  ],
  ['extend keeps the non-empty rule', extend({ a: 'any' }, { b: 'any' }), [{ b: 1 }], [{}]],
  [
    'extend keeps a spec strict',
    extend(strict(User), { b: 'any' }),
    [{ id: 1, b: 1 }],
    [{ id: 1, x: 1 }],
  ],
  [
    'extend takes the newer key policy',
    extend(strict(User), record('number')),
    [{ id: 1, x: 1 }],
    [{ id: 1, x: '' }],
  ],
  [
    'extend never makes a long form',
    extend({ type: 'string' }, { default: 'string' }),
    [{ type: 'a' }],
    ['a'],
  ],
  ['extend joins equal definitions', extend(Tree, structuredClone(Tree)), [{ label: '' }], [{}]],
];

describe('a helper gives plain data', () => {
  it.each(verdicts)('%s', (_, spec, valid, invalid) => {
    for (const copy of [spec, JSON.parse(JSON.stringify(spec))]) {
      expect(valid.filter((value) => !is(value, copy))).toEqual([]);
      expect(invalid.filter((value) => is(value, copy))).toEqual([]);
    }
  });

  it('that a person would have written', () => {
    expect(strict({ a$: 'string' })).toEqual({ $: { unknownKeys: 'reject' }, a$: 'string' });
    expect(extend({ a$: 'string' }, { b: 'date' })).toEqual({ a$: 'string', b: 'date' });
    expect(partial({ a$: 'string' })).toEqual({ $: { type: 'object' }, 'a?': 'string' });
  });
});

describe('outputs', () => {
  it('nullable keeps the default', () => {
    expect(parse({}, { 'a?': nullable('number default 1') })).toEqual({ a: 1 });
    expect(parse({}, { 'a?': nullable('string = x|y') })).toEqual({ a: 'x' });
  });

  it('nullable keeps null from a transform that would take it', () => {
    expect(parse(null, nullable(transform('any', String)))).toBe(null);
  });

  it("a picked object's default loses the other fields", () => {
    const spec = pick({ ...Long, default: { a: 'x', b: 1 } }, ['a']);
    expect(parse({}, { 'it?': spec })).toEqual({ it: { a: 'x' } });
  });

  it('a check sees defaults and reports its message at its path', () => {
    const spec = refine(
      { from$: 'number', to: 'number default 5' },
      'ordered',
      (span) => span.from <= span.to,
      { message: 'ends too soon', path: ['to'] },
    );
    expect(is({ from: 5 }, spec)).toBe(true);
    expect(safeParse({ from: 6 }, spec).error.issues).toMatchObject([
      { path: ['to'], message: expect.stringContaining('ends too soon') },
    ]);
  });

  it('steps run from the inside out, under strict too', () => {
    const spec = strict(
      refine(
        transform(User, (user) => user.id),
        'odd',
        (id) => id % 2,
      ),
    );
    expect(parse({ id: 3 }, spec)).toBe(3);
    expect(is({ id: 2 }, spec)).toBe(false);
    expect(is({ id: 3, x: 1 }, spec)).toBe(false);
  });

  it('steps keep the non-empty rule', () => {
    expect(
      is(
        [],
        refine(['string'], 'fine', () => true),
      ),
    ).toBe(false);
  });

  it('instance takes a class', () => {
    class Money {}
    expect(is(new Money(), instance(Money))).toBe(true);
    expect(is({}, instance(Money))).toBe(false);
  });
});

describe('a bad argument', () => {
  const cyclic = { $: {} };
  cyclic.$.base = cyclic;
  const pasted = { type: 'object', properties: { a: { type: 'string' } }, required: ['a'] };

  it.each([
    ['union() expects at least one spec', () => union()],
    ['write union(A, B)', () => union(['string', 'number'])],
    ['intersection() expects a spec, received undefined', () => intersection(User, undefined)],
    ["tagged() expects the tag's key first", () => tagged({ a: {} })],
    ['an object of cases by name, received an array', () => tagged('kind', [User])],
    ['at least one case', () => tagged('kind', {})],
    ['list() expects a spec, received a function', () => list(String)],
    ['list() sets type and items itself', () => list('string', { items: 'number' })],
    ['keywords after the item, received a string', () => list('string', 'number')],
    ["record() expects the values' spec", () => record()],
    ['map() expects a spec, received undefined', () => map('string')],
    ['instance() expects a class', () => instance(new Date())],
    ['a name before the check, received a function', () => refine('string', () => true)],
    ['a function as the check', () => refine('string', 'name')],
    ['did you mean message?', () => refine('string', 'name', Boolean, { mesage: '' })],
    ['an array of keys and indexes', () => refine('string', 'name', Boolean, { path: 'a' })],
    ['transform() expects a function', () => transform('string')],
    ['no field "nme"; did you mean name?', () => pick(User, ['nme'])],
    ['no field "id$"; did you mean id?', () => omit(User, ['id$'])],
    ['no field "constructor"', () => pick(User, ['constructor'])],
    ['an array of field names, received a string', () => pick(User, 'id')],
    ["partial() cannot reshape 'string'", () => partial('string')],
    ['not simply an object', () => partial(list(User))],
    ['reshape it first', () => omit(refine(User, 'ok', Boolean), ['id'])],
    ['$.cases', () => extend(Payment, User)],
    ['$.minProperties', () => partial({ $: { minProperties: 2 }, ...User })],
    ['two meanings of "Node"', () => extend(Tree, { $: { defs: { Node: 'string' } }, a: '#Node' })],
    ['strict() expects an object spec', () => strict([User])],
    ['that is no record', () => strict(record('string'))],
    ['or a cycle', () => strict(cyclic)],
    ['nested over 256 deep', () => partial(cyclic)],
    ['fromJsonSchema', () => strict(pasted)],
    ['fromJsonSchema', () => partial(pasted)],
  ])('says: %s', (message, call) => {
    expect(call).toThrow(SpecError);
    expect(call).toThrow(message);
  });
});
