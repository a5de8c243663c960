import { expect, test } from 'vitest';
import { detectKind } from '../src/internal.js';

const cases = {
  spec: [
    'string[]',
    ['number'],
    { id$: 'uuid' },
    { name: 'strng' },
    { name: 'string', type: 'string' },
    { title: 'string', description: 'string' },
    { format: 'string', pattern: 'string' },
    { items: [{ sku$: 'string' }] },
    { type: 'object', properties: { name: 'string' } },
    { type: 'object', properties: { id$: { type: 'string' } } },
    { $schema: 'url', name$: 'string' },
    { openapi: 'string' },
    { $: { type: 'string' } },
  ],
  'json-schema': [
    true,
    { $schema: 'http://json-schema.org/draft-07/schema#' },
    { $ref: 'other.json' },
    { type: ['string', 'null'] },
    { type: 'string', format: 'email' },
    { type: 'string', minLength: 1 },
    { type: 'object', properties: { a: { type: 'string' } }, required: ['a'] },
    { enum: ['a', 'b'] },
    { title: 'Anything at all' },
  ],
  openapi: [{ openapi: '3.1.0' }, { openapi: 3 }, { swagger: '2.0' }],
  ambiguous: [
    { format: 'email' },
    { patternProperties: { '^a$': { type: 'null' } } },
    {},
    { type: 'string' },
    { type: 'object', properties: { a: { type: 'string' } } },
    { type: 'array', items: { type: 'number' } },
  ],
};

test.each(Object.entries(cases).flatMap(([kind, all]) => all.map((one) => [one, kind])))(
  '%j is %s',
  (document, kind) => {
    expect(detectKind(document)).toBe(kind);
  },
);
