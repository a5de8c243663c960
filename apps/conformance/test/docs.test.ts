import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { typeErrors } from '../src/type-errors.js';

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

const read = (page) => readFileSync(join(root, page), 'utf8');
const withoutBlocks = (text) => text.replace(/^```.*?^```$/gms, '');

/** Turns each line `expression; // => value` into an assertion. */
const withAssertions = (code) =>
  `import { expect as expectExample } from 'vitest';\n${code.replace(/^(\s*)(.+); +\/\/ => (.+)$/gm, '$1expectExample($2).toEqual($3);')}`;

/** The README imports the one package that a git URL installs; here its parts are separate. */
const withSeparatePackages = (code) => code.replaceAll("from 'plainspec/", "from '@plainspec/");

mkdirSync(scratch, { recursive: true });
afterAll(() => rmSync(scratch, { recursive: true }));

const examples = pages.flatMap((page) => {
  const text = read(page);
  return [...text.matchAll(/^```ts\n(.*?)^```$/gms)].map(({ 1: code, index }) => {
    const line = text.slice(0, index).split('\n').length;
    const source = withAssertions(withSeparatePackages(code));
    const file = join(scratch, `${page.replace(/\W/g, '-')}-${line}.ts`);
    writeFileSync(file, source);
    return { page, line, source, file };
  });
});

// The recipes have a compiler test of their own, which loads their libraries' types.
const compiled = examples.filter(({ page }) => page !== 'docs/recipes.md');
const errorsOf = typeErrors(compiled.map(({ file }) => file));
/** An example may declare a type only to show it. */
const UNUSED = /TS6133|TS6196/;

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  [...withoutBlocks(read(page)).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe.each(pages)('%s', (page) => {
  const isHere = (example) => example.page === page;

  test.each(examples.filter(isHere))('runs the example at line $line', async ({ source, file }) => {
    expect(source, 'a result that is not checked').not.toContain('// =>');
    vi.spyOn(console, 'log').mockImplementation(() => {});
    await import(file);
  });

  test.each(compiled.filter(isHere))('compiles the example at line $line', ({ file }) => {
    expect(errorsOf(file).filter((error) => !UNUSED.test(error))).toEqual([]);
  });

  test('links only to files and headings that exist', () => {
    const prose = withoutBlocks(read(page)).replace(/`[^`\n]*`/g, '');
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)]+)/g)]
      .map(([, link]) => link)
      .filter((link) => {
        const [path, anchor] = link.split('#');
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
      });
    expect(broken).toEqual([]);
  });
});
