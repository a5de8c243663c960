import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll } from 'vitest';

const workspace = join(import.meta.dirname, '../..');
const page = readFileSync(join(workspace, '../../docs/recipes.md'), 'utf8');

/** The code of each recipe, by its heading. */
export const recipes = new Map(
  [...page.matchAll(/^## ([^\n]+).*?^```ts\n(.*?)^```$/gms)].map(([, title, code]) => [
    title,
    code,
  ]),
);

// Inside this package, so that a recipe's imports resolve.
const folder = mkdtempSync(join(workspace, '.examples-recipes-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes a module that lasts until the test file ends, and gives its path. */
export function writeModule(name: string, code: string): string {
  const file = join(folder, `${name.replace(/\W/g, '-')}.ts`);
  writeFileSync(file, code);
  return file;
}
