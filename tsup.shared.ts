import type { Options } from 'tsup';

/**
 * For core, whose two entries must share one copy of its caches and error classes. `treeshake` has
 * Rollup write the CommonJS, where tsup would otherwise rewrite class fields and `?.` with helpers.
 */
export const sharedChunk = { splitting: true, treeshake: true } satisfies Options;

/** How a library is built. What its manifest does not list as a dependency is bundled: `emit`, `logic`. */
export default {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  // `pnpm typecheck` checks the source; each build need not check core again.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
  esbuildOptions(options) {
    // Where the source reads `import.meta`, it has a fallback for CommonJS.
    options.logOverride = { 'empty-import-meta': 'silent' };
  },
} satisfies Options;
