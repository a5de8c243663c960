export { fromSuperstruct } from './from/from-superstruct.js';
export { allOf, anyOf, byType, oneOf } from './runtime/combinators.js';
export { guarded, piped } from './runtime/guarded.js';
export {
  type SuperstructSourceOptions,
  toSuperstruct,
  toSuperstructSource,
} from './to/to-superstruct.js';
