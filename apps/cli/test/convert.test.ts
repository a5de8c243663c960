import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from './command.js';

const files = {
  'order.spec.json': { id$: 'string(2..)', 'size?': 'integer(1..9) default 3' },
  'a.jsonl': '{"id":"ab"}\n{"id":"a"}\n{"id":"ab","size":10}\n',
};

test.each([
  ['spec', 'out.json'],
  ['spec', 'out.yaml'],
  ['json-schema', 'out.json'],
  ['draft-07', 'out.yml'],
  ['openapi-3.0', 'out.json'],
  ['zod', 'out.ts'],
  ['superstruct', 'deep/out.ts'],
])('--to %s --out %s is a source with the same verdicts', async (to, out) => {
  const { plainspec } = project(files);
  expect(await plainspec(`convert order.spec.json --to ${to} --out ${out}`)).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect((await plainspec(`check ${out} a.jsonl`)).stderr).toBe('1 valid, 2 invalid in 1 file\n');
});

test('types are named after the source, and follow --io and --name', async () => {
  const { plainspec } = project(files);
  const output = await plainspec('convert order.spec.json --to typescript');
  expect(output.stdout).toContain(
    'export type Order = {\n  id: string;\n  /** @default 3 */\n  size: number;\n};',
  );
  const input = await plainspec('convert order.spec.json --to typescript --io input --name Draft');
  expect(input.stdout).toMatch(/type Draft = .*size\?: number/s);
});

test('--check exits 1 for a missing or drifted file, ignores line endings, and writes nothing', async () => {
  const { plainspec, read, write, list } = project(files);
  const command = 'convert order.spec.json --to zod --out out.ts';
  expect((await plainspec(`${command} --check`)).status).toBe(1);
  expect(list()).not.toContain('out.ts');
  await plainspec(command);
  const saved = `\ufeff${read('out.ts').replaceAll('\n', '\r\n')}`;
  write('out.ts', saved);
  expect((await plainspec(`${command} --check`)).status).toBe(0);
  write('order.spec.json', { id$: 'number' });
  expect(await plainspec(`${command} --check`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^out\.ts:\d+: has drifted/),
  });
  expect(read('out.ts')).toBe(saved);
});

test.each(['spec', 'json-schema', 'zod', 'superstruct'])(
  '--to %s lists each loss and fails, unless they are allowed',
  async (to) => {
    const { plainspec, read, list } = project({
      'z.ts': `import { z } from 'zod';
      export default z.object({ even: z.number().refine((n) => n % 2 === 0), size: z.string().transform((s) => s.length).pipe(z.number().min(2)) });`,
      out: 'before',
    });
    const refused = await plainspec(`convert z.ts --to ${to} --out out`);
    expect(refused.stderr).toMatch(/would lose.*\n {2}.*even.*\n {2}.*size.*--allow-loss/s);
    expect([refused.status, read('out'), list()]).toEqual([2, 'before', ['out', 'z.ts']]);
    const allowed = await plainspec(`convert z.ts --to ${to} --out out --allow-loss`);
    expect(allowed).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('warning: left out'),
    });
    expect(read('out')).toContain('even');
  },
);

test.each(['spec', 'json-schema', 'zod'])(
  'an ordinary struct converts --to %s with no flag',
  async (to) => {
    const { plainspec } = project({
      's.ts':
        "import * as s from 'superstruct'; export const User = s.object({ name: s.string() });",
    });
    expect(await plainspec(`convert s.ts --to ${to}`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('name'),
    });
  },
);

test('--out follows a link and keeps the permissions', async () => {
  const { plainspec, folder, read } = project({ ...files, 'real.json': '' });
  chmodSync(join(folder, 'real.json'), 0o600);
  symlinkSync('real.json', join(folder, 'link.json'));
  await plainspec('convert order.spec.json --to spec --out link.json');
  expect(JSON.parse(read('real.json'))).toEqual(files['order.spec.json']);
  expect(lstatSync(join(folder, 'link.json')).isSymbolicLink()).toBe(true);
  expect(statSync(join(folder, 'real.json')).mode & 0o777).toBe(0o600);
});

test.each([
  ['./order.spec.json', 'would overwrite the source'],
  ['out.js', 'written as TypeScript'],
  ['.', 'cannot write .: is a folder'],
  ['a.jsonl/x.json', 'cannot write a.jsonl/x.json'],
])('--out %s is refused', async (out, message) => {
  const result = await project(files).plainspec(`convert order.spec.json --to spec --out ${out}`);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test.each([
  ['json-schema', 'a.ts', 'names a module'],
  ['draft-07', 'a.js', 'names a module'],
  ['zod', 'a.json', 'names a data file'],
  ['typescript', 'a.YAML', 'names a data file'],
])('--to %s is not written to %s', async (to, out, message) => {
  const { plainspec, list } = project({ 's.json': { id$: 'uuid' } });
  const { status, stderr } = await plainspec(`convert s.json --to ${to} --out ${out}`);
  expect([status, stderr, list()]).toEqual([2, expect.stringContaining(message), ['s.json']]);
});

test.each([
  ['typescript', 'export type Line = number;'],
  ['zod', 'export const Line = z.number();'],
])('--to %s leaves a name to the definition that spells it so', async (to, declaration) => {
  const source = { $: { defs: { line: 'string', Line: 'number' } }, a$: '#line', b$: '#Line' };
  const { stdout } = await project({ 's.json': source }).plainspec(`convert s.json --to ${to}`);
  expect(stdout).toContain(declaration);
});

test.each(['spec --out out.json', 'zod --out out.ts', 'superstruct --out out.ts'])(
  '--allow-loss --to %s still accepts what a function stood in for',
  async (flags) => {
    const { plainspec } = project({
      'schemas.ts': `import { z } from 'zod';
        export const Row = z.object({
          a: z.number().default(Math.random),
          b: z.number().prefault(Math.random),
          c: z.number().catch(Math.random),
        });`,
      'a.jsonl': '{"c":1}\n{"c":"x"}\n{"a":"x","c":1}\n{"b":"x","c":1}\n',
    });
    await plainspec(`convert schemas.ts#Row --allow-loss --to ${flags}`);
    const { stderr } = await plainspec(`check ${flags.split(' ').at(-1)} a.jsonl`);
    expect(stderr).toBe('2 valid, 2 invalid in 1 file\n');
  },
);
