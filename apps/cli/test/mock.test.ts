import { is } from '@plainspec/core';
import { generateMock, generateMocks } from '@plainspec/mock';
import { expect, test } from 'vitest';
import { project } from './command.js';

const spec = { id$: 'uuid', city$: 'string', 'qty?': 'integer(1..9)' };
const mock = (flags: string, source: object = spec) =>
  project({ 's.json': source }).plainspec(`mock s.json ${flags}`);
const lines = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test.each([
  ['--seed 7', { seed: 7 }],
  ['--seed 0', { seed: 0 }],
  ['--seed 007', { seed: '007' }],
  ['--seed 7 --mode minimal --locale de', { seed: 7, mode: 'minimal', locale: 'de' }],
] as const)('%s gives what the library gives', async (flags, options) => {
  expect(JSON.parse((await mock(flags)).stdout)).toEqual(generateMock(spec, options));
});

test('without a seed, each run differs', async () => {
  expect((await mock('')).stdout).not.toBe((await mock('')).stdout);
});

test.each([0, 1, 100])('--count %i is that part of the series, as a JSON array', async (count) => {
  const { stdout } = await mock(`--seed 1 --start 5 --count ${count}`);
  expect(JSON.parse(stdout)).toEqual(generateMocks(spec, { seed: 1, start: 5, count }));
});

test('the extension of --out chooses the format', async () => {
  const { plainspec, read } = project({ 's.json': spec });
  await plainspec('mock s.json --seed 1 --count 3 --out A.JSONL');
  expect(lines(read('A.JSONL'))).toEqual(generateMocks(spec, { seed: 1, count: 3 }));
});

test.each(['a.mjs', 'a.cts', 'a.tsx'])('--out %s is a module', async (out) => {
  const { plainspec, read } = project({ 's.json': spec });
  await plainspec(`mock s.json --out ${out}`);
  expect(read(out)).toMatch(/^export default /);
});

test.each(['js', 'ts'])('--format %s keeps dates, bigints and sets', async (format) => {
  const rich = { at$: 'date', big$: 'bigint', tags$: { $: { type: 'set', values: 'string' } } };
  const { stdout } = await mock(`--seed 1 --count 2 --format ${format}`, rich);
  const exported = new Function(stdout.replace('export default', 'return'))();
  expect(exported).toEqual(generateMocks(rich, { seed: 1, count: 2 }));
});

test('--invalid gives near misses', async () => {
  const misses = lines((await mock('--seed 1 --invalid --format jsonl')).stdout);
  expect(misses).toContainEqual(expect.objectContaining({ path: ['qty'], code: 'too_big' }));
  expect(misses.filter(({ value }) => is(value, spec))).toEqual([]);
  expect(
    lines((await mock('--seed 1 --invalid --format jsonl --start 1 --count 2')).stdout),
  ).toEqual(misses.slice(1, 3));
});

test('--invalid leaves out a near miss that JSON would make valid', async () => {
  const source = {
    $: {
      if: 'string',
      then: 'string(1..)',
      else: 'number | boolean | null | object | array | date',
    },
  };
  const values = lines((await mock('--seed 1 --invalid --format jsonl', source)).stdout).map(
    ({ value }) => value,
  );
  expect(values).toEqual(['']);
  expect((await mock('--seed 1 --invalid --format js', source)).stdout).toMatch(/\dn/);
});

test.each([
  ['--count 2', { a$: 'never' }, 'Cannot mock'],
  ['--out a.csv', spec, 'not as .csv'],
  ['--out a.CJS', spec, 'not as .cjs'],
  ['--locale xx', spec, 'locale'],
  ['', { run$: 'function' }, 'cannot be written as json'],
])('a failure exits 2 and prints no data (%#)', async (flags, source, message) => {
  expect(await mock(flags, source)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a failure halfway leaves the file at --out as it was', async () => {
  const module =
    "let calls = 0; export default { $: { type: 'number', steps: [{ name: 'few', check: () => ++calls < 50 }] } };";
  const { plainspec, read, list } = project({ 's.mjs': module, 'out.jsonl': 'before' });
  expect((await plainspec('mock s.mjs --count 100 --out out.jsonl')).status).toBe(2);
  expect([read('out.jsonl'), list()]).toEqual(['before', ['out.jsonl', 's.mjs']]);
});
