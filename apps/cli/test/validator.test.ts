import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from './command.js';

const files = {
  'package.json': { type: 'module' },
  'order.spec.json': { id$: 'string(2..)', 'size?': 'integer(1..9) default 3' },
  'schemas.ts': `import { z } from 'zod';
    export const Line = z.object({ qty: z.int().min(1) });
    export const Order = z.object({ lines: z.array(Line) });
    export const Even = z.number().refine((n) => n % 2 === 0);`,
  'api.yaml': `openapi: 3.1.0
components:
  schemas:
    Line: { type: object, required: [qty], properties: { qty: { type: integer, minimum: 1 } } }
    Order: { type: array, items: { $ref: '#/components/schemas/Line' } }`,
};

/** The JSON of an expression on the exports `m` of a module, where generating code is forbidden. */
function evaluate(folder, file, expression) {
  const code = `import * as m from './${file}'; console.log(JSON.stringify(${expression}))`;
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module', '-e', code];
  return JSON.parse(execFileSync(process.execPath, flags, { cwd: folder, encoding: 'utf8' }));
}

test.each([
  ['out.js', 'out.d.ts'],
  ['out.mjs', 'out.d.mts'],
])('--out %s is a module that runs, with its declarations in %s', async (out, declarations) => {
  const { plainspec, folder, read } = project(files);
  expect(await plainspec(`convert order.spec.json --to validator --out ${out}`)).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect(evaluate(folder, out, 'Object.keys(m)')).toEqual([
    ...['Order', 'is', 'parse', 'safeParse', 'validate'],
  ]);
  expect(evaluate(folder, out, "[m.parse({ id: 'ab' }), m.safeParse({}).error.message]")).toEqual([
    { id: 'ab', size: 3 },
    'id: expected a string of at least 2 characters, received undefined',
  ]);
  expect(read(declarations)).toContain('export type OrderInput = {');
});

test('TypeScript goes to standard output, or to one file', async () => {
  const { plainspec, read, list } = project(files);
  const { stdout } = await plainspec('convert order.spec.json --to validator --name Draft');
  await plainspec('convert order.spec.json --to validator --name Draft --out out.ts');
  expect(read('out.ts')).toBe(stdout);
  expect(stdout).toContain('export const Draft: plainspec.Validator<Draft, DraftInput> =');
  expect(list().filter((name) => name.startsWith('out'))).toEqual(['out.ts']);
});

test('--all writes the checks of each named schema', async () => {
  const { plainspec, folder } = project(files);
  await plainspec('convert api.yaml --all --to validator --out api.js');
  expect(evaluate(folder, 'api.js', 'Object.keys(m)')).toEqual([
    'Line',
    'Order',
    'isLine',
    'isOrder',
  ]);
  const uses = '[m.isLine({ qty: 1 }), m.Order.safeParse([{ qty: 0 }]).error.issues[0].path]';
  expect(evaluate(folder, 'api.js', uses)).toEqual([true, [0, 'qty']]);
});

test('a Zod object strips, and its refinement is a loss', async () => {
  const { plainspec, folder } = project(files);
  await plainspec('convert schemas.ts#Order --to validator --out out.js');
  const order = 'm.parse({ lines: [{ qty: 1, note: 1 }], note: 1 })';
  expect(evaluate(folder, 'out.js', order)).toEqual({ lines: [{ qty: 1 }] });

  const even = 'convert schemas.ts#Even --to validator --out even.js';
  expect(await plainspec(even)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--to validator would lose 1 thing'),
  });
  expect((await plainspec(`${even} --allow-loss`)).stderr).toContain('left out');
  expect(evaluate(folder, 'even.js', "[m.is(1), m.is('1')]")).toEqual([true, false]);
});

test.each([
  ['--coerce', "{ id: 'ab', size: '4' }"],
  ['--coerce form', "new URLSearchParams('id=ab&size=4')"],
])('%s is the default of parse and of the Standard Schema', async (flag, input) => {
  const { plainspec, folder } = project(files);
  await plainspec(`convert order.spec.json --to validator ${flag} --out out.js`);
  const uses = `[m.parse(${input}), m.Order['~standard'].validate(${input}).value]`;
  expect(evaluate(folder, 'out.js', uses)).toEqual(Array(2).fill({ id: 'ab', size: 4 }));
  expect(evaluate(folder, 'out.js', `m.safeParse(${input}, { coerce: false }).success`)).toBe(
    false,
  );
});

test('a name that the module needs is changed, with a warning', async () => {
  const { stdout, stderr } = await project(files).plainspec(
    'convert order.spec.json --to validator --name parse',
  );
  expect(stderr).toContain('the module needs the name parse, so it exports parse2');
  expect(stdout).toContain('export const parse2:');
});

test('--check finds drift in the module and in its declarations', async () => {
  const { plainspec, read, write } = project(files);
  const command = 'convert order.spec.json --to validator --out out.js';
  const check = () => plainspec(`${command} --check`);
  await plainspec(command);
  expect((await check()).status).toBe(0);
  write('out.d.ts', read('out.d.ts').replace('id: string', 'id: number'));
  expect(await check()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^out\.d\.ts:\d+/),
  });
  await plainspec(command);
  write('order.spec.json', { ...files['order.spec.json'], id$: 'string(3..)' });
  expect(await check()).toMatchObject({ status: 1, stderr: expect.stringMatching(/^out\.js:\d+/) });
});

test('declarations that someone else wrote are not overwritten', async () => {
  const mine = 'export declare const mine: 1;';
  const { plainspec, read, list } = project({ ...files, 'out.d.ts': mine });
  expect(await plainspec('convert order.spec.json --to validator --out out.js')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('out.d.ts would be overwritten'),
  });
  expect([read('out.d.ts'), list().includes('out.js')]).toEqual([mine, false]);
});

test.each([
  ['--to validator --out out.cjs', 'must end in .ts, .js or .mjs'],
  ['--to validator --out out.json', 'names a data file'],
  ['--to validator --out out.d.ts', 'names a declaration file'],
  ['--to validator --io input', '--io does not apply'],
  ['--to zod --coerce', '--coerce does not apply'],
])('%s is refused', async (flags, message) => {
  const { plainspec } = project(files);
  expect(await plainspec(`convert order.spec.json ${flags}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('a written validator is no source, and the error says so', async () => {
  const { plainspec } = project(files);
  await plainspec('convert order.spec.json --to validator --out out.ts');
  expect(await plainspec('mock out.ts#Order')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a validator that holds no spec'),
  });
});

test('the example in the docs runs as shown', async () => {
  const page = readFileSync(new URL('../../../docs/validator.md', import.meta.url), 'utf8');
  const block = (language) => page.split(`\`\`\`${language}\n`)[1].split('```')[0];
  const asserted = block('js').replace(/^(.+); \/\/ => (.+)$/gm, 'assert.deepEqual($1, $2);');
  const { plainspec, folder } = project({
    'package.json': { type: 'module' },
    'schemas.ts': block('ts'),
    'use.js': `import assert from 'node:assert/strict';\n${asserted}`,
  });
  const commands = [...block('sh').matchAll(/^npx plainspec ([^#\n]+#\w+[^#\n]+)/gm)];
  expect([commands.length, asserted.includes('// =>')]).toEqual([2, false]);
  // This Node runs no TypeScript.
  for (const [, line] of commands)
    expect((await plainspec(line.replace('validator.ts', 'validator.js'))).status).toBe(0);
  execFileSync(process.execPath, ['use.js'], { cwd: folder });
});
