import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Options } from 'tsup';

/**
 * For a package whose entries must share one copy of its caches and error classes. `treeshake` has
 * Rollup write the CommonJS, where tsup would otherwise rewrite class fields and `?.` with helpers.
 */
export const sharedChunk = { splitting: true, treeshake: true } satisfies Options;

const ENGLISH_FAKER = /^@faker-js\/faker\/locale\/en$/;

/**
 * Faker is an ES module, which Jest cannot `require`. So the CommonJS build of the mock package holds
 * Faker's code and its English data, with its licence. The ES module build imports them.
 */
export const fakerInCommonJs = {
  noExternal: [ENGLISH_FAKER],
  esbuildPlugins: [
    {
      name: 'faker-in-commonjs',
      setup({ initialOptions, onResolve, onLoad }) {
        // With `sharedChunk`, esbuild is asked for an ES module either way, and Rollup converts it.
        const { define = {} } = initialOptions;
        const isCommonJs = define.TSUP_FORMAT === '"cjs"';
        // The source has a fallback for CommonJS, where Rollup's own would trust jsdom's `document`.
        if (isCommonJs) define['import.meta.url'] = 'undefined';
        onResolve({ filter: ENGLISH_FAKER }, () => (isCommonJs ? undefined : { external: true }));
        onLoad({ filter: /faker[\\/]dist[\\/]locale[\\/]en\.js$/ }, ({ path }) => {
          const licence = readFileSync(join(dirname(path), '../../LICENSE'), 'utf8');
          return { contents: `/*! ${licence}*/\n${readFileSync(path, 'utf8')}` };
        });
      },
    },
  ],
} satisfies Options;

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
