import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from './compile.js';
import { fastCheckChecks } from './fast-check.js';
import { npmInstall, type Project } from './install.js';
import { worksUnderJest } from './jest.js';
import { olderZodChecks } from './older-zod.js';
import { checkout, run } from './run.js';
import { checkWorker } from './worker.js';

const MAIN_JOB = readFileSync(new URL('./consumer/main-job.ts', import.meta.url), 'utf8');
const MAIN_FILES = ['main.mts', 'main.cts'];

const write = ({ folder, prefix }: Project, file: string, text: string): void =>
  writeFileSync(join(folder, file), text.replaceAll('@plainspec/', prefix));

const plainspec = ({ folder }: Project, args: string, status = 0): Promise<string> =>
  run(folder, [join(folder, 'node_modules/.bin/plainspec'), ...args.split(' ')], status);

/** Runs `body` as both kinds of module, with `load` to import by. */
async function runBothWays(project: Project, body: string): Promise<void> {
  const loaders = { 'probe.mjs': '(name) => import(name)', 'probe.cjs': 'require' };
  for (const [file, load] of Object.entries(loaders)) {
    write(
      project,
      file,
      `(async (load, assert) => {${body}})(${load}, process.getBuiltinModule('assert'));`,
    );
    await run(project.folder, ['node', file]);
  }
}

async function lint({ tarballs }: Project, tool: string, ...flags: string[]): Promise<void> {
  for (const tarball of tarballs) {
    await run(checkout, [join(checkout, 'node_modules/.bin', tool), ...flags, tarball]);
  }
}

/** What must hold in a project, in order: the last ones change what is installed. */
export const checks: Record<string, (project: Project) => void | Promise<void>> = {
  'each package has its licence and README, and names no private package'({ folder, packages }) {
    for (const name of packages) {
      const root = join(folder, 'node_modules', name);
      const files = readdirSync(root);
      for (const file of ['LICENSE', 'README.md']) {
        assert(files.includes(file), `${name} has no ${file}`);
      }
      const built = readdirSync(join(root, 'dist')).filter((file) => /\.d\.c?ts$/.test(file));
      for (const file of ['package.json', ...built.map((file) => `dist/${file}`)]) {
        const text = readFileSync(join(root, file), 'utf8');
        assert(
          !/plainspec\/(emit|logic)|"workspace:/.test(text),
          `${name}/${file} names the workspace`,
        );
      }
    }
  },

  'ESM and CommonJS type-check under node16'(project) {
    for (const file of MAIN_FILES) write(project, file, MAIN_JOB);
    compile(project.folder, MAIN_FILES, 'node16');
  },

  'ESM and CommonJS type-check under bundler': ({ folder }) =>
    compile(folder, MAIN_FILES, 'bundler'),

  async 'the main job runs from ESM and from CommonJS'({ folder }) {
    for (const file of ['main.mjs', 'main.cjs']) await run(folder, ['node', `node16/${file}`]);
  },

  async 'the command mocks, checks and converts'(project) {
    write(project, 'user.yaml', 'id$: uuid\nage$: integer\n');
    write(project, 'bad.json', '{ "id": "7", "age": 7 }');
    await plainspec(project, 'mock user.yaml --count 3 --locale de --out users.jsonl');
    await plainspec(project, 'check user.yaml *.jsonl');
    assert.match(await plainspec(project, 'check user.yaml bad.json', 1), /bad\.json:1:\d+/);
    const schema = JSON.parse(await plainspec(project, 'convert user.yaml --to json-schema'));
    assert.deepEqual(schema.required, ['id', 'age']);
  },

  async 'emitted source imports what is installed, and the command reads it back'(project) {
    // Neither library has `not`, so the source needs our helpers.
    write(
      project,
      'odd.json',
      '{ "$": { "type": "integer", "not": { "$": { "multipleOf": 2 } } } }',
    );
    write(project, '1.json', '1');
    write(project, '2.json', '2');
    for (const target of ['zod', 'superstruct']) {
      const file = `odd-${target}.ts`;
      await plainspec(project, `convert odd.json --to ${target} --out ${file}`);
      assert(readFileSync(join(project.folder, file), 'utf8').includes(`'${project.prefix}`));
      await plainspec(project, `check ${file} 1.json`);
      await plainspec(project, `check ${file} 2.json`, 1);
    }
  },

  async 'a written validator type-checks, and runs where generating code is forbidden'(project) {
    for (const out of ['user-validator.mts', 'user-checks.mjs'])
      await plainspec(project, `convert user.yaml --to validator --out ${out}`);
    write(
      project,
      'use-validator.mts',
      `import { ValidationError } from '@plainspec/core';
      import { is } from './user-checks.mjs';
      import { safeParse, type User } from './user-validator.mjs';
      const data: unknown = { id: '7', age: 7 };
      const user: User | undefined = is(data) ? data : undefined;
      if (user || !(safeParse(data).error instanceof ValidationError)) throw new Error('accepted');`,
    );
    compile(project.folder, ['use-validator.mts'], 'node16');
    cpSync(join(project.folder, 'user-checks.mjs'), join(project.folder, 'node16/user-checks.mjs'));
    const forbidden = '--disallow-code-generation-from-strings';
    await run(project.folder, ['node', forbidden, 'node16/use-validator.mjs']);
  },

  'a Cloudflare Worker gives the same results, though a request may generate no code': checkWorker,

  'Jest and ts-jest need no configuration, and get the same seeded values': worksUnderJest,
  ...olderZodChecks,
  ...fastCheckChecks,

  'publint finds nothing': (project) => lint(project, 'publint', 'run', '--strict'),

  'are-the-types-wrong finds nothing': (project) => lint(project, 'attw', '--no-definitely-typed'),

  async "a project's Zod 3 is the one that is used"(project) {
    await npmInstall(project.folder, 'zod@~3.24.4');
    await runBothWays(
      project,
      `const [{ is }, { fromZod }, { z }] =
        [await load('@plainspec/core'), await load('@plainspec/zod'), await load('zod')];
      const spec = fromZod(z.string().min(2));
      assert.deepEqual([is('a', spec), is('ab', spec)], [false, true]);`,
    );
    assert.match(await plainspec(project, 'convert user.yaml --to zod'), /exact\.parser\(/);
  },

  async 'core runs with no other library installed'(project) {
    const modules = join(project.folder, 'node_modules');
    for (const name of readdirSync(modules)) {
      if (`${name}/` !== project.prefix) rmSync(join(modules, name), { recursive: true });
    }
    await runBothWays(
      project,
      `const core = await load('@plainspec/core');
      assert.deepEqual([core.is(1, 'number'), core.is('', 'number')], [true, false]);
      assert.equal(core.default.validate, core.StructValidator.validate);`,
    );
  },
};
