import type { Node } from '@plainspec/core';
import type { Context } from 'superstruct';

/** Registered symbols, so that the ESM and CommonJS builds know each other's structs. */
const ORIGIN = Symbol.for('plainspec.superstruct.origin');
const LISTENER = Symbol.for('plainspec.superstruct.listener');

/** The node that `toSuperstruct` made a struct from. */
export interface Origin {
  readonly node: Node;
  /** The struct is a field's, and so may treat `undefined` otherwise than the node does. */
  readonly isVariant: boolean;
}

/** Not enumerable, so the structs that `optional`, `refine` and the like spread it into lack it. */
export function setOrigin(struct: object, origin: Origin): void {
  Object.defineProperty(struct, ORIGIN, { value: origin });
}

export const originOf = (struct: object): Origin | undefined => Reflect.get(struct, ORIGIN);

/**
 * A context under which a struct from `toSuperstruct` does nothing but name its node. That leaves
 * only the work of whatever was wrapped around it to be seen.
 */
export function listening(context: Context, listener: (node: Node) => void): Context {
  return Object.assign(context, { [LISTENER]: listener });
}

/** Like `listening`, where it does not matter which nodes are reached. */
export const muted = (context: Context): Context => listening(context, () => {});

export const listenerOf = (context: Context): ((node: Node) => void) | undefined =>
  Reflect.get(context, LISTENER);
