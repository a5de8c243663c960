import type { Directive } from '../control/directives.js';
import type { Hash, Random } from '../control/random.js';
import type { Thing } from './things/thing.js';
import type { Topic } from './topics.js';

/** What makers of plausible values know about where a value stands in its mock. */
export interface Surroundings extends Hash {
  /** The root's parent is its series, at level -1, where its key is its index. */
  readonly parent: Surroundings | undefined;
  readonly key: string | number;
  readonly level: number;
  /** The key that says what the value is. An item or a record's value has its container's. */
  readonly name: string | undefined;
  /** The `name` of the object that the value belongs to. */
  readonly owner: string | undefined;
  /** What the nearest object stands for, be it this value or one that holds it. */
  readonly thing: Thing | undefined;
  /** What `name` and `owner` suggest, where that is already known. */
  readonly topic: Topic | undefined;
  /** Whether `key` is a field's, so that the value describes the same thing as its siblings. */
  readonly isField: boolean;
  /** How many candidates were turned down here or further out. Later ones are less conventional. */
  readonly attempt: number;
  /** Whether to leave examples and plausible values aside, because they keep being turned down. */
  readonly isExploring: boolean;
  /** Values that siblings hold, and this one should not. */
  readonly taken: { has(value: unknown): boolean } | undefined;
  /** What the options and a factory's changes say about the value and its parts. */
  readonly directives: readonly Directive[];
  random(draw?: number): Random;
}
