import { compile } from '@plainspec/core';
import { expect, test } from 'vitest';
import { project } from './command.js';

const data = '{"qty":1}\n{"qty":0}\n';
const order = {
  type: 'object',
  required: ['qty'],
  properties: { qty: { type: 'integer', minimum: 1 } },
};
const spec = { qty$: 'integer(1..)' };
const referring = ($ref: string) => ({ type: 'object', properties: { qty: { $ref } } });
const qty = order.properties.qty;
const api = `openapi: 3.0.3
components:
  schemas:
    Qty: { type: integer, minimum: 0, exclusiveMinimum: true }
    Order: { type: object, properties: { qty: { $ref: '#/components/schemas/Qty' } } }
`;
const zod = `import { z } from 'zod';
const least: number = 1;
export const Order = z.object({ qty: z.number().min(least) });
export const Other = z.string();`;

test.each<[string, Record<string, string | object>]>([
  ['s.json', { 's.json': spec }],
  ['S.YAML', { 'S.YAML': '\ufeffqty$: integer(1..)\r\n' }],
  ['s.json#Order', { 's.json': { $: { defs: { Qty: 'integer(1..)', Order: { qty$: '#Qty' } } } } }],
  ['saved.json', { 'saved.json': JSON.stringify(compile(spec)) }],
  ['nested.json', { 'nested.json': JSON.stringify({ qty$: compile(spec.qty$) }) }],
  ['a#b/s.json', { 'a#b/s.json': spec }],
  ['schema.json', { 'schema.json': order }],
  ['schema.json#Order', { 'schema.json': { $defs: { Order: order } } }],
  ['schema.json#/$defs/Order', { 'schema.json': { $defs: { Order: order } } }],
  ['api.yaml#Order', { 'api.yaml': api }],
  [
    'd/a.json',
    {
      'd/a.json': referring('e/b%20c.yaml#/Qty'),
      'd/e/b c.yaml': "Qty: { $ref: '../q.json' }",
      'd/q.json': qty,
    },
  ],
  [
    'id.json',
    { 'id.json': { $id: 'https://example.com/id.json', ...referring('q.json') }, 'q.json': qty },
  ],
  [
    'urn.json',
    {
      'urn.json': referring('urn:example:qty'),
      'bad.json': '{',
      'q.json': { $id: 'urn:example:qty', ...qty },
    },
  ],
  ['z.ts#Order', { 'z.ts': zod }],
  [
    's.mjs',
    {
      's.mjs':
        "import * as s from 'superstruct'; export default s.object({ qty: s.min(s.integer(), 1) });",
    },
  ],
  ['s.cjs#Order', { 's.cjs': `module.exports = { Order: ${JSON.stringify(spec)} };` }],
  ['s.cjs', { 's.cjs': `module.exports = ${JSON.stringify(spec)};` }],
  [
    'only.ts',
    {
      'only.ts': "export { Order } from './inner.js';",
      'inner.ts': `export const Order = ${JSON.stringify(order)} as const;`,
    },
  ],
])('reads the source %s', async (source, files) => {
  const { stdout, stderr } = await project({ ...files, 'a.jsonl': data }).plainspec(
    `check ${source} a.jsonl`,
  );
  expect(stderr).toBe('1 valid, 1 invalid in 1 file\n');
  expect(stdout).toMatch(/^a\.jsonl:2:8: qty: /);
});

test.each<[string, Record<string, string | object>, string]>([
  ['none.json#A', {}, 'none.json: no such file'],
  ['s.json', { 's.json': { a: { b$: 'strng' } } }, 's.json:3:11: Invalid spec'],
  ['s.json', { 's.json': '{"a": 1, "a": 2}' }, 's.json:1:10: duplicate key'],
  ['s.yaml', { 's.yaml': 'a: string\n---\nb: string' }, 's.yaml:3:1: a source holds one document'],
  [
    's.json',
    { 's.json': referring('gone.json') },
    's.json:5:15: the document gone.json is missing',
  ],
  ['s.json', { 's.json': referring('urn:example:gone') }, 'put it in a file beside this one'],
  ['s.json', { 's.json': referring('q.json'), 'q.json': { minimum: 'x' } }, 'q.json:2:14: '],
  ['s.json', { 's.json': referring('q.json'), 'q.json': '{,' }, 'q.json:1:2: syntax error'],
  ['api.yaml', { 'api.yaml': api }, 'as in api.yaml#Qty. It has Qty, Order.'],
  ['api.yaml#Ordr', { 'api.yaml': api }, 'did you mean Order?'],
  ['z.ts', { 'z.ts': zod }, 'say which export to use'],
  [
    'z.ts',
    { 'z.ts': "throw new Error('no database');" },
    'z.ts: cannot load the module: no database',
  ],
  ['s.json --from zod', { 's.json': spec }, 'needs a module that exports a zod schema'],
])('a faulty source exits 2 with the cause (%#)', async (source, files, message) => {
  const { status, stderr } = await project({ ...files, 'a.jsonl': data }).plainspec(
    `check ${source} a.jsonl`,
  );
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

test('an ambiguous source asks for --from, which settles it', async () => {
  const { plainspec } = project({ 's.json': { type: 'string' }, 'a.json': '"text"' });
  expect(await plainspec('check s.json a.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--from spec'),
  });
  expect((await plainspec('check s.json a.json --from json-schema')).status).toBe(0);
  expect((await plainspec('check s.json a.json --from spec')).status).toBe(1);
});

test('--ignore-formats and --dialect change how a schema is read', async () => {
  const { plainspec } = project({
    'format.json': { type: 'string', format: 'email' },
    'old.json': { minimum: 1, exclusiveMinimum: true },
    'a.json': '"text"',
  });
  expect((await plainspec('check format.json a.json')).status).toBe(1);
  expect((await plainspec('check format.json a.json --ignore-formats')).status).toBe(0);
  expect((await plainspec('check old.json a.json')).status).toBe(2);
  expect((await plainspec('check old.json a.json --dialect draft-04')).status).toBe(0);
});

test('a check that throws spoils only its own document', async () => {
  const module =
    "export default { $: { steps: [{ name: 'deep', check: (value) => value.a.b }] } };";
  const { plainspec } = project({ 's.mjs': module, 'a.jsonl': '{}\n{"a":{"b":1}}' });
  expect(await plainspec('check s.mjs a.jsonl')).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('a.jsonl:1:1: could not be judged'),
    stderr: '1 valid, 1 unreadable in 1 file\n',
  });
});
