import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { withAncestors } from '../paths.js';

interface Manifest {
  readonly version?: string;
  readonly dependencies?: { readonly zod?: string };
  readonly devDependencies?: { readonly zod?: string };
  readonly peerDependencies?: { readonly zod?: string };
}

/** A manifest that is missing or broken says nothing. */
const manifestIn = (folder: string): Promise<Manifest | undefined> =>
  readFile(join(folder, 'package.json'), 'utf8')
    .then(JSON.parse)
    .catch(() => undefined);

/** The first version that a range such as `^4.1.0` or `3.25.x || 4` names, which is its oldest. */
const oldestIn = (range = ''): string | undefined =>
  /^(?:npm:zod@)?[\s^~>=v]*(\d+(?:\.\d+){0,2})/.exec(range)?.[1];

/**
 * The version of Zod that a module in this folder would import. Where none is installed, it is the
 * oldest that the nearest `package.json` with a word on it allows.
 */
export async function zodVersionFor(folder: string): Promise<string | undefined> {
  // Node's own resolution would also search NODE_PATH, which pnpm points at this command's Zod.
  const folders = withAncestors(folder);
  for (const one of folders) {
    const installed = await manifestIn(join(one, 'node_modules/zod'));
    if (installed?.version) return installed.version;
  }
  for (const one of folders) {
    const { dependencies, devDependencies, peerDependencies } = (await manifestIn(one)) ?? {};
    const declared = oldestIn(dependencies?.zod ?? devDependencies?.zod ?? peerDependencies?.zod);
    if (declared) return declared;
  }
  return undefined;
}
