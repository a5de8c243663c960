import type { Node } from '@plainspec/core';
import { authorsAnnotations } from '@plainspec/core/internal';
import { commentOf, type Expression, method, value } from '@plainspec/emit';
import type { Mapper } from './syntax.js';

/** The one comment of a plain module, since only a comment tells editors. */
export const deprecationOf = ({ annotations }: Node): string | undefined =>
  annotations?.deprecated === true ? '@deprecated' : undefined;

function describe(schema: Expression, node: Node): Expression {
  const { description } = node.annotations ?? {};
  const text = typeof description === 'string' && description.trim();
  const described = text ? method(schema, 'describe', value(text)) : schema;
  const comment = deprecationOf(node);
  return comment ? { ...described, comment } : described;
}

/** Adds a node's annotations as metadata. `filled` says that the schema already has its default. */
export function annotate(
  schema: Expression,
  node: Node,
  mapper: Mapper,
  { filled = false } = {},
): Expression {
  if (mapper.plain) return describe(schema, node);
  const metadata = authorsAnnotations(node);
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

/** The schema of a node that stands for another, whose description is the one that counts. */
export const standingFor = (node: Node, other: Node, mapper: Mapper): Expression =>
  other.annotations?.description ? mapper.unannotated(node) : mapper.schema(node);
