import type { Path } from '../errors/issue.js';
import type { Definition, Node } from '../tree/nodes.js';

/** Ends the reading of a spec with a `SpecError` at the place in hand, and at a column of its text. */
export type Fail = (reason: string, suggestion?: string, column?: number) => never;

/**
 * Where a spec stands. The non-empty rule holds in a `required` position, and the first of
 * `string = a|b` is a default in an `optional` one.
 */
export type Position = 'required' | 'optional' | 'free';

/** Checks and reads one part of a spec. */
export type Read<T, Given = unknown> = (given: Given, reader: Reader) => T;

/** What the parts of the language share while one spec is read. */
export interface Reader {
  /** Reads the spec under `key` of the one in hand. */
  child(spec: unknown, position: Position, key?: string | number): Node;
  /** Runs `read` with `key` added to the path that errors name. */
  at<T, Given = undefined>(key: string | number, read: Read<T, Given>, given?: Given): T;
  /** Runs `read` with these definitions in force, and gives them. */
  within<T>(defs: Record<string, unknown>, read: (definitions: Definition[]) => T): T;
  /** A definition's node, unless it is still being read. */
  resolve(definition: Definition): Node | undefined;
  /** Runs `check` with the path in hand, once every definition has been read. */
  checkLater(check: (path: Path) => void): void;
  readonly fail: Fail;
  /** Whether this is for `StructValidator`, which takes what looks like a JSON Schema. */
  readonly classic: boolean;
}
