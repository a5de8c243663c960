import { expect, test } from 'vitest';
import { project } from './command.js';

const withSteps = (steps: string, before = ''): string =>
  `${before}\nexport default { 'id?': { $: { type: 'integer', steps: [${steps}] } } };`;
const lines = (...records: object[]): string =>
  records.map((one) => JSON.stringify(one)).join('\n');
const ids = (count: number) => Array.from({ length: count }, (_, id) => ({ id }));
const check = (source: string, data: string, flags = '') =>
  project({ 's.mjs': source, 'a.jsonl': data }).plainspec(`check s.mjs a.jsonl ${flags}`);

test("findings keep the file's order, however long each step takes", async () => {
  const slow = '(id) => new Promise((done) => setTimeout(done, id, id === 1))';
  const source = withSteps(`{ name: 'one', message: 'not one', check: ${slow} }`);
  const data = `${lines({ id: 30 }, { id: 'x' }, { id: 1 }, { id: 0 })}\n{\n`;
  const { status, stdout, stderr } = await check(source, data);
  expect(stdout.trim().split('\n')).toEqual([
    'a.jsonl:1:7: id: not one',
    'a.jsonl:2:7: id: expected an integer, received "x"',
    'a.jsonl:4:7: id: not one',
    'a.jsonl:5:2: syntax error: expected "}", found the end',
  ]);
  expect([status, stderr]).toEqual([2, '1 valid, 3 invalid, 1 unreadable in 1 file\n']);
});

test('the result of an async transform goes on to the next step, also after coercion', async () => {
  const source = withSteps("{ transform: async (id) => id * 2 }, { pipe: 'integer(..5)' }");
  const { stdout } = await check(source, lines({ id: '2' }, { id: '3' }), '--coerce');
  expect(stdout).toBe('a.jsonl:2:7: id: expected an integer of at most 5, received 6\n');
});

test('an async step is called once for each document', async () => {
  const isNew = "{ name: 'new', check: async (id) => !seen.has(id) && seen.add(id) }";
  const source = withSteps(isNew, 'const seen = new Set();');
  expect((await check(source, lines(...ids(1200), { id: 0 }))).stderr).toBe(
    '1,200 valid, 1 invalid in 1 file\n',
  );
});

test('a hundred documents wait together, and no more', async () => {
  const count = `async (id) => { const others = open++; await null; open--; return others < 99; }`;
  const source = withSteps(`{ name: 'few', check: ${count} }`, 'let open = 0;');
  expect((await check(source, `${lines(...ids(250))}\n`)).stderr).toBe(
    '248 valid, 2 invalid in 1 file\n',
  );
});

test('a promise that first comes late in a file is waited for too', async () => {
  const source = withSteps(
    "{ name: 'late', check: (id) => id < 1100 || Promise.resolve(id > 1100) }",
  );
  const { stdout, stderr } = await check(source, lines(...ids(1200)));
  expect(stdout).toMatch(/^a.jsonl:1101:7: /);
  expect(stderr).toBe('1,199 valid, 1 invalid in 1 file\n');
});

test('a rejection leaves its document unjudged, and hides no other', async () => {
  const fails =
    "async (id) => { if (id === 1) throw new Error('the database is down'); return true; }";
  expect(await check(withSteps(`{ name: 'known', check: ${fails} }`), lines(...ids(3)))).toEqual({
    status: 2,
    stdout: 'a.jsonl:2:1: could not be judged: the database is down\n',
    stderr: '2 valid, 1 unreadable in 1 file\n',
  });
});

test('mock names the flag that gets it past an async check', async () => {
  const source = withSteps("{ name: 'new', check: async () => false }").replace('id?', 'id$');
  const { plainspec } = project({ 's.mjs': source });
  expect((await plainspec('mock s.mjs')).stderr).toContain('--assume "new"');
  expect(JSON.parse((await plainspec('mock s.mjs --assume new')).stdout).id).toBeTypeOf('number');
  const misses = JSON.parse((await plainspec('mock s.mjs --assume new --invalid')).stdout);
  expect(misses.length).toBeGreaterThan(0);
});
