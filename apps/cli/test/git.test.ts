import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { project } from './command.js';
import { env, repository } from './repository.js';

const schemas = {
  'api/order.json': { $ref: 'parts/age.yaml' },
  'api/parts/age.yaml': 'const: old',
};

function editedSchemas() {
  const made = repository(schemas);
  made.write('api/parts/age.yaml', 'const: new');
  return made;
}

const OLD = { status: 0, stdout: '"old"\n', stderr: '' };

describe('a source in a commit', () => {
  test('has the files that it refers to as they were then', async () => {
    const { plainspec, commit, git } = editedSchemas();
    expect(await plainspec('mock main:api/order.json')).toEqual(OLD);
    git('update-ref', 'refs/remotes/origin/main', 'HEAD');
    git('tag', '--annotate', 'v1.0', '--message', 'First');
    commit();
    for (const ref of ['HEAD~1', 'origin/main', 'v1.0', git('rev-parse', 'HEAD^').trim()]) {
      expect(await plainspec(`mock ${ref}:api/order.json`)).toEqual(OLD);
    }
    expect((await plainspec('mock main:api/order.json')).stdout).toBe('"new"\n');
  });

  test.each(['../order.json', './../order.json', 'api/order.json'])(
    'is found from a folder below the root as %s',
    async (path) => {
      const { plainspec, folder } = editedSchemas();
      const cwd = () => join(folder, 'api/parts');
      expect(await plainspec(`mock main:${path}`, { cwd })).toEqual(OLD);
    },
  );

  test('may be gone from the work tree, or be a link', async () => {
    const { plainspec, folder, commit } = repository(schemas);
    symlinkSync('api', join(folder, 'current'));
    commit();
    rmSync(join(folder, 'api'), { recursive: true });
    expect(await plainspec('mock main:current/order.json')).toEqual(OLD);
  });

  test('never borrows a file that only the work tree has', async () => {
    const { plainspec, write } = repository({ 'a.json': { $ref: 'b.json' } });
    write('b.json', { const: 1 });
    expect((await plainspec('mock main:a.json')).stderr).toMatch(
      /^error: main:a\.json.*main:b\.json/,
    );
  });

  test.each([
    ['nope:api/order.json', 'git knows no commit, branch or tag nope'],
    ['develop:api/order.json', 'did you mean origin/develop?'],
    ['main:api/gone.json#A', 'main:api/gone.json: no such file in main'],
    ['main:new.json', 'it is new since then'],
    ['main:api', 'is a folder'],
    ['main:../outside.json', 'is outside the repository'],
    ['C:\\api\\order.json', 'C:\\api\\order.json: no such file\n'],
    ['c:/api/order.json', 'c:/api/order.json: no such file\n'],
  ])('exits 2 for %s', async (source, message) => {
    const { plainspec, write, git } = repository(schemas);
    write('new.json', '"string"');
    git('update-ref', 'refs/remotes/origin/develop', 'HEAD');
    const { status, stderr } = await plainspec(['mock', source]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  test('says that a clone is shallow, or that there is no repository', async () => {
    const { plainspec, git, commit, folder } = repository(schemas);
    commit();
    git('clone', '--depth', '1', pathToFileURL(folder).href, 'clone');
    const cwd = () => join(folder, 'clone');
    expect((await plainspec('mock HEAD~1:api/order.json', { cwd })).stderr).toContain(
      'fetch-depth: 0',
    );
    const outside = await project({}).plainspec('mock main:a.json', { env });
    expect(outside.stderr).toContain('not a git repository');
  });
});

describe('a module in a commit', () => {
  const files = {
    'tsconfig.json': { compilerOptions: { baseUrl: '.', paths: { '@/*': ['src/*'] } } },
    'src/age.json': { age: 'old' },
    'src/age.ts': "import data from './age.json'; export const age: string = data.age;",
    'src/schemas.ts':
      "import { z } from 'zod'; import { age } from '@/age'; export const Age = z.literal(age);",
  };

  test('imports the files of then and the packages of now, and leaves nothing behind', async () => {
    const { plainspec, write, read, git, folder } = repository(files);
    write('src/age.json', { age: 'staged' });
    git('add', '--all');
    write('src/age.json', { age: 'new' });
    const temporary = mkdtempSync(join(tmpdir(), 'plainspec-'));
    vi.stubEnv('TMPDIR', temporary);
    onTestFinished(() => {
      vi.unstubAllEnvs();
      rmSync(temporary, { recursive: true });
    });
    const state = () => [
      readFileSync(join(folder, '.git/index')),
      read('src/age.json'),
      readdirSync(temporary),
    ];
    const before = state();
    expect(await plainspec('mock main:src/schemas.ts#Age')).toEqual(OLD);
    expect((await plainspec('mock main:src/schemas.ts#Gone')).status).toBe(2);
    expect(state()).toEqual(before);
    expect((await plainspec('mock src/schemas.ts#Age')).stdout).toBe('"new"\n');
  });

  function workspace(main: string) {
    const made = repository({
      'app/package.json': { name: 'app' },
      'app/schemas.ts': "export { Age } from 'ages';",
      'ages/package.json': { name: 'ages', main },
      'ages/index.ts': "export const Age = { $: { enum: ['old'] } };",
    });
    mkdirSync(join(made.folder, 'app/node_modules'));
    symlinkSync(join(made.folder, 'ages'), join(made.folder, 'app/node_modules/ages'), 'junction');
    return made;
  }

  test('imports a package of the workspace as it was', async () => {
    const { plainspec, write } = workspace('index.ts');
    write('ages/index.ts', "export const Age = { $: { enum: ['new'] } };");
    expect(await plainspec('mock main:app/schemas.ts')).toEqual(OLD);
  });

  test("uses today's build of such a package only while its files are unchanged", async () => {
    const { plainspec, write, folder, commit } = workspace('dist/main.cjs');
    rmSync(join(folder, 'ages/index.ts'));
    write('ages/source.ts', '// old');
    commit();
    write('ages/dist/main.cjs', "exports.Age = { $: { enum: ['old'] } };");
    expect(await plainspec('mock main:app/schemas.ts')).toEqual(OLD);
    write('ages/source.ts', '// new');
    const { status, stderr } = await plainspec('mock main:app/schemas.ts');
    expect([status, stderr]).toEqual([2, expect.stringContaining('git worktree add')]);
  });
});
