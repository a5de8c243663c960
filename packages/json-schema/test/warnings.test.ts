import { expect, test } from 'vitest';
import { fromJsonSchema } from '../src/index.js';
import { object, read, ref, string } from './api.js';

function warningsOf(schema, options = {}) {
  const warnings = [];
  fromJsonSchema(schema, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

test.each([
  [{ type: 'array', minLength: 1 }, '#/minLength', 'other-type', 'did you mean minItems?'],
  [{ type: 'string', enum: ['a', 1] }, '#/enum', 'other-type', 'a value that type rules out'],
  [{ ...string, maxlength: 1 }, '#/maxlength', 'unknown-keyword', 'did you mean maxLength?'],
  [{ ...string, format: 'iban' }, '#/format', 'unknown-format', 'with a pattern'],
  [{ type: 'array', additionalItems: false }, '#/additionalItems', 'other-dialect', '$schema'],
  [{ $defs: { A: { $ref: '#/gone' } } }, '#/$defs/A', 'malformed', 'unused definition is left out'],
])('%j gets a warning', (schema, pointer, kind, words) => {
  expect(warningsOf(schema)).toEqual([{ pointer, kind, message: expect.stringContaining(words) }]);
});

test('annotations, extensions and advisory formats get none', () => {
  const schema = object({
    pin: { ...string, format: 'password', description: 'd', 'x-typo': 1, xml: {}, scope: 'a' },
    size: { type: 'number', format: 'double', readOnly: true, example: 1 },
  });
  expect(warningsOf(schema)).toEqual([]);
  expect(warningsOf({ ...string, format: 'iban' }, { formats: 'annotate' })).toEqual([]);
});

test('a schema is warned of once, and only if the import reads it', () => {
  const Count = { type: 'integer', format: 'int32' };
  const It = object({ a: ref('Count'), b: ref('Count') });
  expect(read({ It, Count, Unused: { ...Count } }).places).toEqual(['Count/format']);
});

test('a pointer into another document starts with its URI', () => {
  const documents = { 'other.json': { ...string, minimum: 1 } };
  expect(warningsOf({ $ref: 'other.json' }, { documents })[0].pointer).toBe('other.json#/minimum');
});
