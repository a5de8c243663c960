/** What the command and the playground share. It is outside the compatibility promise. */
export { detectKind, type SourceKind } from './detect/kind.js';
export { namedSchemas } from './detect/named-schemas.js';
export { LENIENCIES } from './from/policy.js';
export { type OperationTrees, readOperations, readStyles } from './openapi/read-api.js';
export { unescapeKey } from './pointer.js';
