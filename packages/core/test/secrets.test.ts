import { describe, expect, test } from 'vitest';
import StructValidator, {
  compile,
  intersection,
  list,
  nullable,
  record,
  refine,
  safeParse,
  validate,
} from '../src/index.js';

const SECRET = 'hunter2';
const long = (annotations) => ({ $: { type: 'string(12..)', ...annotations } });

describe.each([true, false])('with jit %s', (jit) => {
  const issuesOf = (spec, value, options) =>
    compile(spec, { jit }).safeParse(value, options).error.issues;
  const received = (...parts) => issuesOf(...parts).map((issue) => issue.received);

  test.each([
    ...[
      'password',
      'newPassword',
      'password_confirmation',
      'password2',
      'PGPASSWORD',
      'confirm',
      'pwd',
    ],
    ...[
      'token',
      'accessToken',
      'GITHUB_TOKEN',
      'apiKey',
      'APIKey',
      'x-api-key',
      'STRIPE_KEY',
      'DB_PASS',
      'GITHUB_PAT',
      'SALT',
    ],
    ...[
      'client_secret',
      'SECRET_KEY_BASE',
      'privateKey',
      'Authorization',
      'credentials',
      'cardNumber',
    ],
  ])('the key %s shows no value', (key) => {
    expect(received({ [`${key}$`]: 'string(12..)' }, { [key]: SECRET })).toEqual(['a string']);
  });

  test.each([
    'name',
    'author',
    'secretary',
    'compass',
    'key',
    'sortKey',
    'PUBLIC_KEY',
    'maxTokens',
    'token_type',
  ])('the key %s shows its value', (key) => {
    expect(received({ [`${key}$`]: 'string(12..)' }, { [key]: SECRET })).toEqual(['"hunter2"']);
  });

  const hidden = long({ writeOnly: true });
  test.each([
    ['writeOnly', { a$: hidden }, { a: SECRET }],
    ['the format', long({ format: 'password' }), SECRET],
    ['a field that takes null', { a: hidden }, { a: SECRET }],
    ['a union', { $: { anyOf: [hidden, 'email'] } }, SECRET],
    [
      'a marked container',
      { $: { writeOnly: true }, a$: [{ b$: 'uuid' }] },
      { a: [{ b: SECRET }] },
    ],
    ['a named container', { secrets$: record('uuid') }, { secrets: { a: SECRET } }],
    ['a key of a record', record('uuid'), { API_TOKEN: SECRET }],
    ['a reference', { $: { defs: { P: hidden } }, a$: nullable('#P') }, { a: SECRET }],
    [
      'another member',
      intersection({ a$: 'uuid' }, { a$: { $: { writeOnly: true } } }),
      { a: SECRET },
    ],
    ['a pipe', { $: { steps: [{ pipe: hidden }] } }, SECRET],
    ['a repeated item', list({ $: { writeOnly: true } }, { uniqueItems: true }), [SECRET, SECRET]],
    ['many matches', { pin$: { $: { oneOf: ['string', 'any'] } } }, { pin: SECRET }],
    ['a tag', { $: { tag: 'token', cases: { a: {}, b: {} } } }, { token: SECRET }],
    [
      "a step's quotation",
      refine({ pin$: 'any' }, 'x', ({ pin }, { report }) =>
        report({ message: `got "${pin}"`, path: ['pin'] }),
      ),
      { pin: SECRET },
    ],
    [
      "a step's quotation of a list",
      { pin$: refine('any', 'x', (pins, { report }) => report({ message: `got \`${pins}\`` })) },
      { pin: [SECRET, 1] },
    ],
  ])('no issue has the value under %s', (_, spec, value) => {
    const shown = [];
    const issues = issuesOf(spec, value, { message: (issue) => void shown.push({ ...issue }) });
    expect(issues.length).toBeGreaterThan(0);
    expect(JSON.stringify([issues, shown])).not.toContain(SECRET);
  });

  test('a mark hides only what is under it', () => {
    expect(received({ a$: hidden, b$: 'uuid' }, { a: SECRET, b: 'x' })).toEqual([
      'a string',
      '"x"',
    ]);
  });

  test('showValues: false leaves only types', () => {
    const values = ['x', '', 5, 5n, true, null, undefined, new Date(0), [1], {}];
    expect(received(list('symbol'), values, { showValues: false })).toEqual([
      ...['a string', 'an empty string', 'a number', 'a bigint', 'a boolean', 'null', 'undefined'],
      ...['a Date', 'an array of 1 item', 'an object'],
    ]);
  });
});

test.each([
  ['postgres://app:hunter2@db:5432/x y', 'postgres://***@db:5432/x y'],
  ['postgres://app:hun@t/er#2@db/x', 'postgres://***@db/x'],
  ['postgres://app:12/hunter2@db', 'postgres://***@db'],
  ['https://hunter2@host/x', 'https://***@host/x'],
  ['postgres//app:hunter2@db', '***@db'],
  ['postgres://app:hunter2', 'postgres://app:***'],
  [`redis://:${SECRET.repeat(99)}@cache`, 'redis://***@cache'],
  ['https://h/x?a=1&access_token=hunter2&b=2', 'https://h/x?a=1&access_token=***&b=2'],
  ['Server=db;Password=hunter2;', 'Server=db;Password=***;'],
  ['host=db user=app password=hun ter2', 'host=db user=app password=***'],
  ['{"a":1,"token":"hunter2"', '{"a":1,"token":***'],
  ['https://h/?key=a&X-Amz-Signature=b', 'https://h/?key=***&X-Amz-Signature=***'],
  ['mailto:ada@example', 'mailto:ada@example'],
  ['npm:zod@4.1.0', 'npm:zod@4.1.0'],
  ['Meet at 10:30 @ cafe', 'Meet at 10:30 @ cafe'],
  ['https://host:8080/a b', 'https://host:8080/a b'],
  ['http://[::1]:80/a', 'http://[::1]:80/a'],
  ['https://host/@ada', 'https://host/@ada'],
  ['ada@example..org', 'ada@example..org'],
])('%s shows as %s', (text, shown) => {
  expect(safeParse(text, 'number').error.issues[0].received).toBe(JSON.stringify(shown));
});

test('validate hides values too', () => {
  expect(() => validate({ pin: 1234 }, { pin$: 'string' })).toThrow(/received a number$/);
  expect(() => validate(1234, 'string', { showValues: false })).toThrow(/received a number$/);
});

test('StructValidator keeps its words', () => {
  const run = (spec) => () => StructValidator.validate({ token: SECRET }, { token$: spec });
  expect(run('string = a|b')).toThrow('expected one of [a, b], got hunter2');
  expect(run('string(12..)')).toThrow('received "hunter2"');
});
