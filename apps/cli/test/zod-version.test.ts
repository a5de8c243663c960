import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from './command.js';

const spec = { 'user.json': { id$: 'uuid', name$: 'string(..9)' } };
const installed = (folder, version) => ({
  [`${folder}/node_modules/zod/package.json`]: { version },
});

test("source is for the Zod that the output file's project resolves, not the working folder's", async () => {
  const { plainspec, read } = project({
    ...spec,
    ...installed('old', '3.25.76'),
    ...installed('mid', '4.1.0'),
  });
  for (const folder of ['old', 'mid', 'new']) {
    const command = `convert user.json --to zod --out ${folder}/src/user.ts`;
    expect(await plainspec(command)).toMatchObject({ status: 0, stderr: '' });
  }
  expect(read('old/src/user.ts')).toContain("from 'zod/v4'");
  expect(read('mid/src/user.ts')).toMatch(/from 'zod';.*codePoints: \{ max: 9 \}/s);
  expect(read('new/src/user.ts')).toContain('z.string().max(9)');
});

test('with no Zod installed, the oldest that package.json allows is meant', async () => {
  const { plainspec, folder, write } = project(spec);
  rmSync(join(folder, 'node_modules'));
  expect((await plainspec('convert user.json --to zod')).stdout).toContain('z.string().max(9)');
  write('package.json', { devDependencies: { zod: '^3.25.76 || ^4' } });
  expect((await plainspec('convert user.json --to zod')).stdout).toContain("from 'zod/v4'");
});

test('--zod-version outranks the project', async () => {
  const { plainspec } = project(spec);
  const { stdout } = await plainspec('convert user.json --to zod --zod-version 3.25');
  expect(stdout).toContain("from 'zod/v4'");
});

test('for zod 3.24 the source needs no Zod 4, and a warning names the cure', async () => {
  const { plainspec } = project({
    ...spec,
    ...installed('old', '3.24.4'),
    'a.json': { id: '7', name: '' },
  });
  expect(await plainspec('convert user.json --to zod --out old/user.ts')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('install zod 3.25 or later'),
  });
  await plainspec('convert user.json --to zod --zod-version 3.24 --out user.ts');
  expect(await plainspec('check user.ts a.json')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('expected a UUID'),
  });
});

test.each([
  ['--to zod --zod-version latest', 'cannot write for zod latest'],
  ['--to zod --out next/user.ts', 'cannot write for zod 5.0.0; pass --zod-version'],
  ['--to typescript --zod-version 4', '--zod-version does not apply'],
])('convert %s is refused', async (flags, message) => {
  const { plainspec } = project({ ...spec, ...installed('next', '5.0.0') });
  expect(await plainspec(`convert user.json ${flags}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
