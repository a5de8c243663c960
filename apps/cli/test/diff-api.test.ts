import { expect, test } from 'vitest';
import { project } from './command.js';
import { body, shop } from './shop.js';

const create = (api) => api.paths['/orders'].post;
const list = (api) => api.paths['/orders'].get;
const save = (api) => api.paths['/orders/{id}'].put;
const { assign } = Object;

function diff(edit, flags = '', prepare = (_api) => {}) {
  const [before, after] = [shop(), shop()];
  [before, after].forEach(prepare);
  edit(after);
  return project({ 'a.json': before, 'b.json': after }).plainspec(`diff a.json b.json ${flags}`);
}

/** Each change as its verdict, and all that it touches. */
async function changes(edit, flags = '', prepare = undefined) {
  const { stdout } = await diff(edit, `--format json ${flags}`, prepare);
  return JSON.parse(stdout).changes.map(({ verdict, touches }) =>
    [verdict, ...touches.map(({ name, part }) => (part ? `${name}/${part}` : name)).sort()].join(
      ' ',
    ),
  );
}

const query = (required: boolean) => ({
  name: 'q',
  in: 'query',
  required,
  schema: { type: 'string' },
});

function moveOrder(api, route: string, name: string) {
  api.paths[route] = api.paths['/orders/{id}'];
  api.paths[route].parameters[0].name = name;
  delete api.paths['/orders/{id}'];
  return api.paths[route].parameters[0];
}

const EDITS = [
  ['nothing', () => {}, [], []],
  [
    'a removed operation',
    (api) => delete api.paths['/orders'].get,
    ['breaking listOrders'],
    ['compatible listOrders'],
  ],
  [
    'a renamed operationId',
    (api) => assign(list(api), { operationId: 'all' }),
    ['compatible all'],
    ['compatible all'],
  ],
  [
    'another media type for a body',
    (api) => {
      const { content } = create(api).requestBody;
      create(api).requestBody.content = { 'application/xml': content['application/json'] };
    },
    ['breaking orders/create/request'],
    ['breaking orders/create/request'],
  ],
  [
    'a further media type for a response',
    (api) => assign(list(api).responses[200].content, { 'text/csv': {} }),
    [],
    ['breaking listOrders/200'],
  ],
  [
    'a need of credentials',
    (api) => assign(list(api), { security: [{ key: [] }] }),
    ['breaking listOrders'],
    [],
  ],
  ['a renamed path parameter', (api) => moveOrder(api, '/orders/{no}', 'no'), [], []],
  [
    'a path parameter renamed and narrowed',
    (api) => moveOrder(api, '/orders/{no}', 'no').schema.enum.pop(),
    ['breaking PUT /orders/{no}/path'],
    [],
  ],
  [
    'a header in another case',
    (api) => assign(create(api).parameters[0], { name: 'x-key' }),
    [],
    [],
  ],
  [
    'a new required parameter',
    (api) => list(api).parameters.push(query(true)),
    ['breaking listOrders/query'],
    ['risky listOrders/query'],
  ],
  [
    'a first required parameter',
    (api) => assign(save(api), { parameters: [query(true)] }),
    ['breaking PUT /orders/{id}/query'],
    ['risky PUT /orders/{id}/query'],
  ],
  [
    'a new optional parameter',
    (api) => list(api).parameters.push(query(false)),
    ['risky listOrders/query'],
    ['risky listOrders/query'],
  ],
  [
    'a removed parameter',
    (api) => list(api).parameters.pop(),
    ['risky listOrders/query'],
    ['risky listOrders/query'],
  ],
  [
    'a lower limit',
    (api) => assign(list(api).parameters[0].schema, { maximum: 9 }),
    ['breaking listOrders/query'],
    [],
  ],
  [
    'a body that becomes required',
    (api) => assign(create(api).requestBody, { required: true }),
    ['breaking orders/create/request'],
    ['compatible orders/create/request'],
  ],
  [
    'a new required body',
    (api) => assign(list(api), { requestBody: { ...body({}), required: true } }),
    ['breaking listOrders/request'],
    ['risky listOrders/request'],
  ],
  [
    'a new optional body',
    (api) => assign(list(api), { requestBody: body({}) }),
    ['compatible listOrders/request'],
    ['risky listOrders/request'],
  ],
  [
    'a new error',
    (api) => assign(list(api).responses, { 404: body({}) }),
    ['risky listOrders/404'],
    ['compatible listOrders/404'],
  ],
  [
    'a new status within a range',
    (api) => assign(create(api).responses, { 409: body({ enum: ['refused'] }) }),
    [],
    [],
  ],
  [
    'a new status that departs from its range',
    (api) => assign(create(api).responses, { 409: body({ enum: ['refused', 'taken'] }) }),
    ['breaking orders/create/409'],
    [],
  ],
  [
    'a new success beside a default',
    (api) => assign(create(api).responses, { 202: {} }),
    ['breaking orders/create/202'],
    ['breaking orders/create/202'],
  ],
  [
    'a response that loses its body',
    (api) => assign(list(api).responses, { 200: {} }),
    ['breaking listOrders/200'],
    ['compatible listOrders/200'],
  ],
  [
    'a narrower shared schema',
    (api) => assign(api.components.schemas.Line.properties.qty, { maximum: 50 }),
    ['breaking PUT /orders/{id}/request orders/create/request'],
    ['breaking listOrders/200 orders/create/201'],
  ],
  [
    'a readOnly field that changes type',
    (api) => assign(api.components.schemas.Order.properties.id, { type: 'integer' }),
    ['breaking listOrders/200 orders/create/201'],
    ['breaking listOrders/200 orders/create/201'],
  ],
] as const;

test.each(EDITS)('%s is judged for old clients, and for new ones', async (_, edit, old, recent) => {
  expect(await changes(edit)).toEqual(old);
  expect(await changes(edit, '--direction forward')).toEqual(recent);
});

test('a shared change is told once, with its operations', async () => {
  const { status, stdout } = await diff((api) =>
    assign(api.components.schemas.Line.properties.qty, { maximum: 200 }),
  );
  expect(stdout.split('\n')).toEqual([
    'breaking (forward): orders/create/201 (POST /orders): line.qty: the maximum rose from 99 to 200',
    expect.stringMatching(/^ {2}example: .*"qty":100/),
    '  through Line, also in: listOrders/200',
    'old clients: breaking (1 breaking)',
    '',
  ]);
  expect(status).toBe(1);
});

test('a change of a shared parameter is told once', async () => {
  const share = (api) => {
    api.components.parameters = { q: query(false) };
    api.paths['/orders'].parameters = [{ $ref: '#/components/parameters/q' }];
  };
  const edit = (api) => assign(api.components.parameters.q, { required: true });
  expect(await changes(edit, '', share)).toEqual(['breaking listOrders/query orders/create/query']);
});

test('an operation that moved says where to', async () => {
  const { stdout } = await diff((api) => {
    api.paths['/v2/orders'] = { get: list(api) };
    delete api.paths['/orders'].get;
  });
  expect(stdout).toContain(
    'breaking (backward): listOrders (GET /orders): the operation moved to GET /v2/orders',
  );
});

test('both directions tell an event once, at its worst', async () => {
  const edit = (api) => delete api.paths['/orders'].get;
  expect(await changes(edit, '--direction both')).toEqual(['breaking listOrders']);
});

test('a document that lost all its paths breaks', async () => {
  expect(await changes((api) => assign(api, { paths: {} }))).toHaveLength(3);
});

test('--lenient decides what a change means, and a warning is given once', async () => {
  const prepare = (api) =>
    assign(list(api).responses, { 200: body({ type: 'string', enum: ['a'] }) });
  const edit = (api) =>
    assign(list(api).responses[200].content['application/json'].schema, { nullable: true });
  expect(await diff(edit, '', prepare)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('--lenient=nullable'),
  });
  expect((await diff(edit, '--lenient', prepare)).status).toBe(1);
  const { stderr } = await diff(
    () => {},
    '',
    (api) => assign(api, { webhooks: {} }),
  );
  expect(stderr).toMatch(/^warning: b\.json: webhooks are not compared.*\n$/);
});

test('--view is refused, since each part has its own', async () => {
  expect((await diff(() => {}, '--view request')).stderr).toContain('drop --view');
});

test('a style counts for a list, and not for a single value', async () => {
  const withQuery = (schema) => (api) => list(api).parameters.unshift({ ...query(false), schema });
  const edit = (api) => assign(list(api).parameters[0], { explode: false });
  expect(await changes(edit, '', withQuery({ type: 'string' }))).toEqual([]);
  expect((await diff(edit, '', withQuery({ type: 'array' }))).stdout).toContain(
    'q: the style changed from form, exploded to form',
  );
});

test('a new scope breaks, and a renamed scheme does not', async () => {
  const secure = (name, scopes) => (api) => {
    api.components.securitySchemes = { [name]: { type: 'oauth2' } };
    api.security = [{ [name]: scopes }];
  };
  expect(await changes(secure('login', ['read']), '', secure('auth', ['read']))).toEqual([]);
  const { stdout } = await diff(secure('auth', ['read', 'write']), '', secure('auth', ['read']));
  expect(stdout.match(/a client with oauth2 and the scope read is no longer let in/g)).toHaveLength(
    1,
  );
});
