import type { Issue, Node } from '@plainspec/core';
import { setKey } from '@plainspec/core/internal';

/**
 * A container with one entry set to a value, or to another `Change`. Most candidates are judged by
 * that entry and dropped, so the container is only copied when it is asked for.
 */
export class Change {
  /** By node, since intersections can lead to one node in exponentially many ways. */
  readonly issues = new Map<Node, readonly Issue[]>();
  private copy: object | undefined;

  constructor(
    readonly holder: object,
    readonly key: string | number,
    readonly entry: unknown,
  ) {}

  get value(): object {
    this.copy ??= changed(this.holder, this.key, applied(this.entry));
    return this.copy;
  }
}

/** The value that a fault stands for. */
export const applied = (fault: unknown): unknown => (fault instanceof Change ? fault.value : fault);

/** A copy with one entry set. An object goes without a key that is set to `undefined`. */
export function changed(holder: object, key: string | number, value?: unknown): object {
  if (typeof key === 'number') return (holder as unknown[]).with(key, value);
  const copy = { ...holder };
  if (value === undefined) Reflect.deleteProperty(copy, key);
  else setKey(copy, key, value);
  return copy;
}
