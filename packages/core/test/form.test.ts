import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import {
  instance,
  intersection,
  list,
  map,
  nullable,
  record,
  refine,
  set,
  strict,
  tagged,
  transform,
  tuple,
  union,
} from '../src/index.js';
import { faultsOf, read } from './form-reading.js';

type Case = [behaviour: string, spec: unknown, input: unknown, expected: unknown];

const reads = (cases: Case[]): void =>
  test.each(cases)('%s', (_, spec, input, expected) => {
    expect(read(spec, input)).toStrictEqual(expected);
  });

const reports = (cases: Case[]): void =>
  test.each(cases)('%s', (_, spec, input, expected) => {
    expect(faultsOf(spec, input)).toEqual(expected);
  });

const noFile = new File([], '', { type: 'application/octet-stream' });
const Line = { sku$: 'string', qty$: 'integer(1..)' };

describe('blanks', () => {
  describe.each([[''], [' \t\n'], [Number.NaN], [noFile]])('%o', (a) => {
    reads([
      ['is missing where that is allowed', { 'a?': 'number' }, { a }, {}],
      ['lets a default fill', { a: 'number default 3' }, { a }, { a: 3 }],
      ['is missing, not null, in a plain key', { a: 'string', 'b?': 'any' }, { a }, {}],
      ['is null where a required field names null', { a$: 'string | null' }, { a }, { a: null }],
      ['is the empty text where that is listed', { a$: "email | ''" }, { a }, { a: '' }],
      ['is no item', { a$: 'number[]' }, { a: ['1', a, '2'] }, { a: [1, 2] }],
      ['is a null item', { a$: '(number | null)[]' }, { a: [a, '2'] }, { a: [null, 2] }],
      ['is no unknown key', strict({ 'b?': 'string' }), { a }, {}],
    ]);
    reports([
      [
        'is reported as required',
        { a$: 'string', b$: 'any' },
        { a, b: a },
        ['a required', 'b required'],
      ],
    ]);
  });
  reads([
    ['other text keeps its spaces', { a$: 'string' }, 'a=+x+', { a: ' x ' }],
    ['a blank beside a value gives way', { a$: 'number' }, 'a=&a=2', { a: 2 }],
    ['null stays', { a: 'number[]' }, { a: null }, { a: null }],
    [
      'a field that must be present stays so',
      { $: { presence: { a: 'present' } }, a$: 'number | undefined' },
      'a=',
      { a: undefined },
    ],
  ]);
  reports([
    [
      'a nullable field that was not sent is required',
      { a$: 'string | null' },
      'b=1',
      ['a required'],
    ],
  ]);
});

describe('booleans', () => {
  test.each([
    ['on ON 1 yes Yes true TRUE', true],
    ['off Off 0 no NO false False', false],
  ])('reads %s', (words, a) => {
    for (const word of words.split(' '))
      expect(read({ a$: 'boolean' }, { a: word })).toEqual({ a });
  });
  const Prefs = { news$: 'boolean', 'city?': 'string' };
  reads([
    ['a missing required one is false', { a$: 'boolean' }, '', { a: false }],
    ['a blank required one is false', { a$: 'boolean' }, 'a=', { a: false }],
    ['an optional one stays missing', { 'a?': 'boolean', 'b?': 'string[]' }, '', {}],
    ['a default fills', { a: 'boolean default true' }, '', { a: true }],
    ['a hidden twin alone is false', { a: 'boolean default true' }, 'a=0', { a: false }],
    ['a box beats its twin before it', { a$: 'boolean' }, 'a=0&a=1', { a: true }],
    ['a box beats its twin after it', { a$: 'boolean' }, 'a=true&a=false', { a: true }],
    ['a missing required object gets them', { p$: Prefs }, '', { p: { news: false } }],
    ['a missing optional object does not', { 'p?': Prefs }, '', {}],
    ['nor does one that was left blank', { 'p?': Prefs }, 'p.city=', {}],
    ['one that was begun does', { 'p?': Prefs }, 'p.city=X', { p: { city: 'X', news: false } }],
    ['a skipped index is a box', { a$: 'boolean[]' }, 'a[2]=on', { a: [false, false, true] }],
  ]);
  reports([
    ['another word is reported', { a$: 'boolean' }, 'a=maybe', ['a invalid_type']],
    ['another word beside a twin too', { a$: 'boolean' }, 'a=0&a=maybe', ['a invalid_type']],
    ['typed booleans are no twins', { a$: 'boolean' }, { a: [true, false] }, ['a invalid_type']],
    ['a box that must be ticked is reported', { a$: 'true' }, '', ['a invalid_value']],
    ['false is not guessed among other types', { a$: 'boolean | string' }, 'b=1', ['a required']],
  ]);
});

describe('scalars', () => {
  reads([
    ['numbers and bigints', { a$: 'number', b$: 'bigint' }, 'a=-1.5&b=7', { a: -1.5, b: 7n }],
    ['listed values', { a$: '1 | 2', b$: "'x' | true" }, 'a=2&b=on', { a: 2, b: true }],
    ['text that is valid stays text', { a$: 'number | string' }, 'a=1', { a: '1' }],
    ['text that is not valid is read', { a$: 'email | number' }, 'a=1', { a: 1 }],
    ['bounds choose a member', { a$: 'number(5..) | boolean' }, 'a=1', { a: true }],
    ['an array of one is its item', { a$: 'number' }, { a: ['1'] }, { a: 1 }],
  ]);
  reports([
    ['unreadable text', { a$: 'number' }, 'a=1,5', ['a invalid_type']],
    [
      'an integer that would be rounded',
      { a$: 'number' },
      'a=9007199254740993',
      ['a invalid_type'],
    ],
    ['a bound, on the number', { a: 'integer(1..)' }, 'a=0', ['a too_small']],
    ['a repeated key', { a$: 'string' }, 'a=x&a=y', ['a invalid_type']],
  ]);
  test('a lone value is read too', () => expect(read('number[]', ['1'])).toEqual([1]));
});

describe('dates and times', () => {
  test.each([
    ['date', '2030-01-02T09:30', new Date('2030-01-02T09:30:00Z')],
    ['date', '2030-01-02T09:30:15.5', new Date('2030-01-02T09:30:15.500Z')],
    ['date', '2030-01-02T09:30:00+02:00', new Date('2030-01-02T07:30:00Z')],
    ['date', '2030-01-02', new Date('2030-01-02T00:00:00Z')],
    ['iso-datetime', '2030-01-02T09:30', '2030-01-02T09:30:00Z'],
    ['iso-datetime', '2030-01-02T09:30:00+02:00', '2030-01-02T09:30:00+02:00'],
    ['iso-time', '09:30', '09:30:00Z'],
    ['iso-date', '2030-01-02', '2030-01-02'],
    ['string', '2030-01-02T09:30', '2030-01-02T09:30'],
  ])('a %s reads %s the same in any zone', (a$, text, a) => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    expect(read({ a$ }, { a: text })).toEqual({ a });
    vi.unstubAllEnvs();
  });
  reports([
    ['a day that does not exist', { a$: 'date' }, 'a=2030-02-30T09:30', ['a invalid_type']],
    ['a time is no date', { a$: 'date' }, 'a=09:30', ['a invalid_type']],
    ['a day gets no time', { a$: 'iso-datetime' }, 'a=2030-01-02', ['a invalid_format']],
  ]);
});

describe('arrays', () => {
  const Ids = { a$: 'number[]' };
  const Order = { lines$: [Line] };
  reads([
    ['one value becomes an array', Ids, 'a=1', { a: [1] }],
    ['repeated keys gather', Ids, 'a=1&a=2', { a: [1, 2] }],
    ['empty brackets gather', Ids, 'a[]=1&a[]=2', { a: [1, 2] }],
    ['a missing required one is empty', Ids, '', { a: [] }],
    ['indexes give the order', Ids, 'a[10]=3&a[2]=2&a.0=1', { a: [1, 2, 3] }],
    ['blank inputs at the end are spare', Ids, 'a[0]=1&a[1]=', { a: [1] }],
    ['arrays nest', { a$: 'number[][]' }, 'a[0][]=1&a[0][]=2&a[1]=3', { a: [[1, 2], [3]] }],
    ['an optional one given empty stays', { 'a?': 'number[]' }, { a: [] }, { a: [] }],
    ['one or many: one', { a$: 'string[] | string' }, 'a=x', { a: 'x' }],
    ['one or many: many', { a$: 'string | string[]' }, 'a=x&a=y', { a: ['x', 'y'] }],
    ['one or many: brackets', { a$: 'string | string[]' }, 'a[]=x', { a: ['x'] }],
    ['a tuple', { a$: tuple('number', 'boolean') }, 'a=1&a=on', { a: [1, true] }],
    [
      'a tuple keeps its places',
      { a$: tuple('boolean', 'number', 'boolean') },
      'a[1]=5',
      { a: [false, 5, false] },
    ],
    [
      'a set',
      { a$: set('number'), b$: set('string') },
      'a=1&a=2',
      { a: new Set([1, 2]), b: new Set() },
    ],
    ['the root', list(Line), '0.sku=A&0.qty=1', [{ sku: 'A', qty: 1 }]],
  ]);
  reports([
    ['one that may not be empty', { a$: ['string'] }, '', ['a too_small']],
    [
      'a blank keeps its index',
      Ids,
      'a[2]=x&a[1]=&a[0]=1',
      ['a.1 invalid_type', 'a.2 invalid_type'],
    ],
    [
      'a blank row keeps its index',
      Order,
      'lines[0].sku=&lines[0].qty=&lines[1].sku=A&lines[1].qty=0',
      ['lines.0.sku required', 'lines.0.qty required', 'lines.1.qty too_small'],
    ],
    ['a key that is no index', Ids, 'a[0]=1&a[x]=2', ['a invalid_type']],
    ['rows without indexes', Order, 'lines[].sku=A&lines[].qty=1', ['lines invalid_type']],
  ]);
});

describe('names', () => {
  const Home = { home$: { city$: 'string', 'zip?': 'integer' } };
  const home = { home: { city: 'X', zip: 1 } };
  reads([
    ['dots nest', Home, 'home.city=X&home.zip=1', home],
    ['brackets nest', Home, 'home[city]=X&home[zip]=1', home],
    ['names join an object', Home, { home: { city: 'X' }, 'home.zip': '1' }, home],
    ['a field may have dots', { 'a.b$': 'number', 'a?': Line }, 'a.b=1', { 'a.b': 1 }],
    ['a field may have brackets', { 'a[]$': 'number[]' }, 'a[]=1', { 'a[]': [1] }],
    ['such a field nests', { 'a.b$': { 'c.d$': 'number' } }, 'a.b[c.d]=1', { 'a.b': { 'c.d': 1 } }],
    ['a record', { a$: record('number') }, 'a.x=1&a[2]=2&a.y=', { a: { x: 1, 2: 2 } }],
    ["a record's key keeps its dots", record('number[]'), 'a.com=1', { 'a.com': [1] }],
    [
      'brackets protect dots',
      { a$: record({ n$: 'number' }) },
      'a[x.com].n=1',
      { a: { 'x.com': { n: 1 } } },
    ],
    [
      'the key of a given object is whole',
      record({ n$: 'number' }),
      { 'x.com': { n: '1' } },
      { 'x.com': { n: 1 } },
    ],
    ['a map', { a$: map('number', 'boolean') }, 'a[1]=on', { a: new Map([[1, true]]) }],
    [
      'anything nests, and stays text',
      { a$: 'any', b$: 'object' },
      'a.x[0]=1&a.y[2030]=2&a.z[]=3&b.c.d=4',
      { a: { x: ['1'], y: { 2030: '2' }, z: ['3'] }, b: { c: { d: '4' } } },
    ],
    [
      'unknown names stay as they are',
      { 'n?': 'number' },
      'x.y=1&n.z=2&t[]=3&r=4&r=5&o[=6&=7&[p]=8',
      { 'x.y': '1', 'n.z': '2', 't[]': '3', r: ['4', '5'], 'o[': '6', '': '7', '[p]': '8' },
    ],
    ['they can be stripped', { $: { unknownKeys: 'strip' }, n$: 'number' }, 'n=1&x.y=1', { n: 1 }],
    ['a blank nullable group is null', { a$: nullable(Line) }, 'a.sku=&a.qty=', { a: null }],
  ]);
  reports([
    ['a missing object, at its inputs', Home, '', ['home.city required']],
    ['an array for an object', { 'a?': 'number' }, [], [' invalid_type']],
    ['a value beside nested names', Home, 'home=1&home.city=X', ['home invalid_type']],
    [
      'an unknown name, as it was sent',
      strict({ a$: 'number' }),
      'a=1&a[b]=2',
      ['a[b] unknown_key'],
    ],
    [
      'two spellings of one key of a map',
      { a$: map('number', 'string') },
      'a[1]=x&a[01]=y',
      ['a.1 invalid_type', 'a.01 invalid_type'],
    ],
  ]);
});

describe('unions, intersections and conditions', () => {
  const Pay = tagged('kind', { card: { n$: 'string', save$: 'boolean' }, bank: { n$: 'number' } });
  const Versions = union({ v$: '1', n$: 'string' }, { v$: '2', n$: 'number' });
  const Gift = union({ gift$: 'true', n$: 'string' }, { gift$: 'false', n$: 'number' });
  const Tree = { $: { defs: { T: { n$: 'number', kids$: '#T[]' } }, type: '#T' } };
  const Conditional = {
    $: JSON.parse(`{
      "if": { "$": { "properties": { "age": { "$": { "minimum": 18 } } } } },
      "then": { "id$": "number" },
      "else": { "id$": "string", "consent$": "boolean" }
    }`),
    age$: 'integer',
  };
  reads([
    ['a tag chooses', Pay, 'kind=bank&n=1', { kind: 'bank', n: 1 }],
    ['only its member fills', Pay, 'kind=card&n=1', { kind: 'card', n: '1', save: false }],
    ['a number tag', Versions, 'v=2&n=1', { v: 2, n: 1 }],
    ['a ticked tag', Gift, 'gift=on&n=1', { gift: true, n: '1' }],
    ['an unticked tag', Gift, 'n=1', { gift: false, n: 1 }],
    ['the keys choose', union({ a$: 'boolean' }, { 'b?': 'number' }), 'b=1', { b: 1 }],
    [
      'deeper keys choose',
      union({ a$: { x$: 'number' } }, { a$: { y$: 'number' } }),
      'a.y=1',
      { a: { y: 1 } },
    ],
    ['the items choose', { a$: 'number[] | boolean[]' }, 'a=1&a=on', { a: [true, true] }],
    [
      'every member of an intersection reads',
      intersection({ a$: { x$: 'number' } }, { a$: { y$: 'boolean' } }, Pay),
      'a.x=1&kind=bank&n=2',
      { a: { x: 1, y: false }, kind: 'bank', n: 2 },
    ],
    [
      'one member narrows the union of another',
      intersection({ a$: 'string | number' }, { a$: 'number' }),
      'a=1',
      { a: 1 },
    ],
    ['a recursive spec', Tree, 'n=1&kids[0].n=2', { n: 1, kids: [{ n: 2, kids: [] }] }],
    ['a condition that holds', Conditional, 'age=20&id=1', { age: 20, id: 1 }],
    ['one that does not', Conditional, 'age=9&id=1', { age: 9, id: '1', consent: false }],
    [
      'a dependent schema',
      { $: { dependentSchemas: { a: { b$: 'number' } } }, 'a?': 'string' },
      'a=x&b=1',
      { a: 'x', b: 1 },
    ],
    [
      'keywords without a type',
      { $: { properties: { a: 'number', b: { $: { items: 'number' } } } } },
      'a=1&b=2&b=3',
      { a: 1, b: [2, 3] },
    ],
    [
      'patterns and unevaluated keys',
      { $: { patternProperties: { '^n': 'number' }, unevaluatedProperties: 'boolean' } },
      'n1=1&b=1',
      { n1: 1, b: true },
    ],
  ]);
  reports([
    ['an unknown tag', Pay, 'kind=cash', ['kind unknown_tag']],
    ['a missing tag', { pay$: Pay }, '', ['pay.kind unknown_tag']],
    ["the tag's member, though another fits better", Versions, 'v=2&n=x', ['n invalid_type']],
  ]);

  test('a step runs once, on what was read', () => {
    const check = vi.fn(() => true);
    const double = vi.fn((n: number) => n * 2);
    const spec = union({ a$: 'boolean' }, { a$: transform(refine('number', 'ok', check), double) });
    expect(read(spec, 'a=4')).toEqual({ a: 8 });
    expect([check.mock.calls.length, double.mock.calls.length]).toEqual([1, 1]);
  });

  test("Zod's coercions get the form's reading", () => {
    const coercing = (type: string) => ({
      $: { steps: [{ transform: `to-${type}` }, { pipe: type }] },
    });
    const spec = { a$: coercing('boolean'), b$: coercing('boolean'), 'n?': coercing('number') };
    expect(read(spec, 'a=false&n=')).toEqual({ a: false, b: false });
    const present = { $: { presence: { n: 'present' } }, n$: coercing('number') };
    expect(faultsOf(present, 'n=')).toEqual(['n required']);
    const checked = { $: { presence: { s: 'checked' } }, s$: coercing('string') };
    expect(read(checked, 's=')).toEqual({ s: '' });
  });
});

describe('inputs', () => {
  test('a multipart request, with its files as they are', async () => {
    const body = new FormData();
    body.append('title', 'Tea');
    body.append('photos', new File(['x'], 'a.png'));
    body.append('notes', new File([], 'empty.txt'));
    body.append('cover', noFile);
    const form = await new Request('http://localhost', { method: 'POST', body }).formData();
    const file = instance(File);
    const spec = { title$: 'string', photos$: [file], notes$: file, 'cover?': file };
    const output = read(spec, form) as Record<string, unknown[]>;
    expect(Object.keys(output)).toEqual(['title', 'photos', 'notes']);
    expect(output.photos?.[0]).toBe(form.get('photos'));
    expect(output.notes).toBe(form.get('notes'));
  });

  test('the environment', () => {
    vi.stubEnv('FORM_PORT', '80');
    vi.stubEnv('FORM_DEBUG', '');
    vi.stubEnv('FORM_PORT.odd[', 'x');
    const spec = { $: { unknownKeys: 'strip' }, FORM_PORT$: 'integer', FORM_DEBUG$: 'boolean' };
    expect(read(spec, process.env)).toStrictEqual({ FORM_PORT: 80, FORM_DEBUG: false });
    vi.unstubAllEnvs();
  });

  test("another realm's polyfills", () => {
    const form = runInNewContext(`new (class {
      append() {}
      *[Symbol.iterator]() {
        yield ['n', '1'];
        yield ['file', new (class { name = ''; size = 0; slice() {} })()];
      }
    })()`);
    expect(read({ n$: 'number' }, form)).toEqual({ n: 1 });
  });

  test('typed values, which are not changed', () => {
    const { freeze } = Object;
    const kept = { day: new Date(0), ids: new Set([1]), extra: freeze({ a: '' }), ok: false };
    const rows = freeze([freeze({ name: '', size: 0 })]);
    const spec = {
      day$: 'date',
      ids$: set('number'),
      ok$: 'boolean',
      rows$: [{ size$: 'number' }],
    };
    expect(read(spec, freeze({ ...kept, rows }))).toEqual({ ...kept, rows: [{ size: 0 }] });
  });

  test('a spec that asks for the FormData itself', () => {
    const form = new FormData();
    expect(read(instance(FormData), form)).toBe(form);
  });
});

test("react-hook-form's untouched groups and dates count as missing", () => {
  const untouched = { plan: null, tags: false, born: new Date(Number.NaN) };
  const optional = { 'plan?': "'a' | 'b'", 'tags?': 'string[]', 'born?': 'date' };
  expect(read(optional, untouched)).toEqual({});
  expect(read({ tags$: 'string[]' }, { tags: false })).toEqual({ tags: [] });
  const meant = { plan: 'string', tags$: 'boolean[]' };
  expect(read(meant, { plan: null, tags: false })).toEqual({ plan: null, tags: [false] });
  expect(faultsOf({ 'name?': 'string' }, { name: false })).toEqual(['name invalid_type']);
});
