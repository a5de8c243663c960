/** What plainspec's own command needs. It is outside the compatibility promise. */
export { isWorse, worstOf } from './change.js';
export { type Comparer, createComparer, type TreeChange } from './comparer.js';
