export type { Change, Direction, Verdict } from './change.js';
export { type Diff, type DiffOptions, diff } from './diff.js';
