import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The bytes of a browser bundle that uses `compile`, minified and gzipped. */
export function bundleSize(): number {
  const { outputFiles } = buildSync({
    stdin: {
      contents:
        "import { compile } from '@plainspec/core'; globalThis.check = compile({ id$: 'uuid' });",
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    // The built package, as a user's bundler would find it, rather than the source.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length;
}
