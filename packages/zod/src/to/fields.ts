import { changesValue, defaultOf, type Field, type Node } from '@plainspec/core';
import { isPrimitive } from '@plainspec/core/internal';
import { type Expression, method, value } from '@plainspec/emit';
import { mayAccept } from '@plainspec/logic';
import { annotate } from './annotations.js';
import { mayReplace, startsWithFallback } from './outputs.js';
import { type Mapper, paramsOf, zod } from './syntax.js';

/** Hides a fallback from the object or tuple around it, which would fill a missing key from it. */
export const hidingFallback = (node: Node, schema: Expression): Expression =>
  startsWithFallback(node) ? method(zod('unknown'), 'pipe', schema) : schema;

/** Zod copies a default only one level deep. */
const isFlat = (data: unknown): boolean =>
  isPrimitive(data) || Object.values(data as object).every(isPrimitive);

function optionalSchema(node: Node, schema: Expression): Expression {
  const filling = defaultOf(node);
  if (filling?.value === undefined) return method(hidingFallback(node, schema), 'optional');
  if (isFlat(filling.value) && !changesValue(node)) {
    return method(schema, 'default', value(filling.value));
  }
  return method(schema, 'prefault', value(filling.value));
}

function presenceSchema({ node, presence }: Field, schema: Expression): Expression {
  if (presence === 'optional') return optionalSchema(node, schema);
  if (!mayAccept(node, 'undefined')) return schema;
  switch (presence) {
    case 'required':
      return mayReplace(node)
        ? method(method(zod('unknown'), 'nonoptional', ...paramsOf(node)), 'pipe', schema)
        : method(schema, 'nonoptional', ...paramsOf(node));
    case 'present':
      return hidingFallback(node, schema);
    case 'checked':
      if (node.kind === 'any' || node.kind === 'undefined') return method(schema, 'optional');
      if (node.kind === 'fallback' && !mayReplace(node.inner)) return schema;
      // A catch is Zod's one construct that gives a missing key to the schema and keeps its issues.
      return method(method(zod('unknown'), 'catch', value(undefined)), 'pipe', schema);
  }
}

export const fieldSchema = (field: Field, mapper: Mapper): Expression =>
  annotate(presenceSchema(field, mapper.unannotated(field.node)), field.node, {
    filled: field.presence === 'optional',
  });
