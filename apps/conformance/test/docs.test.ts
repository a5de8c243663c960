import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test, vi } from 'vitest';

const root = fileURLToPath(new URL('../../..', import.meta.url));
// Inside this package, so that an example's imports resolve.
const scratch = fileURLToPath(new URL('../.examples', import.meta.url));

const within = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...within('docs').filter((file) => file.endsWith('.md')),
  ...[...within('packages'), ...within('apps')].map((folder) => `${folder}/README.md`),
].filter((page) => existsSync(join(root, page)));

/** Turns each line `expression; // => value` into an assertion. */
const withAssertions = (code) =>
  `import { expect as expectExample } from 'vitest';\n${code.replace(/^(\s*)(.+); +\/\/ => (.+)$/gm, '$1expectExample($2).toEqual($3);')}`;

mkdirSync(scratch, { recursive: true });
afterAll(() => rmSync(scratch, { recursive: true }));

describe.each(pages)('%s', (page) => {
  const text = readFileSync(join(root, page), 'utf8');

  for (const { 1: code, index } of text.matchAll(/^```ts\n(.*?)^```$/gms)) {
    const line = text.slice(0, index).split('\n').length;
    test(`runs the example at line ${line}`, async () => {
      const source = withAssertions(code);
      expect(source, 'a result that is not checked').not.toContain('// =>');
      const file = join(scratch, `${page.replace(/\W/g, '-')}-${line}.ts`);
      writeFileSync(file, source);
      vi.spyOn(console, 'log').mockImplementation(() => {});
      await import(file);
    });
  }

  test('links only to files that exist', () => {
    const links = [
      ...text
        .replace(/^```.*?^```$/gms, '')
        .replace(/`[^`\n]*`/g, '')
        .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
    ].map(([, link]) => link);
    expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
  });
});
