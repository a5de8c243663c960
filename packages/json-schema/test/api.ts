import { is } from '@plainspec/core';
import { fromJsonSchema } from '../src/index.js';

export const string = { type: 'string' };
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const object = (properties, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
});
export const api = (schemas, rest = {}) => ({ openapi: '3.0.3', components: { schemas }, ...rest });

/** Imports the schema named `It`, and gives its spec, its verdicts and its warnings. */
export function read(schemas, options = {}, rest = {}) {
  const warnings = [];
  const spec = fromJsonSchema(api(schemas, rest), {
    pointer: '#/components/schemas/It',
    onWarning: (warning) => warnings.push(warning),
    ...options,
  });
  return {
    spec,
    warnings,
    places: warnings.map(({ pointer }) => pointer.replace('#/components/schemas/', '')),
    verdicts: (...values) => values.map((value) => is(value, spec)),
  };
}
