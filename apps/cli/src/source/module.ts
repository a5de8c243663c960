import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createJiti } from 'jiti';
import { Failure, reasonOf } from '../failure.js';
import { choose } from './choose.js';

/** Runs a JavaScript or TypeScript module, and gives the export `name` or the only candidate. */
export async function readExport(
  file: string,
  name: string | undefined,
  cwd: string,
): Promise<{ name: string; value: unknown }> {
  const path = resolve(cwd, file);
  let exports: Record<string, unknown>;
  try {
    // Imports resolve from the module's own folder, so it gets the user's copy of Zod or Superstruct.
    const jiti = createJiti(pathToFileURL(path).href, {
      fsCache: false,
      interopDefault: false,
      tsconfigPaths: true,
    });
    exports = namespaceOf(await jiti.import(path));
  } catch (error) {
    throw new Failure(
      `${file}: cannot load the module: ${reasonOf(error).split('\nRequire stack')[0]}`,
    );
  }
  // Node cannot see every key of a CommonJS module's `module.exports`, which is its default export.
  if (name !== undefined && Object.hasOwn(Object(exports.default), name))
    exports = { ...Object(exports.default), ...exports };
  const names = Object.keys(exports).filter((key) => typeof exports[key] !== 'function');
  const sole = names.length === 1 ? names[0] : undefined;
  const fallback = names.includes('default') ? 'default' : sole;
  const chosen = choose(name ?? fallback, name ? Object.keys(exports) : names, file, 'export');
  return { name: chosen, value: exports[chosen] };
}

function namespaceOf(loaded: unknown): Record<string, unknown> {
  const exports = Object(loaded);
  return exports.__esModule || exports[Symbol.toStringTag] === 'Module'
    ? exports
    : { default: loaded };
}
