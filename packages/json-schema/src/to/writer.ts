import type { Definition, Node, Path } from '@plainspec/core';

/** A version of JSON Schema that can be exported. */
export type Target = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

/** Whether a schema describes what `parse` takes or what it gives. */
export type Side = 'input' | 'output';

/** A schema being written. Accepting everything is `{}`, and nothing `{ not: {} }`. */
export type Schema = Record<string, unknown>;

/**
 * What the mapping of one node may ask. Every schema is exact or accepts more than its node, so
 * wherever accepting more would make the whole accept less, the mapping asks `isExact` first.
 */
export interface Writer {
  readonly target: Target;
  /** `output` only for a node that changes values. */
  readonly side: Side;
  /** Whether some `unevaluated*` keyword makes it matter what the other keywords evaluate. */
  readonly tracksEvaluation: boolean;
  /** Whether the caller takes losses, and so is owed a schema that never accepts less. */
  readonly widens: boolean;
  /** Whether the schema tells a sender what to send, so that it had better accept less than more. */
  readonly advertises: boolean;
  /** The schema of a node on the same side; `key` leads to the part of the value that it judges. */
  write(node: Node, key?: Path[number]): Schema;
  /** The same for a node that only judges, and so always describes the input. */
  judge(node: Node, key?: Path[number]): Schema;
  /** Like `write`, but gives a reference to the schema, which stands under its title or this name. */
  define(node: Node, name: string): Schema;
  /** Where a definition, or the first one of this name, stands in the document, if it does. */
  pointerTo(definition: Definition | string): string | undefined;
  isExact(node: Node): boolean;
  /** Records that this node's schema leaves out a rule. */
  lose(reason: string): void;
  /**
   * The same, for what only `onLoss` hears of. Without it the node counts as exact, since nobody
   * would hear why a `not` or a `oneOf` around it had gone.
   */
  mention(reason: string): void;
  /** Like `mention`, for a rule that is left out even when nobody hears of it. */
  leaveOut(reason: string): void;
  /** Records that this node's schema is one of JSON forms, which other values may share. */
  standIn(): void;
  /** Records that a rule was left out because the nodes that it rests on are not exact. */
  giveUp(keyword: string, nodes: readonly Node[]): void;
}

/** Stands in a path for any item of an array or any key of a record. */
export const EACH = '*';
