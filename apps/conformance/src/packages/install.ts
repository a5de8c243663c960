import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkout, run } from './run.js';

/** A user's project, once plainspec is installed in it. */
export interface Project {
  readonly folder: string;
  /** What stands before `core` in an import. */
  readonly prefix: string;
  /** The installed packages of ours. */
  readonly packages: readonly string[];
  readonly tarballs: readonly string[];
}

export const npmInstall = (folder: string, ...specifiers: string[]): Promise<string> =>
  run(folder, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers]);

function install(folder: string, specifiers: readonly string[]): Promise<string> {
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  return npmInstall(folder, ...specifiers);
}

/** Builds and packs the working tree, and installs the tarballs. */
export async function fromTarballs(folder: string): Promise<Project> {
  await run(checkout, ['pnpm', 'run', 'tarballs', folder]);
  const tarballs = readdirSync(folder).map((name) => join(folder, name));
  await install(folder, tarballs);
  const names = readdirSync(join(folder, 'node_modules/@plainspec'));
  const packages = names.map((name) => `@plainspec/${name}`);
  return { folder, prefix: '@plainspec/', packages, tarballs };
}

/** Installs the last commit by a git URL. */
export async function fromGit(folder: string): Promise<Project> {
  await install(folder, [`git+${pathToFileURL(checkout.replace(/[\\/]$/, ''))}`]);
  // The linters read a tarball, and `npm pack` would try to build again.
  cpSync(join(folder, 'node_modules/plainspec'), join(folder, 'package'), { recursive: true });
  const tarball = join(folder, 'plainspec.tgz');
  await run(folder, ['tar', '-czf', tarball, 'package']);
  return { folder, prefix: 'plainspec/', packages: ['plainspec'], tarballs: [tarball] };
}
