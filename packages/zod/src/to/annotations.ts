import type { Node } from '@plainspec/core';
import { commentOf, type Expression, method, value } from '@plainspec/emit';

/** Adds a node's annotations as metadata. `filled` says that the schema already has its default. */
export function annotate(schema: Expression, node: Node, { filled = false } = {}): Expression {
  const metadata: Record<string, unknown> = { ...node.annotations };
  if (node.default && !filled) metadata.default = node.default.value;
  const keys = Object.keys(metadata);
  if (keys.length === 0) return schema;
  const annotated =
    keys.length === 1 && typeof metadata.description === 'string'
      ? method(schema, 'describe', value(metadata.description))
      : method(schema, 'meta', value(metadata));
  return { ...annotated, comment: commentOf(node) };
}
