import type { Node } from '@plainspec/core';
import { commentOf, type Expression, method, value } from '@plainspec/emit';
import type { Mapper } from './syntax.js';

/** Adds a node's annotations as metadata. `filled` says that the schema already has its default. */
export function annotate(
  schema: Expression,
  node: Node,
  mapper: Mapper,
  { filled = false } = {},
): Expression {
  const metadata: Record<string, unknown> = { ...node.annotations };
  if (node.default && !filled) metadata.default = node.default.value;
  // Such a Zod would throw when the same spec is converted again.
  if (!mapper.behaviour.allowsRepeatedIds) delete metadata.id;
  const keys = Object.keys(metadata);
  if (keys.length === 0) return schema;
  const annotated =
    keys.length === 1 && typeof metadata.description === 'string'
      ? method(schema, 'describe', value(metadata.description))
      : method(schema, 'meta', value(metadata));
  return { ...annotated, comment: commentOf(node) };
}
