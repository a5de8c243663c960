import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from './compile.js';
import { npmInstall, type Project } from './install.js';
import { run } from './run.js';

const JOB = readFileSync(new URL('./consumer/property-job.ts', import.meta.url), 'utf8');

/** Version 5 is an ES module for Node 22.12 and later, so its project brings a Node of its own. */
const RELEASES = [
  { version: '3.0.0', modules: ['m', 'c'] },
  { version: '3', modules: ['m', 'c'] },
  { version: '4', modules: ['m', 'c'] },
  { version: '5', modules: ['m'], node: '22' },
];

/** A new project that has this fast-check installs our packages, and shrinks an order. */
async function useWith(project: Project, release: (typeof RELEASES)[number]): Promise<void> {
  const { version, modules, node } = release;
  const folder = join(project.folder, `fast-check-${version}`);
  mkdirSync(folder);
  const manifest = { private: true, dependencies: { 'fast-check': version } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  await npmInstall(folder, '--ignore-scripts', ...project.tarballs);
  const files = modules.map((kind) => `job.${kind}ts`);
  for (const file of files)
    writeFileSync(join(folder, file), JOB.replaceAll('@plainspec/', project.prefix));
  compile(folder, files, 'node16');
  for (const kind of modules) {
    const script = `node16/job.${kind}js`;
    await run(folder, node ? ['npx', '-y', `node@${node}`, script] : ['node', script]);
  }
}

export const fastCheckChecks: Record<string, (project: Project) => void | Promise<void>> = {
  'fast-check is not installed unasked, so the jobs above ran without it': ({ folder }) =>
    assert(!existsSync(join(folder, 'node_modules/fast-check'))),
  ...Object.fromEntries(
    RELEASES.map((release) => [
      `a property test type-checks and shrinks with fast-check ${release.version}`,
      (project: Project) => useWith(project, release),
    ]),
  ),
};
