import { expect, test } from 'vitest';
import { fromJsonSchema, fromOpenApi } from '../src/index.js';
import { api, object, read, ref, string } from './api.js';

const json = (media) => ({ content: { 'application/json': media } });
const parameter = (fields) => ({
  parameters: [{ name: 'a', in: 'query', schema: string, ...fields }],
});

/** The warnings of reading every part of an operation, with pointers that start at it. */
function warningsOf(post) {
  const said = [];
  const onWarning = ({ pointer, message }) =>
    said.push(`${pointer.replace('#/paths/~1/post/', '')}: ${message}`);
  const { operations } = fromOpenApi(api({ It: string }, { paths: { '/': { post } } }), {
    onWarning,
  });
  JSON.stringify(operations);
  return said;
}

test.each([
  [
    { responses: { 200: json(string) } },
    /^responses\/200\/content\/application~1json: .*under schema$/,
  ],
  [{ responses: { 200: json(ref('It')) } }, /^responses\/200\/content\/application~1json: /],
  [{ responses: { 200: { content: { schema: string } } } }, /needs a media type/],
  [{ responses: { 200: ref('It') } }, /^responses\/200: a schema is ignored/],
  [{ requestBody: ref('It') }, /^requestBody: a schema is ignored/],
  [{ requestBody: json({ schema: json({ schema: string }) }) }, /use the schema under its content/],
  [parameter({ maxLength: 5 }), /^parameters\/0\/maxLength: maxLength is ignored/],
  [parameter({ required: 'true' }), /^parameters\/0\/required: .*true or false/],
])('%j gets a warning', (post, words) => {
  expect(warningsOf(post)).toEqual([expect.stringMatching(words)]);
});

test('a body that only has no schema gets none', () => {
  const responses = { 200: json({ example: {} }), 204: { description: 'Done' } };
  expect(warningsOf({ requestBody: { required: true }, responses })).toEqual([]);
});

test('a field outside properties gets a warning, and an example does not', () => {
  expect(read({ It: { type: 'object', id: string, example: string } }).places).toEqual(['It/id']);
  expect(read({ It: { ...object({ id: string }), hint: string } }).places).toEqual([]);
});

test.each([
  [{ $ref: null }, 'starts with # needs quotes'],
  [{ type: ['string', null] }, "write 'null' in quotes"],
])('what YAML makes of missing quotes is explained: %j', (schema, words) => {
  expect(() => fromJsonSchema(schema)).toThrow(words);
});
