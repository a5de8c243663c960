import type { Options } from 'tsup';

/** How a library is built. What its manifest does not list as a dependency, the toolkit, is bundled. */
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
