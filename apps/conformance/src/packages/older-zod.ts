import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { compile } from './compile.js';
import { npmInstall, type Project } from './install.js';
import { run } from './run.js';

const SPEC = {
  id$: 'uuid',
  name$: 'string(..1)',
  'count?': { $: { type: 'string', steps: [{ transform: 'to-number' }] } },
};

/** Imports Zod from `entry`, and uses the module that the command wrote. */
const programFor = (entry: string): string => `
import { is } from '@plainspec/core';
import { fromZod, toZod } from '@plainspec/zod';
import * as z from '${entry}';
import { User } from './user.EXTENSION';

function expect(holds: boolean, what: string): void {
  if (!holds) throw new Error(what);
}

const user = { id: '0b0e7f3a-5c1d-4e8f-9a2b-6d4c3e2f1a09', name: '😀', count: '7' };
const count: number | undefined = User.parse(user).count;
expect(count === 7 && !User.safeParse({ ...user, name: 'ab' }).success, 'the written module');
expect(!is('😀', fromZod(z.string().max(1))), "the lengths of this Zod's own");
const [convert, zod] = [toZod, z];
`;

const WITH_ZOD_4 = `
const spec = { $: { description: 'A user' }, name$: 'string(..1)' } as const;
const Named = 'bundled' in globalThis ? convert(spec, { zod }) : convert(spec);
const name: string = Named.shape.name.parse('😀');
// @ts-expect-error: the result is typed.
Named.parse({ name }).other;
expect(Named.constructor === zod.ZodObject, "the project's own Zod 4");
expect(zod.toJSONSchema(Named).description === 'A user', "that Zod's metadata");
`;

const WITHOUT_ZOD_4 = `
let refusal = '';
try {
  convert('string');
} catch (error) {
  refusal = String(error);
}
expect(refusal.includes('Install zod 3.25 or later') && !('core' in zod), 'a refusal that names the cure');
`;

/** A new project that has pinned this Zod installs our packages, writes source, and runs it. */
async function useWithZod(project: Project, version: string, program: string): Promise<void> {
  const folder = join(project.folder, `zod-${version}`);
  const write = (file: string, text: string): void =>
    writeFileSync(join(folder, file), text.replaceAll('@plainspec/', project.prefix));
  mkdirSync(folder);
  write('package.json', JSON.stringify({ private: true, dependencies: { zod: version } }));
  await npmInstall(folder, '--ignore-scripts', ...project.tarballs);
  const copies = await run(folder, ['npm', 'ls', 'zod', '--all', '--parseable']);
  assert.deepEqual(copies.trim().split('\n'), [join(folder, 'node_modules/zod')]);

  write('user.json', JSON.stringify(SPEC));
  const command = join(folder, 'node_modules/.bin/plainspec');
  await run(folder, [command, 'convert', 'user.json', '--to', 'zod', '--out', 'user.ts']);
  for (const kind of ['m', 'c']) {
    writeFileSync(join(folder, `user.${kind}ts`), readFileSync(join(folder, 'user.ts')));
    write(`main.${kind}ts`, program.replace('EXTENSION', `${kind}js`));
  }
  compile(folder, ['main.mts', 'main.cts'], 'node16');
  await build({
    entryPoints: [join(folder, 'node16/main.mjs')],
    outfile: join(folder, 'bundle.mjs'),
    bundle: true,
    format: 'esm',
    banner: { js: 'globalThis.bundled = true; const process = undefined;' },
    logLevel: 'silent',
  });
  for (const file of ['node16/main.mjs', 'node16/main.cjs', 'bundle.mjs']) {
    await run(folder, ['node', file]);
  }
}

const JOB = 'installs, and its source type-checks and runs from ESM, CommonJS and a bundle';

export const olderZodChecks: Record<string, (project: Project) => Promise<void>> = {
  [`a project with zod 4.0 ${JOB}`]: (project) =>
    useWithZod(project, '4.0.17', programFor('zod') + WITH_ZOD_4),
  [`a project with zod 3.25 ${JOB}`]: (project) =>
    useWithZod(project, '3.25.76', programFor('zod/v4') + WITH_ZOD_4),
  [`a project with zod 3.24 ${JOB}`]: (project) =>
    useWithZod(project, '3.24.4', programFor('zod') + WITHOUT_ZOD_4),
};
