import type { Node } from '@plainspec/core';
import { ALL_TYPES, type TypeName, typesNamed, typesOf } from '@plainspec/core/internal';

/** Whether the node may accept some value that the spec of this name accepts. `false` is certain. */
export const mayAccept = (node: Node, type: TypeName): boolean =>
  (typesOf(node) & typesNamed(type)) !== 0;

/** Whether no type at all is ruled out for the node. */
export const mayAcceptAny = (node: Node): boolean => typesOf(node) === ALL_TYPES;
