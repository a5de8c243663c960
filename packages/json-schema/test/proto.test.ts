import { is, parse } from '@plainspec/core';
import { expect, test } from 'vitest';
import { fromJsonSchema, toJsonSchema } from '../src/index.js';

/** JSON in which `KEY` stands for the key under test. */
const withKey = (json: string, key: string) => JSON.parse(json.replaceAll('KEY', key));

function hasOnlyPlainPrototypes(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true;
  const plain = Array.isArray(value) ? Array.prototype : Object.prototype;
  return (
    Object.getPrototypeOf(value) === plain && Object.values(value).every(hasOnlyPlainPrototypes)
  );
}

const VALUES = '[{}, {"KEY":{}}, {"KEY":1}, {"KEY":{"admin":true}}, {"KEY":1,"a":1}, {"a":1}, 1]';

test.each([
  '{"properties":{"KEY":{"type":"object"}},"required":["KEY"]}',
  '{"type":"object","properties":{"KEY":{"default":{"admin":true}}}}',
  '{"properties":{"a":{"default":{"KEY":{"admin":true}}}}}',
  '{"required":["KEY"],"additionalProperties":{"type":"number"}}',
  '{"patternProperties":{"KEY":{"type":"number"}}}',
  '{"propertyNames":{"enum":["KEY"]}}',
  '{"dependentRequired":{"KEY":["a"]},"dependentSchemas":{"KEY":{"minProperties":2}}}',
  '{"allOf":[{"properties":{"KEY":{}}},{"required":["KEY"]}],"unevaluatedProperties":false}',
  '{"$ref":"#/$defs/KEY","$defs":{"KEY":{"type":"object"}}}',
  '{"$ref":"#/KEY/a","KEY":{"a":{"type":"object"}}}',
  '{"enum":[{"KEY":{"admin":true}},1],"examples":[{"KEY":{}}],"x-a":{"KEY":{}}}',
  '{"KEY":{"type":"string"},"type":"object"}',
  '{"allOf":[{"KEY":{"type":"string"},"minProperties":1},{"KEY":{"a":1},"maxProperties":1}]}',
  '{"allOf":[{"KEY":{"a":1},"minProperties":1},{"title":"A"},{"not":{"required":["a"]}}]}',
])('__proto__ is a key like any other in %s', (json) => {
  const results = ['__proto__', '__other__'].map((key) => {
    const spec = fromJsonSchema(withKey(json, key));
    const values: unknown[] = withKey(VALUES, key);
    const outputs = values.map((value) => is(value, spec) && parse(value, spec));
    const exports = (['draft-2020-12', 'draft-07', 'openapi-3.0'] as const).map((target) =>
      toJsonSchema(spec, { target, onLoss: () => {} }),
    );
    expect(hasOnlyPlainPrototypes([spec, outputs, exports])).toBe(true);
    return JSON.stringify([outputs, exports], null, 1).replaceAll(key, 'KEY');
  });
  expect(results[0]).toBe(results[1]);
  expect(Object.keys(Object.prototype)).toEqual([]);
});
