export { BUILTIN_RESULTS } from './builtin-results.js';
export { areDisjoint, differInTypeOrValue } from './disjoint.js';
export { mayAccept, mayAcceptAny } from './types.js';
