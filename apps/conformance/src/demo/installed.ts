import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The real folders in a `node_modules`. pnpm links the others there from their own places. */
function packagesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
    .flatMap(({ name }) =>
      name.startsWith('@') ? packagesIn(join(folder, name)) : [join(folder, name)],
    );
}

/** The `package.json` of every package that pnpm has installed in a workspace. */
export function installedManifests(workspace: string): Record<string, unknown>[] {
  const store = join(workspace, 'node_modules', '.pnpm');
  return readdirSync(store)
    .sort()
    .flatMap((entry) => packagesIn(join(store, entry, 'node_modules')))
    .map((folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')));
}
