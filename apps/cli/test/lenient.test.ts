import { describe, expect, test } from 'vitest';
import { project } from './command.js';
import { object, shop } from './shop.js';

const api = (schemas: object) => ({ openapi: '3.0.3', paths: {}, components: { schemas } });

const status = { type: 'string', enum: ['open'], nullable: true };
const files = {
  'api.json': api({
    Order: object({ status, before: status, n: { type: 'integer', format: 'int32' } }),
  }),
  'a.json': { status: null, before: null, n: 1 },
};

describe('--lenient', () => {
  test.each([
    ['check api.json#Order a.json', 1],
    ['check --lenient api.json#Order a.json', 0],
    ['check api.json#Order --lenient a.json', 0],
    ['check api.json#Order a.json --lenient', 0],
    ['check --lenient nullable api.json#Order a.json', 0],
    ['check --lenient=formats,nullable api.json#Order a.json', 0],
    ['check --lenient nullable --lenient formats api.json#Order a.json', 0],
    ['check --lenient formats api.json#Order a.json', 1],
  ])('takes a list or none: %s', async (line, expected) => {
    expect((await project(files).plainspec(line)).status).toBe(expected);
  });

  test('leaves a file with no extension, and standard input, to the command', async () => {
    const { plainspec } = project({ ...files, data: files['a.json'] });
    expect((await plainspec('check api.json#Order --lenient data')).status).toBe(0);
    const input = [JSON.stringify(files['a.json'])];
    expect((await plainspec('check api.json#Order --lenient -', { input })).status).toBe(0);
  });

  test('suggests the name that was meant', async () => {
    const { status, stderr } = await project(files).plainspec(
      'mock api.json#Order --lenient nulable',
    );
    expect([status, stderr]).toEqual([2, expect.stringContaining('Did you mean nullable?')]);
  });

  test('is refused where nothing is imported', async () => {
    const { stderr } = await project({ 's.json': { a$: 'string' } }).plainspec(
      'mock s.json --lenient',
    );
    expect(stderr).toContain('so --lenient does not apply');
  });

  test('is named by an error that it would get past', async () => {
    const { plainspec } = project({ 'api.json': api({ A: object({ b: { $ref: '#/gone' } }) }) });
    expect((await plainspec('mock api.json#A')).stderr).toMatch(/^error: .*--lenient=malformed/);
    expect((await plainspec('mock api.json#A --lenient=malformed')).status).toBe(0);
  });
});

test('warnings are one line for each kind, with a place, a flag and a count', async () => {
  const { stderr } = await project(files).plainspec('convert api.json#Order --to spec');
  expect(stderr.trimEnd().split('\n')).toEqual([
    expect.stringMatching(
      /^warning: api\.json:\d+:\d+: .*--lenient=nullable.*\(nullable: 2 places in all\)$/,
    ),
    expect.stringMatching(/^warning: api\.json:\d+:\d+: .*--lenient=formats reads it$/),
  ]);
});

test.each([
  ['request', ['pin', 'line']],
  ['response', ['id', 'line']],
])('--view %s leaves out the fields of the other', async (view, keys) => {
  const { stdout } = await project({ 'api.json': shop() }).plainspec(
    `mock api.json#Order --view ${view}`,
  );
  expect(Object.keys(JSON.parse(stdout))).toEqual(keys);
});

describe('a binary string, read leniently,', () => {
  const binary = { type: 'string', format: 'binary' };
  const upload = { 'api.json': api({ Upload: object({ file: binary }) }) };

  test('is text in a mock', async () => {
    const { stdout } = await project(upload).plainspec('mock api.json#Upload --lenient --count 40');
    expect(new Set(JSON.parse(stdout).map(({ file }) => typeof file))).toEqual(new Set(['string']));
  });

  test('is itself in a JSON Schema, and takes a Blob in Zod', async () => {
    const { plainspec } = project(upload);
    const { stdout } = await plainspec('convert api.json --all --lenient --to json-schema');
    expect(JSON.parse(stdout).$defs.Upload.properties.file).toEqual(binary);
    expect((await plainspec('convert api.json --all --lenient --to zod')).stdout).toContain('Blob');
  });
});
