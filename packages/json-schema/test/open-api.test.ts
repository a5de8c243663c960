import { ConversionError, is, parseSpec } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { fromJsonSchema, fromOpenApi } from '../src/index.js';
import { readOperations } from '../src/internal.js';
import { api, object, read, ref, string } from './api.js';

const integer = { type: 'integer' };
const Order = object({ id: { ...string, readOnly: true }, pin: { ...string, writeOnly: true } });
const json = (schema) => ({ content: { 'application/json': { schema } } });
const namesIn = (spec) => parseSpec(spec).definitions.map(({ name }) => name);

describe('a document', () => {
  test.each(['#/components/schemas', '/components/schemas'])('has no schema at %s', (pointer) => {
    expect(() => fromJsonSchema(api({ Order }), { pointer })).toThrow('a map of schemas');
  });

  test('has no schema in an operation itself', () => {
    const document = api({}, { paths: { '/a': { get: { responses: {} } } } });
    expect(() => fromJsonSchema(document, { pointer: '/paths/~1a/get' })).toThrow('not a schema');
  });

  test('may refer to a file in place of its map of schemas', () => {
    const documents = { 'index.yaml': { A: object({ b: { $ref: '#/B' } }), B: string } };
    const { schemas, bundle } = fromOpenApi(api({ $ref: 'index.yaml' }), { documents });
    expect(Object.keys(schemas)).toEqual(['A', 'B']);
    expect(is({ b: 1 }, schemas.A)).toBe(false);
    expect(namesIn(bundle)).toEqual(['A', 'B']);
  });

  test('names its dialect in jsonSchemaDialect', () => {
    const It = { type: 'array', items: [string] };
    const jsonSchemaDialect = 'http://json-schema.org/draft-07/schema#';
    const { verdicts } = read({ It }, {}, { openapi: '3.1.0', jsonSchemaDialect });
    expect(verdicts(['a', 1], [1])).toEqual([true, false]);
  });

  test('is not read beyond what one schema needs', () => {
    const unread = {
      get properties() {
        throw new Error('read');
      },
    };
    expect(fromOpenApi(api({ A: string, B: unread })).schemas.A).toBe('string');
  });

  test.each([null, 'openapi: 3.0.0', { type: 'string' }])('%j is none', (value) => {
    expect(() => fromOpenApi(value)).toThrow(ConversionError);
  });
});

describe('named schemas', () => {
  test('each is what its pointer imports, whatever was asked for before', () => {
    const document = api({ A: object({ b: ref('B') }), B: object({ a: ref('A') }, []), C: string });
    const { schemas, bundle } = fromOpenApi(document);
    expect(namesIn(bundle)).toEqual(['A', 'B', 'C']);
    for (const [name, spec] of Object.entries(schemas)) {
      expect(spec).toEqual(fromJsonSchema(document, { pointer: ref(name).$ref }));
    }
  });

  test('a faulty one fails the bundle, and not the others', () => {
    const specs = fromOpenApi(api({ A: string, B: ref('Gone') }));
    expect(specs.schemas.A).toBe('string');
    expect(() => specs.schemas.B).toThrow('Gone does not lead to a schema');
    expect(() => specs.bundle).toThrow('Gone does not lead to a schema');
  });

  test('an entry that is no schema is an error, or passed over', () => {
    const document = api({ A: 'string' });
    expect(() => fromOpenApi(document).schemas.A).toThrow('does not lead to a schema');
    expect(fromOpenApi(document, { lenient: true }).schemas).toEqual({ A: 'any' });
  });

  test('one object under two names keeps both', () => {
    expect(namesIn(fromOpenApi(api({ A: Order, B: Order })).bundle)).toEqual(['A', 'B']);
  });

  test("a JSON Schema's bundle keeps its root", () => {
    const { schemas, operations, bundle } = fromOpenApi({ ...integer, $defs: { Name: string } });
    expect([schemas, operations]).toEqual([{ Name: 'string' }, {}]);
    expect(bundle).toEqual({ $: { type: 'integer', defs: { Name: 'string' } } });
  });
});

describe.each(['3.0.3', '3.1.0'])('operations of OpenAPI %s', (openapi) => {
  const document = {
    openapi,
    paths: {
      'x-note': 'an extension',
      '/shops/{shop}/orders': {
        parameters: [
          { name: 'shop', in: 'path', schema: string },
          { name: 'limit', in: 'query', schema: string },
        ],
        get: {
          parameters: [
            { $ref: '#/components/parameters/Limit' },
            { name: 'X-Key', in: 'header', required: true, schema: string },
            { name: 'cart', in: 'cookie', ...json(integer) },
          ],
          responses: { 200: json({ type: 'array', items: ref('Order') }) },
        },
        post: {
          operationId: 'createOrder',
          requestBody: { $ref: '#/components/requestBodies/Order' },
          responses: {
            201: { content: { 'text/xml': { schema: string }, ...json(ref('Order')).content } },
            204: { description: 'No body' },
            default: { $ref: '#/components/responses/Problem' },
          },
        },
      },
    },
    components: {
      schemas: { Order },
      parameters: { Limit: { name: 'limit', in: 'query', description: 'Rows', schema: integer } },
      requestBodies: { Order: { required: true, ...json(ref('Order')) } },
      responses: { Problem: { content: { 'application/problem+json': { schema: string } } } },
    },
  };
  const { operations } = fromOpenApi(document);

  test('the method and path name one without an operationId', () => {
    expect(Object.keys(operations)).toEqual(['GET /shops/{shop}/orders', 'createOrder']);
    expect(operations.createOrder).toMatchObject({ method: 'POST', route: '/shops/{shop}/orders' });
  });

  test('each body has its view', () => {
    const { request, responses, statuses } = operations.createOrder;
    expect([is({ pin: '' }, request), is({ id: '' }, request)]).toEqual([true, false]);
    expect([is({ id: '' }, responses[201]), is({ pin: '' }, responses[201])]).toEqual([
      true,
      false,
    ]);
    expect(responses.default).toBe('string');
    expect(Object.keys(responses)).toEqual(['201', 'default']);
    expect(statuses).toEqual(['201', '204', 'default']);
  });

  test("parameters are objects, and an operation's own replace the path's", () => {
    const { request, query, path, header, cookie } = operations['GET /shops/{shop}/orders'];
    expect({ request, query, path, header, cookie }).toEqual({
      query: { 'limit?': { $: { type: 'integer', description: 'Rows' } } },
      path: { shop$: 'string' },
      header: { 'X-Key$': 'string' },
      cookie: { 'cart?': 'integer' },
    });
  });

  test('read together, they share their definitions', () => {
    const [list, create] = readOperations(document);
    expect(list.responses.get('200').items.definition).toBe(create.responses.get('201').definition);
    expect([list.needsBody, create.needsBody]).toEqual([false, true]);
    expect([...create.responses.keys()]).toEqual(['201', '204', 'default']);
  });
});

test("Swagger's parameters are bodies, forms and schemas", () => {
  const paths = {
    '/orders': {
      put: {
        parameters: [
          { name: 'order', in: 'body', schema: { $ref: '#/definitions/Order' } },
          { name: 'ids', in: 'query', type: 'array', items: integer, collectionFormat: 'csv' },
        ],
        responses: { 200: { schema: { type: 'file' } } },
      },
      post: { parameters: [{ name: 'scan', in: 'formData', type: 'file', required: true }] },
    },
  };
  const document = { swagger: '2.0', paths, definitions: { Order } };
  const { 'PUT /orders': put, 'POST /orders': post } = fromOpenApi(document).operations;
  expect(is({ pin: '' }, put.request)).toBe(true);
  expect(put.query).toEqual({ 'ids?': 'integer[]' });
  expect(is('bytes', put.responses[200])).toBe(true);
  expect(is({}, post.request)).toBe(false);
  const { request } = fromOpenApi(document, { lenient: true }).operations['POST /orders'];
  expect(is({ scan: new Blob([]) }, request)).toBe(true);
});

test('a path item may be a file, whose references start from it', () => {
  const documents = {
    'paths/a.yaml': { get: { operationId: 'a', responses: { 200: json({ $ref: '../A.yaml' }) } } },
    'A.yaml': string,
  };
  const document = api({}, { paths: { '/a': { $ref: 'paths/a.yaml' } } });
  const body = fromOpenApi(document, { documents }).operations.a.responses[200];
  expect([is('', body), is(1, body)]).toEqual([true, false]);
});

test('a repeated operationId loses no operation', () => {
  const warnings = [];
  const paths = { '/a': { get: { operationId: 'it' }, put: { operationId: 'it' } } };
  const specs = fromOpenApi(api({}, { paths }), { onWarning: (one) => warnings.push(one.pointer) });
  expect(Object.keys(specs.operations)).toEqual(['it', 'PUT /a']);
  expect(warnings).toEqual(['#/paths/~1a/put/operationId']);
});

test.each([
  [{ $ref: '#/components/parameters/Gone' }, 'parameters/0/$ref'],
  [{ $ref: '#/paths/~1a/get/parameters/0' }, 'parameters/0'],
  [{ in: 'query' }, 'parameters/0'],
  [{ name: 'a', in: 'url' }, 'parameters/0/in'],
])('the parameter %j is an error, or passed over', (broken, place) => {
  const parameters = [broken, { name: 'b', in: 'query', schema: string }];
  const document = api({}, { paths: { '/a': { get: { operationId: 'a', parameters } } } });
  expect(() => fromOpenApi(document).operations.a).toThrow(`(at #/paths/~1a/get/${place})`);
  expect(fromOpenApi(document, { lenient: true }).operations.a.query).toEqual({ 'b?': 'string' });
});
