import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { typeErrors } from '../src/type-errors.js';

test("the docs' German messages compile, and do not once a code is missed", () => {
  const page = readFileSync(new URL('../../../docs/errors.md', import.meta.url), 'utf8');
  const [, whole] = /^## Another language.*?^```ts\n(.*?)^```$/ms.exec(page);
  const lacking = whole.replace(/case 'not_unique':\n.*\n/, '');
  const folder = fileURLToPath(new URL('../.examples-translation', import.meta.url));
  mkdirSync(folder, { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = Object.entries({ whole, lacking }).map(([name, code]) => {
    const file = join(folder, `${name}.ts`);
    writeFileSync(file, code);
    return file;
  });
  expect(files.map(typeErrors(files))).toEqual([[], [expect.stringContaining('TS2366')]]);
});
