import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from './compile.js';
import { npmInstall, type Project } from './install.js';
import { run } from './run.js';

const JOB = readFileSync(new URL('./consumer/property-job.ts', import.meta.url), 'utf8');

/** Version 5 is an ES module for Node 22 and later. On an older Node, only its types are checked. */
const RELEASES = [
  { version: '3.0.0', modules: ['m', 'c'] },
  { version: '3', modules: ['m', 'c'] },
  { version: '4', modules: ['m', 'c'] },
  { version: '5', modules: ['m'], leastNode: 22 },
];

type Release = (typeof RELEASES)[number];

const canRun = ({ leastNode = 0 }: Release): boolean =>
  Number.parseInt(process.versions.node, 10) >= leastNode;

/** A new project that has this fast-check installs our packages, and shrinks an order. */
async function useWith(project: Project, release: Release): Promise<void> {
  const { version, modules } = release;
  const folder = join(project.folder, `fast-check-${version}`);
  mkdirSync(folder);
  const manifest = { private: true, dependencies: { 'fast-check': version } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  await npmInstall(folder, '--ignore-scripts', ...project.tarballs);
  const files = modules.map((kind) => `job.${kind}ts`);
  for (const file of files)
    writeFileSync(join(folder, file), JOB.replaceAll('@plainspec/', project.prefix));
  compile(folder, files, 'node16');
  if (!canRun(release)) return;
  for (const kind of modules) await run(folder, ['node', `node16/job.${kind}js`]);
}

export const fastCheckChecks: Record<string, (project: Project) => void | Promise<void>> = {
  'fast-check is not installed unasked, so the jobs above ran without it': ({ folder }) =>
    assert(!existsSync(join(folder, 'node_modules/fast-check'))),
  ...Object.fromEntries(
    RELEASES.map((release) => [
      `a property test type-checks${canRun(release) ? ' and shrinks' : ''} with fast-check ${release.version}`,
      (project: Project) => useWith(project, release),
    ]),
  ),
};
