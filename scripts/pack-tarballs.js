// Builds the publishable packages and packs them into the folder that is given.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const [given, ...others] = process.argv.slice(2);
if (!given || others.length > 0) {
  console.error('Usage: pnpm tarballs <folder>');
  process.exit(2);
}
// pnpm runs a script in its package's folder, and keeps the caller's folder in INIT_CWD.
const folder = resolve(process.env.INIT_CWD ?? '.', given);
const [published] = JSON.parse(readFileSync('.changeset/config.json', 'utf8')).fixed;
const filters = published.map((name) => `--filter=${name}`);

function pnpm(...args) {
  // The pnpm that runs this script: a JavaScript file, or an executable of its own.
  const path = process.env.npm_execpath ?? 'pnpm';
  const [file, ...first] = /\.[cm]?js$/.test(path) ? [process.execPath, path] : [path];
  const { status, error } = spawnSync(file, [...first, ...args], { stdio: 'inherit' });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

pnpm('exec', 'turbo', 'run', 'build', '--output-logs=errors-only', ...filters);
pnpm(...filters, 'pack', '--pack-destination', folder);
