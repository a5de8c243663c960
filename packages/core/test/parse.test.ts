import { describe, expect, test, vi } from 'vitest';
import {
  compile,
  intersection,
  is,
  map,
  parse,
  record,
  refine,
  safeParse,
  set,
  tagged,
  transform,
  union,
  validate,
} from '../src/index.js';

const stripping = (fields) => ({ $: { unknownKeys: 'strip' }, ...fields });

function frozen(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

describe.each([true, false])('with jit %s, the output', (jit) => {
  test.each([
    [
      'fills what is missing or undefined, not null',
      { a: 'number default 1', b: 'string = x|y', c: 'number default 3' },
      { a: undefined, c: null },
      { a: 1, b: 'x', c: null },
    ],
    [
      'fills a default as an input',
      { 'a?': { $: { default: {} }, 'b?': transform('number default 1', String) } },
      {},
      { a: { b: '1' } },
    ],
    [
      'fills through a name',
      { $: { defs: { Size: 'integer default 20' } }, 'size?': '#Size' },
      {},
      { size: 20 },
    ],
    [
      'leaves a default that would never end',
      { $: { defs: { N: { 'next?': '#N default {}' } }, type: '#N' } },
      {},
      {},
    ],
    [
      'keeps unknown keys, or strips them',
      { a$: stripping({ b$: 'number' }) },
      { a: { b: 1, c: 2 }, d: 3 },
      { a: { b: 1 }, d: 3 },
    ],
    [
      'comes from the first member that fits',
      union({ a$: 'string', 'x?': '1 default 1' }, { 'y?': '2 default 2' }),
      { a: 1 },
      { a: 1, y: 2 },
    ],
    [
      'joins the members of an intersection',
      intersection(
        stripping({ a$: transform('number', String) }),
        stripping({ 'b?': '2 default 2' }),
      ),
      { a: 1, c: 3 },
      { a: '1', b: 2 },
    ],
    [
      'is stripped beside a rule that only judges',
      { $: { unknownKeys: 'strip', anyOf: [{ $: { required: ['a'] } }] }, 'a?': 'number' },
      { a: 1, c: 3 },
      { a: 1 },
    ],
    [
      'reaches into maps and sets',
      map('string', set(transform('number', (n) => n * 2))),
      new Map([['a', new Set([1])]]),
      new Map([['a', new Set([2])]]),
    ],
  ])('%s', (_, spec, input, output) => {
    expect(compile(spec, { jit }).parse(frozen(input))).toStrictEqual(output);
  });

  test('keeps __proto__ as a key', () => {
    const output = compile(record({ 'a?': '1 default 1' }), { jit }).parse(
      JSON.parse('{"__proto__":{}}'),
    );
    expect(JSON.stringify(output)).toBe('{"__proto__":{"a":1}}');
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
  });

  test('has its own copy of a default', () => {
    const { parse } = compile({ tags: 'string[] default []' }, { jit });
    parse({}).tags.push('changed');
    expect(parse({})).toEqual({ tags: [] });
  });

  test('is made anew for equal inputs, however large the spec', () => {
    const fields = Object.fromEntries([...Array(50).keys()].map((n) => [`f${n}?`, '#Size']));
    const item = { $: { base: fields, prefault: {} } };
    const spec = { $: { defs: { Size: '1 default 1', Item: item }, type: '#Item[]' } };
    const [first, second] = compile(spec, { jit }).parse([undefined, undefined]);
    expect(first).toEqual(second);
    expect(first).not.toBe(second);
  });

  test('ignores a report that comes after its check has returned', () => {
    const contexts = [];
    const spec = refine('string', 'late', (_, context) => !contexts.push(context));
    const { error } = compile(spec, { jit }).safeParse('a');
    contexts[0].report({ message: 'Too late' });
    expect(error.issues).toHaveLength(1);
  });

  test('takes one call of each step', () => {
    const [change, check] = [vi.fn(Number), vi.fn((number) => number > 1)];
    const { parse, is } = compile(
      { a: refine(transform('string', change), 'large', check) },
      { jit },
    );
    expect(parse({ a: '2' })).toEqual({ a: 2 });
    expect([change.mock.calls.length, check.mock.calls.length]).toEqual([1, 1]);
    expect([is({ a: '2' }), is({ a: '1' })]).toEqual([true, false]);
  });

  test.each([
    ['check', refine('string', 'taken', async () => true)],
    ['transform', transform('string', () => Promise.reject(new Error('unheard')))],
  ])('is an error if a %s is async, even under not', (_, step) => {
    const checks = compile({ users$: [{ name$: { $: { not: step } } }] }, { jit });
    for (const method of ['is', 'validate', 'safeParse']) {
      expect(() => checks[method]({ users: [{ name: 'a' }] })).toThrow(
        /users\[0\]\.name: .* returned a promise/,
      );
    }
  });
});

test('validate returns the data itself, unfilled', () => {
  const data = { a: 1 };
  expect(validate(data, { a$: 'number', b: 'number default 2' })).toBe(data);
});

test("a default never changes a verdict, nor hides from its object's check", () => {
  expect(is({}, { $: { minProperties: 1 }, 'a?': 'number default 1' })).toBe(false);
  expect(
    is(
      {},
      refine({ 'a?': 'number default 1' }, 'filled', ({ a }) => a === 1),
    ),
  ).toBe(true);
});

describe('coerce', () => {
  test.each([
    ['integer(1..)', ' 12 ', 12],
    ['boolean', 'false', false],
    ['bigint', '9007199254740993', 9007199254740993n],
    ['date', '2030-01-31T12:00:00Z', new Date('2030-01-31T12:00:00Z')],
    ['1 | 2', '2', 2],
    ['number | string', '2', '2'],
    [{ page: 'integer default 1', ids: 'number[] | null' }, { ids: ['1'] }, { page: 1, ids: [1] }],
    [
      { $: { if: { kind$: "'a'" }, then: { n$: 'number' } } },
      { kind: 'a', n: '5' },
      { kind: 'a', n: 5 },
    ],
    [union({ kind$: '1', n$: 'number' }, { kind$: '2' }), { kind: '1', n: '5' }, { kind: 1, n: 5 }],
  ])('reads %j from %j', (spec, input, output) => {
    expect(parse(frozen(input), spec, { coerce: true })).toStrictEqual(output);
  });

  test.each([
    ['number', ''],
    ['number', '0x10'],
    ['number', '9007199254740993'],
    ['boolean', 'yes'],
    ['date', '2030-02-31'],
    ['date', '2030-01-31T12:00:00'],
    [{ $: { type: 'number[]', uniqueItems: true } }, ['1', '1.0']],
    [{ $: { type: 'number', not: { $: { maximum: 5 } } } }, '3'],
  ])('does not let %j take %j', (spec, input) => {
    expect(safeParse(input, spec, { coerce: true }).success).toBe(false);
  });

  test.each([true, false])('comes before a catch, with jit %s', (jit) => {
    const { parse } = compile({ $: { type: 'number', catch: 0 } }, { jit, coerce: true });
    expect(['5', 'five'].map(parse)).toEqual([5, 0]);
  });

  test('reads the fields beside one that is missing', () => {
    const { error } = safeParse({ b: '1' }, { a$: 'number', b$: 'number' }, { coerce: true });
    expect(error.message).toBe('a: expected a number, received undefined');
  });

  test('shows a check under contains only what was read', () => {
    const contains = refine('any', 'whole', (number) => number.toFixed() === `${number}`);
    expect(parse(['1'], { $: { type: 'number[]', contains } }, { coerce: true })).toEqual([1]);
  });

  test('shows no check a value of the wrong type', () => {
    const sized = { b$: refine('string', 'short', (text) => text.trim().length < 3) };
    const spec = { $: { dependentSchemas: { a: sized } } };
    expect(safeParse({ a: 1, b: 2 }, spec, { coerce: true }).error.message).toBe(
      'b: expected a string, received 2',
    );
  });

  test('reads an invalid value as the case that its tag names', () => {
    const spec = tagged('kind', {
      a: { code: 'number' },
      b: { code: 'string', n$: 'number', m$: 'number' },
    });
    const { error } = safeParse({ kind: 'b', code: '1', n: '5', m: 'x' }, spec, { coerce: true });
    expect(error.message).toBe('m: expected a number, received "x"');
  });
});

test('a date or a bigint that may be null takes its default in the short spelling', () => {
  const day = new Date('2030-01-31');
  const spec = {
    a: "date | null default '2030-01-31'",
    b: { $: { type: 'date | null', default: day } },
    c: 'bigint | null default 5',
  };
  expect(parse({}, spec)).toEqual({ a: day, b: day, c: 5n });
});

test("an error handler can rename safeParse's error", () => {
  const { error } = safeParse(1, 'string');
  expect(error.name).toBe('ValidationError');
  error.name = 'BadRequest';
  expect([error.name, safeParse(1, 'string').error.name]).toEqual([
    'BadRequest',
    'ValidationError',
  ]);
});

test('compiled functions work unbound, also as callbacks', () => {
  const { is, parse, validate } = compile({ $: { defs: { N: { 'n?': '#N' } }, type: '#N' } });
  const values = Array(1200).fill({ n: {} });
  expect([values.filter(is), values.map(parse), values.map(validate)]).toEqual([
    values,
    values,
    values,
  ]);
});

test('a wrong option is an error', () => {
  expect(() => parse(1, 'number', { coerse: true })).toThrow('did you mean coerce?');
  expect(() => compile('number', { message: 'x' })).toThrow('must be a function');
  expect(() => safeParse(1, 'number', { maxIssues: 0 })).toThrow('at least 1');
});

describe.each([true, false])('with jit %s, a step', (jit) => {
  test('is told the path to its value, wherever it stands', () => {
    const paths = [];
    const spied = refine('any', 'spy', (_, { path }) => paths.push(path.join('.')));
    const spec = {
      $: { defs: { Tree: { v$: spied, 'kids?': '#Tree[]' } } },
      tree$: '#Tree',
      byName$: record(spied, spied),
      pair$: { $: { prefixItems: ['any', spied] } },
      lookup$: map('string', { v$: spied }),
    };
    const value = {
      tree: { v: 1, kids: [{ v: 2 }, { v: 3, kids: [{ v: 4 }] }] },
      byName: { a: 1 },
      pair: [1, 2],
      lookup: new Map([['k', { v: 1 }]]),
    };
    const checks = compile(spec, { jit });
    for (const check of [checks.is, checks.parse]) {
      paths.length = 0;
      check(value);
      expect(paths).toEqual([
        ...['tree.v', 'tree.kids.0.v', 'tree.kids.1.v', 'tree.kids.1.kids.0.v'],
        ...['byName.a', 'byName.a', 'pair.1', 'lookup.k.v'],
      ]);
    }
  });

  test('keeps its path when an earlier step runs a check of its own', () => {
    const inner = compile({ x$: [refine('any', 'any', () => true)] }, { jit });
    const paths = [];
    const nested = refine('any', 'nested', () => inner.is({ x: [1] }));
    const spec = { a$: [{ b$: refine(nested, 'spy', (_, { path }) => paths.push(path)) }] };
    expect(compile(spec, { jit }).is({ a: [{ b: 1 }] })).toBe(true);
    expect(paths).toEqual([['a', 0, 'b']]);
  });
});

describe('an own __proto__', () => {
  const posted = (key = '__proto__') => JSON.parse(`{ "a": 1, "${key}": { "admin": true } }`);
  const filling = { b: 'number default 2' };

  test.each([
    [stripping({ a: 'number' }), filling],
    [filling, stripping({ a: 'number' })],
    [filling, { $: { type: 'object', ignoreProto: true } }],
  ])('is not brought back by a merge (%#)', (first, second) => {
    expect(Object.keys(parse(posted(), intersection(first, second)))).toEqual(['a', 'b']);
    const nested = parse({ n: posted() }, intersection({ n$: first }, { n$: second }));
    expect(Object.assign({}, nested.n).admin).toBeUndefined();
  });

  test.each([
    { additionalProperties: { admin$: 'boolean' } },
    { patternProperties: { '^_': { admin$: 'boolean' } } },
  ])('is judged and then left out under dropProto (%#)', (rules) => {
    const spec = { $: { ...rules, dropProto: true }, a: 'number' };
    expect(Object.keys(parse(posted(), spec))).toEqual(['a']);
    expect(is(JSON.parse('{ "__proto__": 1 }'), spec)).toBe(false);
  });

  test('is not let in by a merge with what a transform gave', () => {
    const spec = intersection(
      filling,
      transform('any', () => posted()),
    );
    expect(Object.keys(parse({ a: 1 }, spec))).toEqual(['a', 'b']);
  });

  test('is not made out of another key', () => {
    const trimmed = { $: { type: 'string', steps: [{ transform: 'trim' }] } };
    const steps = [
      { transform: 'to-map' },
      { pipe: map(trimmed, 'any') },
      { transform: 'to-object' },
    ];
    expect(Object.keys(parse(posted(' __proto__'), { $: { type: 'object', steps } }))).toEqual([
      'a',
    ]);
  });

  test('is not made out of the inherited one', () => {
    const spec = { $: { inherited: true }, '__proto__?': 'any', ...filling };
    expect(Object.keys(parse({ a: 1 }, spec))).toEqual(['a', 'b']);
  });

  test('passes through open objects as any unknown key does', () => {
    const output = parse(posted(), intersection(filling, { c: 'number default 3' }));
    expect(Object.keys(output)).toEqual(['a', '__proto__', 'b', 'c']);
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
  });
});

test("a Standard Schema takes parse's options as libraryOptions, and ignores other libraries'", () => {
  const { validate: run } = compile({ n$: 'integer', m$: 'integer' }, { maxIssues: 1 })[
    '~standard'
  ];
  const libraryOptions = { coerce: true, maxIssues: undefined, abortEarly: false };
  expect(run({ n: '1', m: '2' }, { libraryOptions })).toEqual({ value: { n: 1, m: 2 } });
  expect(run({}, { libraryOptions }).issues).toHaveLength(1);
  expect(run({}, { libraryOptions: { maxIssues: 5 } }).issues).toHaveLength(2);
  expect([{ n: 1, m: 2 }].map(run)).toEqual([{ value: { n: 1, m: 2 } }]);
  expect(() => run({}, { libraryOptions: { coerce: 'yes' } })).toThrow(TypeError);
});
