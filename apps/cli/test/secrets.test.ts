import { describe, expect, test } from 'vitest';
import { project } from './command.js';

/** All that the command prints, in both formats. */
async function printed(files: Parameters<typeof project>[0], flags = ''): Promise<string> {
  const { plainspec } = project(files);
  let all = '';
  for (const format of ['text', 'json']) {
    const line = `check ${Object.keys(files).join(' ')} --format ${format} ${flags}`;
    const { stdout, stderr } = await plainspec(line);
    all += stdout + stderr;
  }
  return all;
}

const withStep = (fields: object, code: string): string =>
  `export default { ...${JSON.stringify(fields)}, $: { steps: [{ name: 'own', check: ${code} }] } };`;

describe('issues', () => {
  test('name only the type of a secret, and mask the credentials of a URL', async () => {
    const spec = {
      password$: 'string(12..)',
      code$: { $: { type: 'string(12..)', writeOnly: true } },
      db$: 'url',
      name$: 'string(5..)',
    };
    const data = {
      password: 'hunter2',
      code: 'hunter2',
      db: 'pg://app:hunter2@db/a b',
      name: 'Ada',
    };
    const text = await printed({ 's.json': spec, 'a.json': data });
    expect(text).not.toContain('hunter2');
    expect(text).toContain(
      'password: expected a string of at least 12 characters, received a string',
    );
    expect(text).toContain('received "pg://***@db/a b"');
    expect(text).toContain('received "Ada"');
  });

  test('show no value with --hide-values', async () => {
    const files = { 's.json': { name$: 'string(5..)' }, 'a.json': { name: 'Ada' } };
    const text = await printed(files, '--hide-values');
    expect(text).not.toContain('Ada');
    expect(text).toContain('received a string');
  });

  test.each([
    [{ additionalProperties: 'number' }],
    [{ unknownKeys: 'reject' }],
    [{ propertyNames: 'string(..3)' }],
  ])('mask the credentials in a key under %j', async (rules) => {
    const spec = { $: { type: 'object', ...rules } };
    const text = await printed({ 's.json': spec, 'a.json': { 'https://me:hunter2@host': 'x' } });
    expect(text).not.toContain('hunter2');
    expect(text).toContain('a.json:2:');
    expect(text).toContain('https://***@host');
  });
});

test.each([
  ['a.json', '{"password": hunter2}', 'found unquoted text'],
  ['a.json', `{"password": 'hunter2'}`, 'found a single quote'],
  ['a.json', '{"password" "hunter2"}', 'found a string'],
  ['a.json', '{"pin" 4242}', 'found a number'],
  ['a.json', '{"pin": 4242e999}', 'too large a number'],
  ['a.json', '{"cardNumber": 4242424242424242421}', 'is rounded'],
  ['a.json', '{"a://b:hunter2@c": 1, "a://b:hunter2@c": 2}', 'duplicate key "a://***@c"'],
  ['a.jsonl', '{}\nDB=pg://app:hunter2@db', 'a.jsonl:2:1: syntax error'],
  ['a.yaml', 'password: *hunter2', 'no anchor'],
  ['a.yaml', 'password: !hunter2', 'Unresolved tag'],
  ['a.yaml', 'password: !a!hunter2 x', 'Unresolved tag'],
  ['a.yaml', 'password: |hunter2', 'extra characters'],
  ['a.yaml', 'password: ]hunter2', 'Unexpected flow-seq-end token'],
  ['a.yaml', 'password: "a"hunter2', 'Unexpected scalar'],
  ['a.yaml', 'password: "\\Uhunter22"', 'unknown escape'],
  ['a.yaml', '%YAML hunter2\n---\na: 1', 'a directive'],
])('an error in reading quotes no value: %s with %j', async (name, content, reason) => {
  const text = await printed({ 's.json': { 'a?': 'any' }, [name]: content });
  expect(text).not.toMatch(/hunter2|4242/);
  expect(text).toContain(reason);
});

describe("a step's own words", () => {
  const fields = { 'code?': { $: { type: 'string', format: 'password' } } };
  const data = {
    user: 'ada',
    token: 'hunter2 and a long tail',
    code: 'hunter2"b',
    pins: [4242],
    otp: 'a',
    db: 'app:hunter2@db',
  };

  test.each([
    ["(v) => { throw new Error(v.user + ' has ' + v.token); }", 'ada has ***'],
    ["async (v) => { throw new Error('bad ' + JSON.stringify(v)); }", '"code":"***","pins":[***]'],
    ["(v, { report }) => report({ message: v.user + ': ' + v.code })", 'ada: ***'],
    ["() => { throw new Error('pg://root:hunter2@db is a wreck'); }", 'pg://***@db is a wreck'],
    ['(v) => JSON.parse(v.token)', 'JSON'],
  ])('lose their secrets: %s', async (code, kept) => {
    const text = await printed({ 's.mjs': withStep(fields, code), 'a.json': data });
    expect(text).not.toMatch(/hunter2|4242/);
    expect(text).toContain(kept);
  });

  test('lose every value with --hide-values', async () => {
    const source = withStep(fields, "(v) => { throw new Error('no ' + v.user + ' in Canada'); }");
    expect(await printed({ 's.mjs': source, 'a.json': data }, '--hide-values')).toContain(
      'no *** in Canada',
    );
  });
});

test.each(['s.json https://me:hunter2@host/a.json', 'https://me:hunter2@host/s.json s.json'])(
  'a URL given for a file loses its credentials: %s',
  async (files) => {
    const { stdout, stderr } = await project({ 's.json': { a$: 'any' } }).plainspec(
      `check ${files}`,
    );
    expect(stdout + stderr).toContain('https://***@host/');
  },
);
