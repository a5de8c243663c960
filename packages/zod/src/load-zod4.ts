import type * as z from 'zod/v4';

export type Zod4 = typeof z;

/** What Node has, and a browser lacks. */
declare const process: { getBuiltinModule?(name: string): unknown } | undefined;
declare const __filename: string;

interface ModuleApi {
  createRequire(from: string): (specifier: string) => unknown;
}

/** An ES module and its CommonJS twin keep their metadata apart, so this finds the importer's kind. */
function requireZod4(): Zod4 | undefined {
  const modules = process?.getBuiltinModule?.('module') as ModuleApi | undefined;
  const require = modules?.createRequire(import.meta.url ?? __filename);
  if (!require) return undefined;
  const { fileURLToPath } = require('node:url') as { fileURLToPath(url: string): string };
  const url = import.meta.resolve?.('zod/v4');
  return require(url ? fileURLToPath(url) : 'zod/v4') as Zod4;
}

let loaded: { readonly zod4: Zod4 | undefined } | undefined;

/**
 * The project's `zod/v4`, where Node can load it. An `import` would stop every program and every
 * bundler in a project with zod 3.24, which has no such entry.
 */
export function loadZod4(): Zod4 | undefined {
  try {
    loaded ??= { zod4: typeof process === 'undefined' ? undefined : requireZod4() };
  } catch {
    loaded = { zod4: undefined };
  }
  return loaded.zod4;
}
