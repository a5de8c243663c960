import { compile, is } from '@plainspec/core';
import { fromJsonSchema } from '@plainspec/json-schema';
import type { Library } from '../library.js';

const specOf = (schema: object): unknown => fromJsonSchema(schema, { formats: 'annotate' });

export const library: Library = {
  real: (schema) => compile(specOf(schema)).is,
  once: (schema, value) => is(value, specOf(schema)),
};
