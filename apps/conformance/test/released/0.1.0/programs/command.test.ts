import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { is } from '@plainspec/core';
import { fromJsonSchema } from '@plainspec/json-schema';
import { generateMock, generateMocks } from '@plainspec/mock';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const modules = fileURLToPath(new URL('../../../../node_modules', import.meta.url));
const cli = join(modules, '@plainspec/cli');
const manifest = JSON.parse(readFileSync(join(cli, 'package.json'), 'utf8'));

const Order = { name$: 'string', qty$: 'integer(1..9)', 'size?': 'integer default 2' };
const FILES = {
  'order.json': JSON.stringify(Order),
  'good.json': '{ "name": "a", "qty": 1 } // A comment.',
  'good.yaml': 'name: a\nqty: 1\n---\nname: b\nqty: 2\n',
  'bad.jsonl': '{"name":"a","qty":1}\n{"name":"a","qty":0}\n',
  'broken.json': '{',
  'when.json': '{ "at$": "date" }',
  'email.json': '{ "type": "string", "format": "email" }',
  'positive.json': '{ "type": "number", "minimum": 0, "exclusiveMinimum": true }',
  'api.yaml': 'openapi: 3.0.3\ncomponents: { schemas: { Id: { type: integer } } }\n',
  'schemas.ts': `import * as s from 'superstruct';
    import * as z from 'zod';
    export const ZodId: z.ZodType = z.int();
    export const Checked = z.object({ at: z.number().refine((at) => at % 2 === 0) });
    export const StructId = s.integer();`,
};

let folder: string;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'plainspec-released-'));
  symlinkSync(modules, join(folder, 'node_modules'), 'junction');
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
});
afterAll(() => rmSync(folder, { recursive: true }));

const read = (name: string) => readFileSync(join(folder, name), 'utf8');

/** Runs the built command, expects that exit status, and gives its standard output. */
async function run(line: string, status = 0, input = ''): Promise<string> {
  const args = [join(cli, manifest.bin.plainspec), ...line.split(' ')];
  const options = { cwd: folder, env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: '1' } };
  const result = await new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(process.execPath, args, options, (_, stdout, stderr) =>
      resolve({ code: child.exitCode, stdout, stderr }),
    );
    child.stdin?.end(input || undefined);
  });
  expect(result.code, `plainspec ${line}\n${result.stderr}`).toBe(status);
  return result.stdout;
}

const json = async (line: string, status = 0, input = '') =>
  JSON.parse(await run(line, status, input));

describe.concurrent('the command', () => {
  test.each(['--version', '-V'])('%s prints the version', async (line) => {
    expect((await run(line)).trim()).toBe(manifest.version);
  });

  test.each([
    ['--help', 'convert'],
    ['check -h', '--coerce'],
    ['help mock', '--seed'],
  ])('%s mentions %s', async (line, word) => {
    expect(await run(line)).toContain(word);
  });

  test.each([
    ['check order.json good.json good.yaml', 0, ''],
    ['check order.json {good,bad}.* !bad.*', 0, ''],
    ['check order.json bad.jsonl broken.json', 2, ''],
    ['check order.json good.json --no-such-flag', 2, ''],
    ['check order.json - --input json', 0, '{"name":"a","qty":1}'],
    ['check order.json --input jsonc', 0, '{"name":"a","qty":1,}'],
    ['check order.json --input jsonl', 1, '{"name":"a","qty":1}\n{"qty":1}'],
    ['check order.json --input yaml', 0, '{ name: a, qty: 1 }'],
    ['check when.json --coerce --from spec', 0, '{"at":"2030-01-01"}'],
    ['check when.json', 1, '{"at":"2030-01-01"}'],
    ['check email.json --from json-schema --dialect draft-06', 1, '"a"'],
    ['check email.json --from json-schema --dialect draft-07 --ignore-formats', 0, '"a"'],
    ['check positive.json --dialect draft-04', 1, '0'],
    ['check positive.json --dialect openapi-3.0', 0, '1'],
    ['check api.yaml#Id --from openapi', 1, '1.5'],
    ['check schemas.ts#ZodId --from zod', 1, '1.5'],
    ['check schemas.ts#StructId --from superstruct', 0, '1'],
    ['convert schemas.ts#Checked --to json-schema', 2, ''],
    ['convert order.json --to zod --out absent.ts --check', 1, ''],
  ])('%s exits with %i', async (line, status, input) => {
    await run(line, status, input);
  });

  test('check places an issue, as text and as JSON', async () => {
    expect(await run('check order.json bad.jsonl --format text', 1)).toMatch(
      /^bad.jsonl:2:19: qty: /,
    );
    expect(await json('check order.json bad.jsonl broken.json --format json', 2)).toMatchObject({
      valid: false,
      counts: { files: 2, valid: 1, invalid: 1, unreadable: 1 },
      issues: [
        {
          file: 'bad.jsonl',
          line: 2,
          column: 19,
          path: ['qty'],
          code: 'too_small',
          message: expect.any(String),
        },
        { file: 'broken.json', code: 'unreadable' },
      ],
    });
  });

  test('convert reads standard input and writes a spec', async () => {
    const line = 'convert - --to spec --from json-schema --dialect draft-2019-09 --ignore-formats';
    const spec = await json(line, 0, FILES['email.json']);
    expect([is('a', spec), is(1, spec)]).toEqual([true, false]);
  });

  test.each([
    ['json-schema --io input', 'draft-2020-12', true],
    ['draft-07 --io output', 'draft-07', false],
    ['openapi-3.0', 'openapi-3.0', true],
  ] as const)('convert --to %s writes that schema', async (flags, dialect, sizeIsOptional) => {
    const spec = fromJsonSchema(await json(`convert order.json --to ${flags}`), { dialect });
    const values = [
      { name: 'a', qty: 1, size: 1 },
      { name: 'a', qty: 0, size: 1 },
      { name: 'a', qty: 1 },
    ];
    expect(values.map((value) => is(value, spec))).toEqual([true, false, sizeIsOptional]);
  });

  test('convert --allow-loss leaves out what the target lacks', async () => {
    expect(await json('convert schemas.ts#Checked --to json-schema --allow-loss')).toMatchObject({
      required: ['at'],
    });
  });

  test.each([
    ['superstruct', /export const Order\b/],
    ['typescript --name Sale', /export (type|interface) Sale\b/],
  ])('convert --to %s writes a module', async (flags, declaration) => {
    expect(await run(`convert order.json --to ${flags}`)).toMatch(declaration);
  });

  test('convert --check accepts the file that convert wrote', async () => {
    await run('convert order.json --to zod -o out/order.ts');
    expect(read('out/order.ts')).toMatch(/export const Order\b/);
    await run('convert order.json --to zod --out out/order.ts --check');
  });

  test.each(['realistic', 'minimal', 'full', 'boundary'] as const)(
    'mock --mode %s gives what the library gives',
    async (mode) => {
      const mock = await json(`mock order.json --seed 7 --mode ${mode} --format json`);
      expect(mock).toEqual(generateMock(Order, { seed: 7, mode }));
    },
  );

  test('mock writes part of a series, in a locale', async () => {
    await run(
      'mock order.json --seed a --start 2 --count 3 --locale de --format jsonl --out list.txt',
    );
    const mocks = read('list.txt')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(mocks).toEqual(generateMocks(Order, { seed: 'a', start: 2, count: 3, locale: 'de' }));
  });

  test('mock --invalid gives near misses', async () => {
    expect(await json('mock order.json --seed 1 --invalid')).toContainEqual(
      expect.objectContaining({
        value: expect.objectContaining({ qty: 10 }),
        path: ['qty'],
        code: 'too_big',
      }),
    );
  });

  test.each(['js', 'ts'])('mock --format %s writes a module', async (format) => {
    const source = 'email.json --from json-schema --dialect draft-2020-12 --ignore-formats';
    await run(`mock ${source} --seed 1 --format ${format} -o mock.${format}`);
    expect(read(`mock.${format}`)).toMatch(/^export /m);
  });
});
