import { defineConfig, type Plugin } from 'vitest/config';
import { sourceAliases } from './source-aliases.js';

/**
 * Vite turns a re-export into a getter that catches every error. At the end of the stack, where the
 * tests of deep data go, it then gives `undefined` for a function. So core's entries export constants.
 */
const constantExports: Plugin = {
  name: 'constant-exports',
  enforce: 'post',
  transform(code, file) {
    if (!/packages\/core\/src\/(index|internal|runtime)\.ts$/.test(file)) return undefined;
    // A list that renames, as for the default export, stays as it is.
    return code.replace(
      /^export \{([\w\s,]+)\} from (".+");$/gm,
      (line, names: string, source, at) =>
        names.includes(' as ')
          ? line
          : `import * as module${at} from ${source}; export const {${names}} = module${at};`,
    );
  },
};

export default defineConfig({
  plugins: [constantExports],
  resolve: { alias: sourceAliases },
  // The limit only ends a hang. Property tests take minutes on a busy machine, and none is about speed.
  test: { include: ['test/**/*.test.ts'], testTimeout: 600_000 },
});
