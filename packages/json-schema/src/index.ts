export type { Dialect } from './from/dialects.js';
export { type FromJsonSchemaOptions, fromJsonSchema } from './from/from-json-schema.js';
export { type WithJsonSchema, withJsonSchema } from './standard/with-json-schema.js';
export { type ToJsonSchemaOptions, toJsonSchema } from './to/to-json-schema.js';
