import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const bundled = (options) =>
  buildSync({ ...options, bundle: true, format: 'esm', write: false }).outputFiles[0].text;

// The built package joins its modules, so a user's bundler must drop statements, not whole files.
const joined = bundled({
  entryPoints: [fileURLToPath(new URL('../src/index.ts', import.meta.url))],
}).replace(/^export \{[^}]*\};/m, '');

const bundleUsing = (name) => bundled({ stdin: { contents: `${joined}export { ${name} };` } });

const OF_THE_READER = ['dependentRequired', 'would not survive', 'whatwg-url'];

test.each(OF_THE_READER)('a bundle holds "%s" only if it reads specs', (words) => {
  expect(bundleUsing('compile')).toContain(words);
  expect(bundleUsing('flattenIssues')).not.toContain(words);
});
