import { defineConfig, type Options } from 'tsup';
import command from './apps/cli/tsup.config.js';
import manifest from './package.json' with { type: 'json' };
import library from './tsup.shared.js';

const names = Object.keys(manifest.typesVersions['*']);
// The parts import each other as the packages do, so all of them share one core.
const external = names.map((name) => `@plainspec/${name}`);

/** The umbrella: every package in one. Run by `scripts/build-umbrella.js`. */
export default defineConfig([
  {
    ...library,
    entry: Object.fromEntries(names.map((name) => [name, `packages/${name}/src/index.ts`])),
    external,
    splitting: false,
    clean: false,
  },
  { ...(command as Options), entry: ['apps/cli/src/bin.ts'], outDir: 'dist/cli', external },
]);
