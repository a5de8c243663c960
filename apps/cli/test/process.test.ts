import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { bin, project } from './command.js';

// These start the built command, which `pnpm test` builds first.

const spec = { id$: 'uuid' };

function start(line: string, cwd: string) {
  const child = spawn(process.execPath, [bin, ...line.split(' ')], { cwd });
  const result = { stderr: '' };
  child.stderr.on('data', (chunk) => {
    result.stderr += chunk;
  });
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...result }));
  return { child, ended };
}

test('an endless mock ends quietly when its pipe closes', async () => {
  const { child, ended } = start(
    'mock s.json --count 1000000000 --format jsonl',
    project({ 's.json': spec }).folder,
  );
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toEqual({ status: 0, signal: null, stderr: '' });
});

test('an interrupt leaves neither half a file nor a draft', async () => {
  const { folder, list, read } = project({ 's.json': spec, 'out.jsonl': 'before' });
  const { child, ended } = start('mock s.json --count 1000000000 --out out.jsonl', folder);
  try {
    await vi.waitFor(() => expect(list()).toHaveLength(3), 60_000);
  } finally {
    child.kill('SIGINT');
  }
  expect((await ended).signal).toBe('SIGINT');
  expect([list(), read('out.jsonl')]).toEqual([['out.jsonl', 's.json'], 'before']);
});

test('what a module logs stays out of the output', () => {
  const { folder } = project({ 's.mjs': "console.log('loading'); export default { n$: '1' };" });
  const result = spawnSync(process.execPath, [bin, 'mock', 's.mjs'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect([JSON.parse(result.stdout), result.stderr]).toEqual([{ n: 1 }, 'loading\n']);
});

test.each([
  ['id.json', false],
  ['id.yaml', true],
])('a JSON Schema that refers to %s loads the yaml package: %s', (file, isLoaded) => {
  const { folder } = project({
    's.json': { $schema: 'https://json-schema.org/draft/2020-12/schema', $ref: file },
    [file]: '{ "type": "integer" }',
    'a.json': '1',
    'spy.cjs': `process.on('exit', () => {
      const isLoaded = Object.keys(require.cache).some((path) => /yaml.dist/.test(path));
      require('node:fs').writeSync(1, String(isLoaded));
    });`,
  });
  const args = ['--require', './spy.cjs', bin, 'check', 's.json', 'a.json'];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  expect([status, stdout]).toEqual([0, String(isLoaded)]);
});

test('a step that never settles is a failure', async () => {
  const steps = "[{ name: 'stuck', check: () => new Promise(() => {}) }]";
  const { folder } = project({
    's.mjs': `export default { $: { steps: ${steps} } };`,
    'a.json': '1',
  });
  expect(await start('check s.mjs a.json', folder).ended).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('never settled'),
  });
});

test('a module that leaves a timer running does not keep the command alive', async () => {
  const module = `import { compile } from '@plainspec/core';
    setInterval(() => {}, 1000);
    export const User = compile({ id$: 'uuid' });`;
  const { ended } = start(
    'check s.ts a.json',
    project({ 's.ts': module, 'a.json': { id: 1 } }).folder,
  );
  expect((await ended).status).toBe(1);
});

describe.each(['cli.md', 'breaking-changes.md'])('the examples in %s', (name) => {
  const page = readFileSync(new URL(`../../../docs/${name}`, import.meta.url), 'utf8');
  // A file is a block under a line that holds only its name.
  const files = [...page.matchAll(/^`([\w./-]+)`:\n\n```\w+\n(.*?)^```/gms)].map(
    ([, name, text]) => [name, text],
  );
  const sessions = [...page.matchAll(/^```console\n(.*?)^```/gms)].map(([, text]) => text);

  test('are found', () => {
    expect(files.length * sessions.length).toBeGreaterThan(0);
  });

  test.skipIf(process.platform === 'win32').each(sessions)(
    'print what the page says (%#)',
    (session) => {
      const commands = session.match(/^\$ .*/gm).map((line) => line.slice(2));
      const script = ['exec 2>&1', 'plainspec() { "$NODE" "$BIN" "$@"; }', ...commands].join('\n');
      const { stdout } = spawnSync('sh', ['-c', script], {
        cwd: project(Object.fromEntries(files)).folder,
        env: { PATH: process.env.PATH, NODE: process.execPath, BIN: bin },
        encoding: 'utf8',
      });
      expect(stdout).toBe(session.replace(/^\$ .*\n/gm, ''));
    },
  );
});
