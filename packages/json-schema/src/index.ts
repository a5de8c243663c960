export type { Dialect } from './from/dialects.js';
export { type FromJsonSchemaOptions, fromJsonSchema } from './from/from-json-schema.js';
export type { FromOpenApiOptions } from './from/options.js';
export type { ImportWarning, Leniency } from './from/policy.js';
export { type ApiOperation, type ApiSpecs, fromOpenApi } from './openapi/from-open-api.js';
export { type WithJsonSchema, withJsonSchema } from './standard/with-json-schema.js';
export { type ToJsonSchemaOptions, toJsonSchema } from './to/to-json-schema.js';
