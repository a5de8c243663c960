import { describe, expect, test } from 'vitest';
import { project } from './command.js';
import { object, shop } from './shop.js';

const exportsIn = (code: string) =>
  [...code.matchAll(/^export type (\w+)/gm)].map(([, name]) => name);

describe('--all, on an API document,', () => {
  test.each(['zod', 'superstruct', 'typescript'])(
    'writes each schema once as %s, after those that it uses',
    async (target) => {
      const { plainspec } = project({ 'api.json': shop() });
      const { stdout } = await plainspec(`convert api.json --all --to ${target}`);
      expect(exportsIn(stdout)).toEqual(['Line', 'Order']);
    },
  );

  test.each([
    ['zod', 'out.ts'],
    ['superstruct', 'out.ts'],
    ['spec', 'out.json'],
    ['json-schema', 'out.yaml'],
    ['draft-07', 'out.json'],
  ])('writes as %s a source with the same verdicts', async (target, out) => {
    const { plainspec } = project({
      'api.json': shop(),
      'a.jsonl': [1, 0].map((qty) => JSON.stringify({ id: '', pin: '', line: { qty } })).join('\n'),
    });
    await plainspec(`convert api.json --all --to ${target} --out ${out}`);
    expect((await plainspec(`check ${out}#Order a.jsonl`)).stderr).toContain('1 valid, 1 invalid');
  });

  test('finds drift with --check', async () => {
    const { plainspec, write } = project({ 'api.json': shop() });
    const line = 'convert api.json --all --to zod --out api.ts';
    await plainspec(line);
    expect((await plainspec(`${line} --check`)).status).toBe(0);
    const edited = shop();
    edited.components.schemas.Note = { type: 'string' };
    write('api.json', edited);
    expect((await plainspec(`${line} --check`)).status).toBe(1);
  });

  test.each([
    ['api.json#Order', 'leave out #Order'],
    ['api.json --name Shop', 'each schema keeps its own name'],
    ['empty.json', 'has no named schemas'],
    ['constants.ts', 'exports no schema'],
  ])('refuses %s', async (line, message) => {
    const { plainspec } = project({
      'api.json': shop(),
      'empty.json': { openapi: '3.1.0', paths: {} },
      'constants.ts': 'export const limit = 5;',
    });
    const { status, stderr } = await plainspec(`convert ${line} --all --to zod`);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

const $defs = {
  List: { type: 'array', items: { $ref: '#/$defs/Item' } },
  Item: { type: 'string' },
};

test.each([
  [{ $defs }, ['Item', 'List']],
  [{ ...object({ a: { $ref: '#/$defs/Item' } }), $defs }, ['Item', 'List', 'Order']],
  [object({ a: { type: 'string' } }), ['Order']],
  [{ $: { defs: { List: '#Item[]', Item: 'string' } } }, ['Item', 'List']],
])(
  '--all writes the definitions of a schema, and a root that says anything (%#)',
  async (schema, names) => {
    const { plainspec } = project({ 'order.json': schema });
    expect(exportsIn((await plainspec('convert order.json --all --to zod')).stdout)).toEqual(names);
  },
);

describe('--all, on a module,', () => {
  const convert = (code: string, target = 'typescript') =>
    project({ 'm.ts': `import { z } from 'zod';\n${code}` }).plainspec(
      `convert m.ts --all --to ${target}`,
    );

  test('refers to an export wherever another uses it', async () => {
    const { stdout } = await convert(`
      export const UserId = z.string().min(1);
      export const OrderId = z.string().min(1);
      export const Address = z.object({ city: z.string() });
      export const Order = z.object({ id: OrderId, by: UserId, to: Address.optional(), note: z.string().min(1) });
      export const Purchase = Order;`);
    expect(stdout.replace(/\s+/g, ' ')).toContain(
      '{ id: OrderId; by: UserId; to?: Address; note: string; }',
    );
    expect(stdout).toContain('export type Purchase = Order;');
  });

  test('keeps one definition of a recursive export, whatever its kind', async () => {
    const { stdout } = await convert(`
      export const Tree = z.object({ get kids() { return z.array(Tree); } });
      export const Forest = z.array(Tree);
      export const Tag = { name$: 'string' };`);
    expect(exportsIn(stdout).sort()).toEqual(['Forest', 'Tag', 'Tree']);
  });

  test('passes over exports that are no schemas', async () => {
    const { stdout } = await convert(`
      export const Id = z.string();
      export const limit = 5, title = 'My shop', config = { port: 80, host: 'db.local' };
      export function parse() {}`);
    expect(exportsIn(stdout)).toEqual(['Id']);
  });

  test('warns of schemas inside an export that is none', async () => {
    const { stderr } = await convert('export const A = z.string(), forms = { login: z.number() };');
    expect(stderr).toContain('m.ts: the schemas inside forms are passed over');
  });

  test('names the export that is broken', async () => {
    const { status, stderr } = await convert("export const A = z.string(), B = { id$: 'strng' };");
    expect([status, stderr]).toEqual([2, expect.stringContaining('m.ts#B: ')]);
  });

  test('treats user code as a loss', async () => {
    const { status, stderr } = await convert('export const A = z.string().refine(Boolean);', 'zod');
    expect([status, stderr]).toEqual([2, expect.stringContaining('--allow-loss')]);
  });
});
