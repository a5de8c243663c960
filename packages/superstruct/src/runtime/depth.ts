import { isStackOverflow } from '@plainspec/core/internal';
import type { Context } from 'superstruct';

// Superstruct recurses with the data, so a cycle or deep data would overflow the stack. The outermost
// recursive struct therefore runs those under it `withDepthLimit`, and if they give up, asks core.

/** Core refuses data 1,000 deep, and up to 256 levels can lie between two recursive structs. */
const DEEPEST = 700;

/** Thrown past every union, which would otherwise take it for a member's failure. */
const TOO_DEEP = Symbol('too deep');

let isLimited = false;

/** A struct that runs others starts their paths afresh. This counts the keys that those leave out. */
let levelsAbove = 0;
let lastCounted: Context | undefined;

export const isDepthLimited = (): boolean => isLimited;

/** Within `withNewPath`, how far its value is from the root of the data. */
export const currentDepth = (): number => levelsAbove;

const depthOf = (context: Context): number =>
  context === lastCounted ? levelsAbove : levelsAbove + context.path.length;

/** Runs work that judges the value with this context under a path of its own. */
export function withNewPath<T>(context: Context, work: () => T): T {
  const outer = { levelsAbove, lastCounted };
  levelsAbove = depthOf(context);
  lastCounted = context;
  try {
    return work();
  } finally {
    ({ levelsAbove, lastCounted } = outer);
  }
}

/** Ends the work that runs `withDepthLimit`, if any does. */
export function giveUpOnDepth(): void {
  if (isLimited) throw TOO_DEEP;
}

export function checkDepth(context: Context): void {
  if (depthOf(context) > DEEPEST) giveUpOnDepth();
}

/** Gives `undefined` if the work met data that is too deep for it. */
export function withDepthLimit<T>(work: () => T): T | undefined {
  isLimited = true;
  try {
    return work();
  } catch (error) {
    if (error === TOO_DEEP || isStackOverflow(error)) return undefined;
    throw error;
  } finally {
    isLimited = false;
  }
}
