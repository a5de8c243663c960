export { fromSuperstruct } from './from/convert.js';
export { allOf, anyOf, byType, oneOf } from './runtime/combinators.js';
export { guarded, piped } from './runtime/guarded.js';
export { type SuperstructSourceOptions, toSuperstruct, toSuperstructSource } from './to/convert.js';
