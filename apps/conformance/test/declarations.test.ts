import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';

// A library that exports a generic function must write its type down, by names that it can import.
// The source has names that the built packages hide, so this test installs those: build them first.

/** Each makes a spec from `X`. */
const HELPERS = [
  'core.strict(X)',
  'core.strip(X, { deep: true })',
  'core.partial(X)',
  'core.patch(X)',
  'core.nullable(X)',
  'core.pick(X, [])',
  'core.omit(X, [])',
  "core.extend(X, { id$: 'uuid' })",
  "core.extend({ id$: 'uuid' }, X)",
  'core.list(X)',
  "core.tuple(X, 'date')",
  'core.record(X)',
  "core.map('string', X)",
  'core.set(X)',
  "core.union(X, 'date')",
  "core.intersection(X, { id$: 'uuid' })",
  "core.tagged('kind', { a: X })",
  "core.refine(X, 'any', () => true)",
  'core.transform(X, (value) => [value])',
  'core.defineSpec({ body$: X })',
  'core.compile(X)',
];

const CONSUMERS = [
  'X',
  'core.defineSpec(X)',
  'core.compile(X)',
  'core.compile(X).parse(data)',
  'core.is(data, X) ? data : undefined',
  'core.validate(data, X)',
  'core.parse(data, X)',
  'core.safeParse(data, X)',
  'core.parseAsync(data, X)',
  'core.safeParseAsync(data, X)',
  'toZod(X)',
  'toZod(X).parse(data)',
  'toSuperstruct(X)',
  'toJsonSchema(X)',
  'withJsonSchema(X)',
  'generateMock(X)',
  'generateMocks(X, { count: 2 })',
  'generateInvalid(X)',
];

const put = (outer: string, inner: string) => outer.replace('X', inner);
const singles = ['s', '{ body$: s }', '[s]', ...HELPERS.map((helper) => put(helper, 's'))];
const pairs = HELPERS.flatMap((outer) => HELPERS.map((inner) => put(outer, put(inner, 's'))));

// The pairs take the consumers in turn, which keeps the test quick.
const calls = [
  ...singles.flatMap((spec) => CONSUMERS.map((consumer) => put(consumer, spec))),
  ...['toZod', 'toSuperstruct', 'generateMock', 'generateInvalid'].map(
    (name) => `[s].map(${name})`,
  ),
  'toZod(s).parse(data) satisfies core.Infer<S>',
  "core.parse(data, s as unknown as S extends string ? 'date' : 'number')",
  ...pairs.map((spec, index) => put(CONSUMERS[index % CONSUMERS.length], spec)),
];

const program = `import * as core from '@plainspec/core';
import { toJsonSchema, withJsonSchema } from '@plainspec/json-schema';
import { generateInvalid, generateMock, generateMocks } from '@plainspec/mock';
import { toSuperstruct } from '@plainspec/superstruct';
import { toZod } from '@plainspec/zod';
${calls
  .map(
    (call, n) =>
      `export const f${n} = <const S extends core.Spec>(s: S, data: unknown) => (${call});`,
  )
  .join('\n')}`;

const installed = (name: string) =>
  realpathSync(fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url)));

let folder: string;

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'plainspec-declarations-'));
  for (const name of ['core', 'json-schema', 'mock', 'superstruct', 'zod'])
    for (const part of ['package.json', 'dist'])
      cpSync(
        join(installed(`@plainspec/${name}`), part),
        join(folder, 'node_modules/@plainspec', name, part),
        { recursive: true },
      );
  for (const peer of ['superstruct', 'zod'])
    symlinkSync(installed(peer), join(folder, 'node_modules', peer), 'junction');
  writeFileSync(join(folder, 'library.mts'), program);
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('exported generic functions are declared by public names', { timeout: 300_000 }, () => {
  // A type that is written out without end must not take the test runner with it.
  const { status, stdout } = spawnSync(
    process.execPath,
    [
      '--max-old-space-size=1800',
      createRequire(import.meta.url).resolve('typescript/bin/tsc'),
      ...['--strict', '--declaration', '--emitDeclarationOnly', '--skipLibCheck'],
      ...['--preserveSymlinks', '--module', 'nodenext', '--target', 'es2022', 'library.mts'],
    ],
    { cwd: folder, encoding: 'utf8', timeout: 280_000 },
  );
  const lines = program.split('\n');
  const errors = stdout.replace(/^library\.mts\((\d+),\d+\)/gm, (_, line) => lines[line - 1]);
  expect({ errors, status }).toEqual({ errors: '', status: 0 });

  const declared = readFileSync(join(folder, 'library.d.mts'), 'utf8');
  expect(declared.match(/^export declare const/gm)).toHaveLength(calls.length);
  expect(declared).not.toMatch(/import\("[^"]*(internal|dist)/);
});
