import type { Path } from '@plainspec/core';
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

/** The contexts whose paths those are, the innermost first. */
interface Above {
  readonly context: Context;
  readonly outer: Above | undefined;
}
let above: Above | undefined;

export const isDepthLimited = (): boolean => isLimited;

/** Within `withNewPath`, how far its value is from the root of the data. */
export const currentDepth = (): number => levelsAbove;

/** Within `withNewPath`, the keys that lead to its value from the root of the data. */
export function currentPath(): Path {
  let path: Path = [];
  for (let one = above; one; one = one.outer) path = [...one.context.path, ...path];
  return path;
}

const depthOf = (context: Context): number =>
  context === above?.context ? levelsAbove : levelsAbove + context.path.length;

/** Runs work that judges the value with this context under a path of its own. */
export function withNewPath<T>(context: Context, work: () => T): T {
  const outer = { levelsAbove, above };
  levelsAbove = depthOf(context);
  if (context !== above?.context) above = { context, outer: above };
  try {
    return work();
  } finally {
    ({ levelsAbove, above } = outer);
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
