import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Spec } from '@plainspec/core';
import { toValidatorSource, type ValidatorOptions } from '@plainspec/emit/validator';
import { build, type Plugin } from 'esbuild';

/** The benchmark's own folder, from its source or from its build. */
function packageFolder(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json'))) folder = dirname(folder);
  return folder;
}

/** Makes `import … from 'written'` give the module that `convert --to validator` writes. */
export const writing = (spec: Spec, options?: ValidatorOptions): Plugin => ({
  name: 'written',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^written$/ }, ({ path }) => ({ path, namespace: 'written' }));
    onLoad({ filter: /./, namespace: 'written' }, () => ({
      contents: toValidatorSource(spec, options).javascript,
      resolveDir: packageFolder(),
    }));
  },
});

/** A minified browser bundle of this code, whose relative imports start at the benchmark's `src`. */
export async function bundle(contents: string, ...plugins: Plugin[]): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(packageFolder(), 'src') },
    // The built packages, as a user's bundler would find them, rather than their source.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    plugins,
  });
  return outputFiles[0]?.text as string;
}
