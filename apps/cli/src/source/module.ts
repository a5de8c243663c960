import { pathToFileURL } from 'node:url';
import { createJiti, type Jiti } from 'jiti';
import { Failure, reasonOf } from '../failure.js';

export type Exports = Readonly<Record<string, unknown>>;

/** Whether a module has run, and so may have registered the ids of its schemas. */
let hasRun = false;

/** Zod before 4.3 throws if an id is given twice, as it is by two versions of one module. */
async function forgetZodIds(jiti: Jiti): Promise<void> {
  type Core = { globalRegistry?: { _idmap?: Map<string, unknown> } };
  const core = await jiti.import<Core>('zod/v4/core').catch(() => undefined);
  core?.globalRegistry?._idmap?.clear();
}

function namespaceOf(loaded: unknown): Exports {
  const exports = Object(loaded);
  return exports.__esModule || exports[Symbol.toStringTag] === 'Module'
    ? exports
    : { default: loaded };
}

/** Runs a JavaScript or TypeScript module. `label` is what a message calls it. */
export async function runModule(path: string, label: string): Promise<Exports> {
  try {
    // Imports resolve from the module's own folder, so it gets the user's copy of Zod or Superstruct.
    const jiti = createJiti(pathToFileURL(path).href, {
      fsCache: false,
      interopDefault: false,
      tsconfigPaths: true,
    });
    if (hasRun) await forgetZodIds(jiti);
    hasRun = true;
    return namespaceOf(await jiti.import(path));
  } catch (error) {
    throw new Failure(
      `${label}: cannot load the module: ${reasonOf(error).split('\nRequire stack')[0]}`,
    );
  }
}
