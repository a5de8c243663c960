import {
  instance,
  intersection,
  is,
  list,
  map,
  record,
  refine,
  set,
  strict,
  transform,
  tuple,
  union,
} from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { generateInvalid, generateMock, MockError } from '../src/index.js';
import { randomSpecs, witnesses } from './random-specs.js';
import { $, errorOf, mocksOf, Tree } from './support.js';

const text = (pattern: unknown, more = {}) => $({ type: 'string', pattern, ...more });
const when = (kind: string, then: object) =>
  $({ if: $({ properties: { kind: `'${kind}'` } }), then: $(then) });
class Basket {
  items = [];
}

const SATISFIABLE: Record<string, unknown> = {
  'every simple type': tuple(
    'null',
    'boolean',
    'any',
    'symbol',
    'function',
    'date',
    'bigint',
    'undefined',
    'object',
    'array',
    'map',
    'set',
  ),
  'every format': tuple(
    ...'email uuid hostname ipv4 ipv6 uri uri-reference iri iri-reference uri-template date time date-time duration json-pointer relative-json-pointer regex'
      .split(' ')
      .map((format) => $({ type: 'string', format })),
  ),
  'a narrow range': 'number(>3, <3.0000001)',
  'two adjacent doubles': 'number(>1, <=1.0000000000000002)',
  'a tiny range': 'number(>0, <1e-300)',
  'a huge integer': 'integer(>1e300)',
  'a negative integer': 'integer(<-1000)',
  'a decimal step': $({ type: 'number(>0.1, <0.35)', multipleOf: 0.1 }),
  'two steps': intersection($({ type: 'integer(1..)', multipleOf: 0.7 }), $({ multipleOf: 1.5 })),
  'a step far from zero': $({ type: 'number(1e15..)', multipleOf: 7 }),
  'a bigint beyond doubles': $({
    type: 'bigint(>100000000000000000000n, <100000000000000000009n)',
    multipleOf: { $bigint: '7' },
  }),
  'a date in one second': $({
    type: 'date',
    minimum: '1901-01-01T00:00:00.000Z',
    exclusiveMaximum: '1901-01-01T00:00:01.000Z',
  }),
  'a pattern and a length': text('^[a-f0-9]+$', { minLength: 12, maxLength: 16 }),
  'a repeated group and a length': text('^(ab|cde)+$', { minLength: 11, maxLength: 11 }),
  'an unanchored pattern and a length': text('x\\d', { minLength: 40 }),
  lookaheads: text('^(?=.*[A-Z])(?=.*\\d.*\\d.*\\d)(?=.*[!@#])(?!.*(.)\\1).{8,10}$'),
  'a lookahead that decides the text': text('^(?=abc\\d{3}$)\\w+$'),
  'a negative lookahead': text('^(?![a-y])[a-z]{3}$'),
  lookbehinds: text('^\\w+(?<=_v2)(?<!a_v2)$'),
  'a lookbehind at the start': text('(?<=\\$)\\d+'),
  backreferences: text('^(?<q>["\'])(\\w+) \\2\\k<q>$'),
  'a backreference and a length': text('^([a-z]+)-\\1$', { minLength: 21, maxLength: 21 }),
  'word boundaries': text('\\bcat\\b', { minLength: 10 }),
  'Unicode properties': text('^\\p{Script=Greek}{2}\\p{Emoji_Presentation}$', { maxLength: 3 }),
  'set operations': 'string(/^[[a-z]--[a-x]]+$/v)',
  'several patterns': text(['^ab', 'yz$', '\\d{2}'], { maxLength: 6 }),
  'a pattern and a forbidden one': $({ type: 'string(/^[a-c]{3}$/)', not: 'string(/[ab]/)' }),
  'an email at one domain': 'email(/@acme\\.io$/)',
  'a short email': 'email(..9)',
  'a long email': 'email(80..)',
  'a long URL': 'url(500..)',
  'a URL of another scheme': 'url(/^s3:\\/\\//)',
  'a UUID with a prefix': 'uuid(/^0000/)',
  'a date in one year': 'iso-date(/^1999-/)',
  'a time with an offset': 'iso-datetime(/\\+02:00$/)',
  'the empty string': 'string(0)',
  'a long string': { bio$: 'string(20000)' },
  'all of few values': list('integer(1..300)', { minItems: 300, uniqueItems: true }),
  'all letters': list('string(/^[a-z]$/)', { minItems: 26, uniqueItems: true }),
  'all of few objects': list(
    { a$: 'boolean', 'b?': 'boolean' },
    { minItems: 6, uniqueItems: true },
  ),
  'all of a mixed union': list("boolean | null | 'a'", { minItems: 4, uniqueItems: true }),
  'many unique words': list('string', { minItems: 1000, uniqueItems: true }),
  'many unique emails': { emails$: list('email', { minItems: 500, uniqueItems: true }) },
  'a counted contains': list('integer(1..9)', {
    contains: 'integer(..8)',
    minContains: 2,
    maxContains: 2,
    minItems: 5,
  }),
  'two contains in one item': $({
    type: 'array',
    maxItems: 1,
    allOf: [$({ contains: 'integer(5..)' }), $({ contains: 'integer(..5)' })],
  }),
  'contains after a prefix': $({
    type: 'array',
    prefixItems: ['string', 'string'],
    contains: 'null',
  }),
  'an array that must repeat': $({
    type: 'integer[]',
    not: $({ type: 'array', uniqueItems: true }),
  }),
  'property counts': {
    $: { minProperties: 2, maxProperties: 2 },
    'a?': 'string',
    'b?': 'string',
    'c?': 'string',
    'd?': 'string',
  },
  'many properties': $({ type: 'object', minProperties: 400 }),
  'patterns and names of keys': $({
    type: 'object',
    patternProperties: { '^x-': 'integer' },
    propertyNames: 'string(..4)',
    additionalProperties: false,
    minProperties: 3,
  }),
  'every key of an enum': $({ type: 'object', propertyNames: "'a' | 'b' | 'c'", minProperties: 3 }),
  'dependent keys under a limit': {
    $: { dependentRequired: { a: ['b'], b: ['c'] }, maxProperties: 2 },
    'a?': 'string',
    'b?': 'string',
    'c?': 'string',
  },
  'a dependent schema': {
    $: { dependentSchemas: { card: { cvv$: 'string(3)' } } },
    card$: 'string',
  },
  'oneOf by required keys': {
    $: { oneOf: ['a', 'b', 'c'].map((key) => $({ required: [key] })) },
    'a?': 'boolean',
    'b?': 'boolean',
    'c?': 'boolean',
  },
  'oneOf of overlapping ranges': $({ oneOf: ['integer(0..1000)', 'integer(1..1001)'] }),
  'oneOf of number and integer': $({ oneOf: ['number', 'integer'] }),
  'not of nearly everything': $({ not: 'string | number | boolean | object | array' }),
  'a double negation': $({ not: $({ not: { id$: 'uuid' } }) }),
  'thirty conditionals': {
    $: { allOf: Array.from({ length: 30 }, (_, n) => when(`k${n}`, { required: [`f${n}`] })) },
    kind$: $({ enum: Array.from({ length: 30 }, (_, n) => `k${n}`) }),
  },
  'a conditional with an impossible branch': {
    $: { allOf: [when('a', { not: true })] },
    kind$: "'a' | 'b'",
  },
  'unevaluated properties': $({
    allOf: [{ a$: 'string' }],
    anyOf: [{ b$: 'number' }, { c$: 'null' }],
    unevaluatedProperties: 'boolean',
    minProperties: 4,
  }),
  'a key that only a branch evaluates': $({
    type: 'object',
    required: ['b'],
    if: { a$: "'x'" },
    then: { 'b?': 'number' },
    unevaluatedProperties: false,
  }),
  'unevaluated items': $({
    type: 'array',
    prefixItems: ['string'],
    unevaluatedItems: 'null',
    minItems: 3,
  }),
  'maps and sets': {
    byId$: map('integer(1..3)', set('date')),
    all$: $({ type: 'set', values: 'boolean', minSize: 2 }),
  },
  'a Map of values that cannot be made': map(
    'string',
    intersection(strict({ a$: 'string' }), strict({ b$: 'string' })),
  ),
  'odd keys': JSON.parse('{"__proto__$":"integer","constructor$":"string","":"null"}'),
  'an optional field that the prototype would supply': {
    $: { inherited: true },
    'constructor?': 'string',
  },
  'a record of records': record(record('uuid', 'integer')),
  'every presence': {
    $: { presence: { a: 'present', b: 'checked' } },
    a$: 'undefined',
    b$: 'string',
  },
  recursion: Tree,
  'recursion through a union': $({
    defs: { E: union('number', { l$: '#E', r$: '#E' }, { not$: '#E' }) },
    type: '#E',
  }),
  'instances of globals': tuple(
    ...[
      'File',
      'Blob',
      'RegExp',
      'URL',
      'Promise',
      'Uint8Array',
      'ArrayBuffer',
      'Error',
      'Map',
      'Date',
      'Object',
    ].map((instanceOf) => $({ instanceOf })),
  ),
  'an instance of a class that needs nothing': instance(Basket),
  'a file of a size and type': $({
    instanceOf: 'File',
    steps: [
      { check: 'min-size', args: [5000] },
      { check: 'mime', args: ['image/png'] },
    ],
  }),
  'built-in checks': tuple(
    ...['jwt', 'luhn', 'iban', 'whatwg-url'].map((check) =>
      $({ type: 'string', steps: [{ check }] }),
    ),
  ),
  'a URL of a given host': $({
    type: 'string',
    steps: [{ check: 'whatwg-url', args: [{ protocol: ['^ftp$'], hostname: ['\\.acme\\.io$'] }] }],
  }),
  'a coercion': $({ steps: [{ transform: 'to-number' }, { pipe: 'integer(5000..5001)' }] }),
  'a string that is parsed': $({
    type: 'string',
    steps: [{ transform: (json: string) => JSON.parse(json) }, { pipe: { id$: 'uuid' } }],
  }),
  'a check of any value': refine('any', 'object', (v) => typeof v === 'object' && v !== null),
  'a transform': transform('string', (word) => word.length),
  'a check that luck can meet': refine('integer', 'seven', (n) => n % 7 === 0),
  'a check that only unusual values meet': { age$: refine('number', 'negative', (n) => n < 0) },
  'two passwords that match': refine(
    { password$: 'string(8..)', confirmPassword$: 'string' },
    'same',
    (form) => form.password === form.confirmPassword,
  ),
  fallbacks: tuple(
    $({ type: 'integer', catch: 0 }),
    $({ type: 'never', fallback: 1 }),
    $({ type: 'email', prefault: 'a@example.com' }),
  ),
};

describe.each(['realistic', 'minimal', 'full', 'boundary'] as const)(
  'a %s mock is valid',
  (mode) => {
    test.each(Object.entries(SATISFIABLE))('for %s', (_, spec) => {
      expect(mocksOf(spec, { mode }, mode === 'realistic' ? 12 : 3)).not.toHaveLength(0);
    });
  },
);

const chain = Object.fromEntries(
  Array.from({ length: 900 }, (_, n) => [`D${n}`, { next$: n < 899 ? `#D${n + 1}` : 'null' }]),
);
class Account {
  constructor(readonly id: string) {}
}

const IMPOSSIBLE: [string, unknown, RegExp][] = [
  ['nesting past the stack', $({ defs: chain, type: '#D0' }), /levels deep/],
  ['a check that nothing passes', refine('string', 'lot', () => false), /check "lot"/],
  [
    'nested checks that nothing passes',
    refine(
      [refine([refine('integer', 'a', (n) => n % 50 === 0)], 'b', (l) => l.length > 2)],
      'c',
      () => false,
    ),
    /check/,
  ],
  ['a class that needs arguments', instance(Account), /instance of Account/],
  ['a billion items', list('null', { minItems: 1e9 }), /over 1000000 values/],
  ['a billion characters', 'string(1000000000..)', /characters long/],
];

test.each(IMPOSSIBLE)('%s is a MockError with its path and reason', (_, spec, reason) => {
  const error = errorOf({ outer$: spec });
  expect(error.path[0]).toBe('outer');
  expect(error.reason).toMatch(reason);
  expect(error.message).not.toContain('No value satisfies');
});

test('an error gives the seed and says how to supply a value, and that works', () => {
  const spec = { lots$: [{ code$: refine('string', 'lot', (code) => code.startsWith('LOT')) }] };
  expect(errorOf(spec).message).toMatch(/lots\[0\]\.code.*seed 5.*overrides: \{ "lots\.\*\.code"/);
  expect(mocksOf(spec, { overrides: { 'lots.*.code': 'LOT1' } })[0].lots[0].code).toBe('LOT1');
});

test('an optional field that cannot be made is left out', () => {
  expect(
    mocksOf({ a$: 'null', 'b?': 'never', 'c?': instance(Account) }, { mode: 'full' }, 1),
  ).toEqual([{ a: null }]);
});

test('a pattern that backtracks badly is never shown a long text that it refuses', () => {
  for (const key of ['id$', 'hash$', 'body$']) {
    const spec = { [key]: text('^([a-z0-9]+[- ]?)*x$') };
    expect(mocksOf(spec, {}, 5)).toHaveLength(5);
    expect(generateInvalid(spec, 1).map(({ code }) => code)).toContain('invalid_pattern');
  }
});

test('no key is invented for an object that lists its fields', () => {
  const spec = {
    $: { additionalProperties: 'string', patternProperties: { '^x': 'null' } },
    plan$: 'string',
  };
  for (const mock of mocksOf(spec, { size: 5 })) expect(Object.keys(mock)).toEqual(['plan']);
});

test('an optional field named like a member of Object.prototype is present, for validators that inherit', () => {
  for (const mock of mocksOf({ 'constructor?': 'string' }))
    expect(mock.constructor).toBeTypeOf('string');
});

test('keywords that an early draft ignores beside a reference are met if they can be', () => {
  const beside = (ignored: object) => $({ type: 'string | integer', 'x-ignored': ignored });
  expect(
    mocksOf(beside({ type: 'integer', minimum: 900 })).every(
      (n) => Number.isInteger(n) && n >= 900,
    ),
  ).toBe(true);
  expect(mocksOf(beside({ type: 'array' }))).toHaveLength(30);
});

test('a schema of many nested optional parts gives a mock of modest size', () => {
  const fields = (next: string) =>
    Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`f${n}?`, next]));
  const defs = Object.fromEntries(
    Array.from({ length: 8 }, (_, n) => [`L${n}`, fields(n < 7 ? `#L${n + 1}` : 'integer')]),
  );
  expect(JSON.stringify(generateMock($({ defs, type: '#L0' }), 1)).length).toBeLessThan(30_000);
});

test('random specs that some small value satisfies nearly always get a mock', () => {
  const missed: string[] = [];
  for (const [seed, random] of randomSpecs(600).entries()) {
    if (!witnesses.some((witness) => is(witness, random))) continue;
    try {
      expect(is(generateMock(random, seed), random)).toBe(true);
    } catch (error) {
      if (!(error instanceof MockError)) throw error;
      missed.push(`${JSON.stringify(random)} ${error.reason}`);
    }
  }
  expect(missed.sort((a, b) => a.length - b.length)).toEqual([]);
});
