import type { Node, ObjectNode } from '@plainspec/core';
import { ANY, hasExtras, hasOnlyRules } from '@plainspec/core/internal';
import { intersection } from './build.js';

const isPlainStrip = (node: Node): node is ObjectNode =>
  node.kind === 'object' &&
  !!node.strip &&
  hasOnlyRules(node, ['fields', 'strip', 'inherited', 'only']) &&
  !hasExtras(node);

/** Two stripping objects with different fields, as the one object that they amount to. */
export function joinedObject(left: Node, right: Node): ObjectNode | undefined {
  if (!isPlainStrip(left) || !isPlainStrip(right)) return undefined;
  const fields = [...left.fields, ...right.fields];
  const distinct = new Set(fields.map(({ key }) => key)).size === fields.length;
  return distinct ? { ...left, ...right, fields } : undefined;
}

/**
 * Zod merges the output of every member, and core only of those that are objects or change values.
 * So a member that keeps the value whole must count as one.
 */
export function merged(members: readonly Node[]): Node {
  const keeps = members.some(({ kind }) => kind === 'any');
  const whole: Node = { kind: 'union', members: [{ kind: 'object', fields: [] }, ANY] };
  const real = members.filter(({ kind }) => kind !== 'any');
  return intersection(keeps && real.length > 0 ? [...real, whole] : real);
}
