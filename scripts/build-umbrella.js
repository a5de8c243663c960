// Builds the root package, which is what an install by git URL gives: `plainspec/core`,
// `plainspec/zod`, … and the command. It needs only the root's dependencies, as npm installs no more.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

// npm builds a git dependency with `prepare`, pnpm with `prepack`. pnpm runs `prepare` on every
// install in a checkout, where nothing needs the umbrella.
const byPnpm = basename(process.env.npm_execpath ?? '').startsWith('pnpm');
// npm runs `prepare` twice in its temporary clone.
const builtByNpm = basename(process.cwd()).startsWith('git-clone') && existsSync('dist');
if (process.argv.includes('--if-needed') && (byPnpm || builtByNpm)) process.exit();

const { build } = await import('tsup');
rmSync('dist', { recursive: true, force: true });
await build({ silent: true });
execFileSync(process.execPath, [
  'scripts/link-esm-types.js',
  'dist/mock.d.cts',
  'dist/superstruct.d.cts',
]);
execFileSync(process.execPath, [
  'scripts/allow-missing-zod4.js',
  'dist/zod.d.ts',
  'dist/zod.d.cts',
]);

// Imports then reach a sibling through the package's own `exports`. The names in messages and in
// emitted source change with them, so that they too are ones that this user can import.
for (const entry of readdirSync('dist', { recursive: true, withFileTypes: true })) {
  if (!entry.isFile()) continue;
  const file = join(entry.parentPath, entry.name);
  writeFileSync(file, readFileSync(file, 'utf8').replaceAll('@plainspec/', 'plainspec/'));
}
