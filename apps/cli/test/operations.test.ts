import { describe, expect, test } from 'vitest';
import { project } from './command.js';
import { shop } from './shop.js';

const mock = (fragment: string, ...flags: string[]) =>
  project({ 'api.json': shop() }).plainspec(['mock', `api.json${fragment}`, ...flags]);

describe('a part of an operation', () => {
  test.each([
    ['#orders/create/request', { pin: expect.any(String), line: expect.any(Object) }],
    ['#orders/create/201', { id: expect.any(String), line: expect.any(Object) }],
    ['#orders/create/header', { 'X-Key': 'k' }],
    ['#orders/create/404', 'refused'],
    ['#orders/create/4xx', 'refused'],
    ['#orders/create/default', 'failed'],
    ['#POST /orders/404', 'refused'],
    ['#PUT /orders/{id}/path', { id: expect.stringMatching(/^A-/) }],
    ['#put/orders/{id}/path', { id: expect.stringMatching(/^A-/) }],
  ])('is a source, in its view: %s', async (fragment, value) => {
    const { stdout, stderr } = await mock(fragment);
    expect([JSON.parse(stdout), stderr]).toEqual([value, '']);
  });

  test('falls back to the default response, and says so', async () => {
    const { stdout, stderr } = await mock('#orders/create/200');
    expect(stdout).toBe('"failed"\n');
    expect(stderr).toContain('lists no response 200, so its default response is used');
  });

  test.each([
    ['#listOrders', 'as in api.json#listOrders/query. It has query, 200.'],
    ['#orders/create', 'It has request, header, 201, 4XX, default.'],
    ['#PUT /orders/{id}', "as in 'api.json#PUT /orders/{id}/request'"],
    ['#listOrder/200', 'has no operation listOrder; did you mean listOrders?'],
    ['#listOrder', 'did you mean listOrders?'],
    ['#GET /order/200', 'did you mean GET /orders?'],
    ['#Ordr', 'has no schema Ordr; did you mean Order?'],
    ['#listOrders/quer', 'has no part quer; did you mean query?'],
    ['#listOrders/404', 'listOrders has no response 404. It has query, 200.'],
    ['#listOrders/request', 'has no request body'],
    ['#listOrders/path', 'has no path parameters'],
    ['#PUT /orders/{id}/204', 'answers 204 with no body'],
    ['#/components/schemas', 'take all with convert --all'],
    ['#components/schemas/Order', 'as in api.json#/components/schemas/Order'],
  ])('that is not there exits 2, with what is: %s', async (fragment, message) => {
    const { status, stderr } = await mock(fragment);
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });

  test('cannot be given the other view', async () => {
    const { stderr } = await mock('#listOrders/200', '--view', 'request');
    expect(stderr).toContain('is always read in the response view');
  });

  test('gives its name to source code', async () => {
    const { plainspec } = project({ 'api.json': shop() });
    const { stdout } = await plainspec('convert api.json#listOrders/query --to typescript');
    expect(stdout).toContain('export type ListOrdersQuery =');
  });

  test('is found in Swagger 2 as well', async () => {
    const parameters = [{ name: 'pet', in: 'body', schema: { enum: ['cat'] } }];
    const { plainspec } = project({
      'api.json': { swagger: '2.0', paths: { '/pets': { post: { parameters } } } },
    });
    expect((await plainspec('mock api.json#POST/pets/request')).stdout).toBe('"cat"\n');
  });
});

describe('recorded parameters', () => {
  const query = { limit: '5', tag: 'tea' };
  const check = (line: string, data: object) =>
    project({ 'api.json': shop(), 'a.json': data }).plainspec(`check api.json#${line} a.json`);

  test('are read from text with --coerce, which a failure suggests', async () => {
    expect(await check('listOrders/query', query)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('pass --coerce'),
    });
    expect((await check('listOrders/query --coerce', query)).status).toBe(0);
  });

  test('may name a header in any case', async () => {
    expect((await check('orders/create/header --coerce', { 'x-key': 'k' })).status).toBe(0);
    const { stdout } = await check('orders/create/header --coerce', { 'x-key': 'j' });
    expect(stdout).toMatch(/^a\.json:2:12: /);
  });
});

describe('a recorded list or object', () => {
  const integer = { type: 'integer' };
  const list = { type: 'array', items: integer };
  const paging = { type: 'object', properties: { page: integer, sort: list } };
  async function check(parameter: object, data: object) {
    const parameters = [{ name: 'it', in: 'query', required: true, ...parameter }];
    const api = { openapi: '3.0.3', paths: { '/': { get: { operationId: 'get', parameters } } } };
    const { plainspec } = project({ 'api.json': api, 'a.json': data });
    return (await plainspec('check api.json#get/query a.json --coerce')).stdout;
  }

  test.each([
    [{ schema: list, explode: false }, { it: '1,2' }, { it: '1,x' }, '2:9: it[1]'],
    [{ schema: list, style: 'pipeDelimited' }, { it: '1|2' }, { it: '1,2' }, '2:9: it[0]'],
    [{ schema: list }, { it: ['1', '2'] }, { it: '1,2' }, '2:9: it[0]'],
    [list, { it: '1,2' }, { it: 'x' }, '2:9: it[0]'],
    [{ schema: paging }, { page: '1', sort: '2' }, { page: 'x' }, '2:11: it.page'],
    [{ schema: paging }, {}, { it: { page: 'x' } }, '3:13: it.page'],
    [
      { schema: paging, style: 'deepObject' },
      { 'it[page]': '1' },
      { 'it[page]': 'x' },
      '2:15: it.page',
    ],
  ])('is read in its style: %j', async (parameter, good, bad, place) => {
    expect(await check(parameter, good)).toBe('');
    expect(await check(parameter, bad)).toContain(`a.json:${place}: expected an integer`);
  });
});

describe('a document in several files', () => {
  const content = { 'application/json': { schema: { $ref: 'common.json#/Problem' } } };
  const plainspec = (line: string) =>
    project({
      'api.json': {
        openapi: '3.0.3',
        paths: { '/': { get: { responses: { 400: { content } } } } },
      },
      'common.json': { Problem: { type: 'string', enum: ['late'] } },
    }).plainspec(line);

  test('converts whole without a list of its schemas', async () => {
    const { stdout } = await plainspec('convert api.json --all --to typescript');
    expect(stdout).toContain("export type Problem = 'late';");
  });

  test.each(['#Problem', '#/Problem'])('gives a schema of a bare map: %s', async (fragment) => {
    expect((await plainspec(`mock common.json${fragment}`)).stdout).toBe('"late"\n');
  });

  test('asks for a name where a bare map is given whole', async () => {
    const { stderr } = await plainspec('mock common.json');
    expect(stderr).toContain('name one, as in common.json#Problem');
  });
});
