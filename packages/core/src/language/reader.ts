import type { Definition, Node } from '../tree/nodes.js';
import type { Fail } from './values.js';

/**
 * Where a spec stands. The non-empty rule holds in a `required` position, and the first of
 * `string = a|b` is a default in an `optional` one.
 */
export type Position = 'required' | 'optional' | 'free';

/** The `defs` in force. */
export interface Scope {
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly outer: Scope | undefined;
  /** What was read here already, so that a spec used in many places is read once. */
  readonly read: Record<Position, Map<unknown, { node: Node; height: number }>>;
}

/** What the parts of the language share while one spec is read. */
export interface Reader {
  /** Reads the spec under `key` of the one in hand. */
  child(spec: unknown, position: Position, key?: string | number): Node;
  /** Runs `read` with `key` added to the path that errors name. */
  at<T>(key: string | number, read: () => T): T;
  /** Runs `read` with these definitions in force, and gives them. */
  within<T>(defs: Record<string, unknown>, read: (definitions: Definition[]) => T): T;
  /** A definition's node, unless it is still being read. */
  resolve(definition: Definition): Node | undefined;
  readonly fail: Fail;
  /** Whether this is for `StructValidator`, which takes what looks like a JSON Schema. */
  readonly classic: boolean;
}
