import type { Node } from '../tree/nodes.js';

/** The state of one walk through a form. */
export interface Reading {
  /** How many containers lie around the part that is being read. */
  depth: number;
  /** Only in a trial, which tries out a member of a union: the depth at which it stops. */
  readonly horizon?: number;
  /** The sum of `Cost`s so far. Trials are compared by it, and it is never reported. */
  cost: number;
  /** How many values so far were not blank. A group of inputs that adds none was left empty. */
  given: number;
  /** How many more skipped indexes may be filled in. */
  gapsLeft: number;
  /** The nodes for which a value is being made out of no input. A recursive spec meets one again. */
  readonly filling: Set<Node>;
}

/** What speaks against a reading. One of each outweighs many of the one before. */
export const Cost = { conversion: 1, unknownKey: 1e4, fault: 1e8 } as const;
