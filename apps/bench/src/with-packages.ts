import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives `use` a temporary folder with packages that are too large to install for everyone. */
export async function withPackages<T>(
  specifiers: readonly string[],
  use: (folder: string) => Promise<T>,
): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'plainspec-peers-'));
  try {
    const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
    execFileSync('npm', ['install', '--prefix', folder, ...flags, ...specifiers]);
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const requireFrom = (folder: string): NodeJS.Require =>
  createRequire(join(folder, 'package.json'));
