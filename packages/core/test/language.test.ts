import { describe, expect, test } from 'vitest';
import {
  compile,
  is,
  list,
  parse,
  parseSpec,
  partial,
  pick,
  refine,
  strict,
  tagged,
  transform,
} from '../src/index.js';

class Account {
  get name() {
    return 'Ada';
  }
}

const WIDE = Object.fromEntries(
  [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((key) => [`${key}?`, 'number']),
);

/** A behaviour, its spec, what it takes and what it refuses. */
const CASES = {
  'classic forms': [
    ['a type name ignores case and spaces', ' String ', [''], [1, null, undefined]],
    ['NaN and the infinities are no numbers', 'number', [0, -1.5], [NaN, Infinity, '1', 1n]],
    ['an array is no object', 'object', [{ a: 1 }], [[1], 'a', null]],
    ['null means any', { a$: null }, [{ a: null }, { a: 0 }], [{ b: 1 }, { a: undefined }]],
    [
      'a $ field is present and not null',
      { a$: 'string' },
      [{ a: '', more: 1 }],
      [{ a: null }, { b: 1 }],
    ],
    [
      'a bare field may be missing or null',
      { a: 'string' },
      [{ a: null }, { a: undefined }, { b: 1 }],
      [{ a: 1 }],
    ],
    ['= lists the values', 'string=a | b c', ['a', 'b c'], ['b', 'a ']],
    [
      '= lists numbers and booleans',
      { a$: 'number = 1|2.5', b$: 'boolean = true' },
      [{ a: 2.5, b: true }],
      [
        { a: '1', b: true },
        { a: 1, b: false },
      ],
    ],
    [
      'long forms mean the short ones',
      { type: 'object', properties: { a$: { type: 'array', items: { type: 'number' } } } },
      [{ a: [1] }],
      [{ a: [] }, { a: [{ type: 1 }] }],
    ],
    ['a lone type is a field', { type: 'string' }, [{ type: 'a' }], ['a', { type: 1 }]],
    ['type beside title is fields', { type: 'string', title: 'string' }, [{ title: 'a' }], ['a']],
    [
      '$: {} makes long-form keys fields',
      { $: {}, type: 'array', items: 'number' },
      [{ type: [], items: 1 }],
      [[1]],
    ],
  ],
  'the non-empty rule': [
    ['holds at the root', ['number'], [[1]], [[]]],
    [
      'holds for array and object',
      { a$: 'array', b$: 'object' },
      [{ a: [1], b: { c: 1 } }],
      [
        { a: [], b: { c: 1 } },
        { a: [1], b: {} },
      ],
    ],
    [
      'holds for an item, not for an optional field',
      { a: [{ b: 'string' }] },
      [{ a: [] }],
      [{ a: [{}] }],
    ],
    [
      'skips type strings and keywords',
      { a$: 'string[]', b$: list({ c: 'string' }), d$: 'object | null' },
      [{ a: [], b: [{}], d: {} }],
      [{}],
    ],
    ['skips an object with a ? key', { 'a?': 'string' }, [{}], [[]]],
    [
      'skips an object with a stated default',
      { a: { type: 'number', default: 1 } },
      [{}],
      [{ a: '' }],
    ],
    ['is not lifted by =', { a: 'string = x|y' }, [{ a: 'y' }], [{}]],
    ['skips an object with $.type', { $: { type: 'object' }, a: 'string' }, [{}], [1]],
    [
      'skips partial and pick',
      { a$: partial({ b$: 'string' }), c$: pick({ d: 'string' }, ['d']) },
      [{ a: {}, c: {} }],
      [{}],
    ],
    [
      'outlasts annotations and strict',
      strict({ $: { description: 'x' }, a: 'string' }),
      [{ a: '' }],
      [{}],
    ],
    [
      'outlasts refine and transform',
      transform(
        refine(['string'], 'any', () => true),
        String,
      ),
      [['']],
      [[]],
    ],
  ],
  keys: [
    [
      'a ? field takes undefined, and null only by its type',
      { 'a?': 'string', 'b?': 'string | null' },
      [{ a: undefined, b: null }],
      [{ a: null }],
    ],
    [
      'exactly one suffix is taken off',
      { 'a$?': 'number', $$: 'string' },
      [{ $: '', a$: 1 }],
      [{ $: '', a$: '' }, { a$: 1 }],
    ],
    [
      "Object.prototype's names count only as own keys",
      { 'constructor?': 'string', toString$: 'any' },
      [{ toString: 1 }],
      [{}, { toString: 1, constructor: 1 }],
    ],
    [
      '__proto__ is an ordinary key',
      { __proto__$: 'number' },
      [JSON.parse('{"__proto__":1}')],
      [{}, JSON.parse('{"__proto__":""}')],
    ],
    ["a class's getter is a field", { name$: 'string' }, [new Account()], [new Date()]],
    [
      'one of many optional fields is judged, however it is held',
      WIDE,
      [{ z: 1, other: '' }, Object.create(null)],
      [
        { z: '' },
        Object.create({ z: '' }),
        Object.defineProperty({}, 'z', { value: '' }),
        Object.assign(Object.create(null), { z: '' }),
      ],
    ],
    [
      'an inherited key is no unknown key',
      strict({ 'a?': 'number' }),
      [Object.create({ b: 1 })],
      [{ b: undefined }],
    ],
  ],
  'type strings': [
    [
      'literals and unions',
      `'it\\'s' | "a|b" | -1.5e1 | 2n | true | null`,
      ["it's", 'a|b', -15, 2n, true, null],
      ['a', 2, false],
    ],
    ['[] binds tighter than |', 'string | number[]', ['', [1]], [[''], 1]],
    ['parentheses group', '(string | number)[](1..2)', [['', 1]], [[], [1, 2, 3]]],
    ['bounds on numbers', 'number(>0, <=1)', [1, 1e-9], [0, 1.1]],
    ['a lone number is exact', 'string(2)', ['ab', '😀😀'], ['😀', 'abc']],
    [
      'bigint bounds are exact',
      'bigint(..9007199254740993)',
      [9007199254740993n],
      [9007199254740994n, 1],
    ],
    ['a pattern may hold any sign', 'string(/^[/)|,]\\/ default$/i)', ['|/ DEFAULT'], ['|/']],
    ['a pattern is read with u', 'string(/^.$/)', ['😀'], ['ab']],
    ['a pattern that u refuses still works', 'string(/^a\\-\\_$/)', ['a-_'], ['a']],
    [
      'a plain pattern is not mistaken for a prefix',
      'string(/^a.b\\.$/)',
      ['axb.'],
      ['axbx', 'axb.\n'],
    ],
    ['a date is a valid Date', 'date', [new Date(0)], [new Date(NaN), '2030-01-01']],
  ],
  'the $ key': [
    [
      'a keyword without a type judges only its own type',
      { $: { minimum: 1, required: ['a'] } },
      [1, '', [], { a: null }],
      [0, {}],
    ],
    [
      'keywords join the type string',
      { $: { type: 'string(1..) | null', maxLength: 2, minLength: 0 } },
      ['a', null],
      ['', 'abc'],
    ],
    [
      'keys in properties are literal',
      { $: { properties: { a$: 'number' } } },
      [{}, { a: '' }],
      [{ a$: '' }],
    ],
    ['multipleOf is decimal', { $: { multipleOf: 0.1 } }, [0.3, 1e21, -4.7], [0.35, 0.1 + 0.2]],
    [
      'enum compares by content',
      { $: { enum: [{ a: [1], b: 2 }, { $date: '2030-01-01' }] } },
      [{ b: 2, a: [1] }, new Date('2030-01-01')],
      [{ a: [1] }, new Date(0)],
    ],
    [
      'uniqueItems compares by content, few or many',
      { $: { uniqueItems: true } },
      [[0, '0', [0], { 0: 0 }], [...Array(50).keys()].map((id) => ({ id }))],
      [
        [0, -0],
        [...[...Array(50).keys()].map((a) => ({ a, b: 1 })), { b: 1, a: 7 }],
      ],
    ],
    ['oneOf counts', { $: { oneOf: ['integer', 'number(2..)'] } }, [1, 2.5], [2, 1.5]],
    [
      'if chooses',
      { $: { if: 'string', then: 'string(2..)', else: 'null' } },
      ['ab', null],
      ['a', 1],
    ],
    [
      'unevaluatedProperties sees the branches that passed',
      { $: { anyOf: [{ a$: 'number' }, { b$: 'number' }], unevaluatedProperties: false } },
      [{ a: 1, b: 1 }],
      [{ a: 1, b: '' }],
    ],
    [
      '#Name is the nearest',
      { $: { defs: { T: 'string' } }, a$: '#T', b$: { $: { defs: { T: 'number' }, type: '#T' } } },
      [{ a: '', b: 1 }],
      [{ a: '', b: '' }],
    ],
    [
      'a strict case knows its tag, also behind a name',
      { $: { defs: { A: strict({ 'n?': 'number' }) }, base: tagged('k', { a: '#A' }) } },
      [{ k: 'a', n: 1 }],
      [{ k: 'a', m: 1 }, { k: 'b' }],
    ],
    [
      'many tags are looked up',
      tagged('k', Object.fromEntries([...Array(99).keys()].map((n) => [`k${n}`, { n$: `${n}` }]))),
      [{ k: 'k98', n: 98 }],
      [{ k: 'k98', n: 1 }, { k: 'k99' }],
    ],
  ],
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.each(cases)('%s', (_name, spec, valid, invalid) => {
    const generated = compile(spec);
    // A large spec generates its code only after some calls.
    for (let call = 0; call < 20; call++) generated.is(null);
    for (const checks of [generated, compile(spec, { jit: false })]) {
      expect(
        valid.filter((value) => !checks.is(value) || !checks.safeParse(value).success),
      ).toEqual([]);
      expect(
        invalid.filter((value) => checks.is(value) || checks.safeParse(value).success),
      ).toEqual([]);
    }
  });
});

test('every short mix of letters, pairs and lone surrogates has the length of its code points', () => {
  let texts = [''];
  for (let round = 0; round < 6; round++)
    texts = ['', ...texts.flatMap((text) => ['a', '\ud83d', '\ude00'].map((unit) => unit + text))];
  for (const jit of [true, false]) {
    for (const length of [1, 2, 3, 4, 5]) {
      expect(texts.filter(compile(`string(${length})`, { jit }).is)).toEqual(
        texts.filter((text) => [...text].length === length),
      );
    }
  }
});

describe('a bad spec', () => {
  test.each([
    [
      { a: { b$: 'string | strng' } },
      { path: ['a', 'b$'], column: 10, suggestion: 'did you mean string?' },
    ],
    ['integer(5..1)', { column: 9, reason: 'this range ends before it starts' }],
    ['boolean(1..)', { reason: 'only a string, a number or an array has bounds' }],
    ["'open", { reason: expect.stringContaining('a closing quote') }],
    ['string(/(/)', { column: 8 }],
    ['number = 1|x', { column: 12 }],
    [{ a: undefined }, { path: ['a'] }],
    [['string', 'number'], { suggestion: expect.stringContaining('tuple') }],
    [{ a$: 'string', a: 'string' }, { reason: 'the field "a" is declared twice' }],
    [{ a: 'integer(1..) default 0' }, { path: ['a'], reason: expect.stringContaining('default') }],
    [{ $: { minLenght: 1 } }, { path: ['$', 'minLenght'], suggestion: 'did you mean minLength?' }],
    [{ $: { type: ['string', 'null'] } }, { suggestion: "write 'string | null'" }],
    [{ $: { type: 'string' }, a: 'string' }, { path: ['$'] }],
    [{ $: { message: { too_smal: 'Short' } } }, { suggestion: 'did you mean too_small?' }],
    [{ $: { steps: [{ check: 'luhn', mesage: 'No' }] } }, { suggestion: 'did you mean message?' }],
    [{ $: { const: 5n } }, { suggestion: 'write it like {"$bigint":"5"}' }],
    [{ $: { defs: { Node: 'string' }, type: '#Nod' } }, { suggestion: 'did you mean #Node?' }],
    [
      { $: { defs: { A: '#B | string', B: '#A' }, type: '#A' } },
      { reason: expect.stringContaining('loop') },
    ],
    [
      JSON.parse(JSON.stringify(refine('string', 'lost', () => true))),
      { suggestion: expect.stringContaining('JSON.stringify') },
    ],
  ])('%# says where and why', (spec, details) => {
    expect(() => parseSpec(spec)).toThrow(
      expect.objectContaining({ name: 'SpecError', ...details }),
    );
  });

  test.each([
    { type: 'object', properties: { email: { type: 'string' } }, required: ['email'] },
    { type: 'array', items: { type: 'string' }, title: 'string' },
    { type: 'string', format: 'email' },
    { type: 'string', minLength: 1 },
    { type: ['string', 'null'] },
    { $ref: '#/$defs/A' },
  ])('that is a JSON Schema points to fromJsonSchema: %j', (schema) => {
    expect(() => is({}, schema)).toThrow('use fromJsonSchema');
  });
});

test('the tree is frozen, and cached by the identity of its spec', () => {
  const spec = { a$: ['string'] };
  const tree = parseSpec(spec);
  expect(parseSpec(spec)).toBe(tree);
  expect([tree, tree.fields, tree.fields[0].node].every(Object.isFrozen)).toBe(true);
  expect(Object.isFrozen(spec)).toBe(false);
  expect(parse({ a: [''] }, spec)).toEqual({ a: [''] });
});
