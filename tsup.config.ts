import { defineConfig, type Options } from 'tsup';
import command from './apps/cli/tsup.config.js';
import manifest from './package.json' with { type: 'json' };
import library, { fakerInCommonJs, sharedChunk } from './tsup.shared.js';

/** `core`, `core/internal`, `zod`, … */
const subpaths = Object.keys(manifest.typesVersions['*']);
// The parts import each other as the packages do, so all of them share one core.
const external = subpaths.map((subpath) => `@plainspec/${subpath}`);

function entriesOf(some: string[]): Record<string, string> {
  return Object.fromEntries(
    some.map((subpath) => {
      const [name, entry = 'index'] = subpath.split('/');
      return [subpath.replace('/', '-'), `packages/${name}/src/${entry}.ts`];
    }),
  );
}

const subpathsOf = (name: string): string[] =>
  subpaths.filter((subpath) => subpath.split('/')[0] === name);
const [inCore, inMock] = [subpathsOf('core'), subpathsOf('mock')];
const others = subpaths.filter((subpath) => ![...inCore, ...inMock].includes(subpath));

/** The umbrella: every package in one. Run by `scripts/build-umbrella.js`. */
export default defineConfig([
  { ...library, ...sharedChunk, entry: entriesOf(inCore), clean: false },
  {
    ...library,
    ...sharedChunk,
    ...fakerInCommonJs,
    entry: entriesOf(inMock),
    external,
    clean: false,
  },
  { ...library, entry: entriesOf(others), external, splitting: false, clean: false },
  { ...(command as Options), entry: ['apps/cli/src/bin.ts'], outDir: 'dist/cli', external },
]);
