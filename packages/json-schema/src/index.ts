export { type ToJsonSchemaOptions, toJsonSchema } from './export/to-json-schema.js';
export type { Dialect } from './import/dialects.js';
export { type FromJsonSchemaOptions, fromJsonSchema } from './import/from-json-schema.js';
export { type WithJsonSchema, withJsonSchema } from './standard.js';
