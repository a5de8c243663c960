import { is, parseSpec } from '@plainspec/core';
import { expect, test } from 'vitest';
import { fromOpenApi } from '../src/index.js';
import { api, object, string } from './api.js';

const answering = (schema) => ({
  get: { responses: { 200: { content: { 'application/json': { schema } } } } },
});
const documents = {
  'paths/pets.yaml': answering({ type: 'array', items: { $ref: '../Pet.yaml' } }),
  'Pet.yaml': object({ name: string }),
  'common.yaml': { Problem: object({ code: { $ref: '#/Code' } }), Code: string },
};
const paths = {
  '/pets': { $ref: 'paths/pets.yaml' },
  '/fault': answering({ $ref: 'common.yaml#/Problem' }),
};
const namesIn = (spec) => parseSpec(spec).definitions.map(({ name }) => name);

test.each([
  ['lists none', {}, ['Pet', 'Problem']],
  ['lists one under another name', { Animal: { $ref: 'Pet.yaml' } }, ['Animal', 'Problem']],
])('the bundle has what operations use from other files, if the document %s', (_, own, names) => {
  const { bundle } = fromOpenApi(api(own, { paths }), { documents });
  expect(namesIn(bundle)).toEqual(expect.arrayContaining(names));
  expect(is(1, bundle)).toBe(true);
});

test('a schema at the top of a file is named by its key', () => {
  const { operations } = fromOpenApi(api({}, { paths }), { documents });
  expect(operations['GET /fault'].responses[200]).toEqual({
    $: { type: '#Problem', defs: { Problem: { code$: '#Code' }, Code: 'string' } },
  });
});
