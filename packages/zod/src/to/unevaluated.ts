import type { Node, ObjectNode, UnevaluatedNode } from '@plainspec/core';
import { ANY, type Handled, memoize } from '@plainspec/core/internal';
import type { Expression } from '@plainspec/emit';
import { joinObjects } from './intersections.js';
import { type Mapper, withRules } from './syntax.js';

function objectOutline(node: ObjectNode): ObjectNode {
  const { inherited, ignoreProto } = node;
  return {
    kind: 'object',
    fields: node.fields.map(({ key }) => ({ key, presence: 'optional', node: ANY })),
    patternProperties: node.patternProperties?.map(({ pattern }) => ({ pattern, node: ANY })),
    additionalProperties: node.additionalProperties && ANY,
    dependentSchemas: node.dependentSchemas?.map(({ key, node }) => ({ key, node: outline(node) })),
    inherited,
    ignoreProto,
  };
}

/**
 * A node that evaluates the same keys and items as one that is known to pass, and judges as little
 * as it can. Only the parts whose verdict decides what is evaluated stay whole.
 */
const outline: (node: Node) => Node = memoize((node: Node): Node => {
  switch (node.kind) {
    case 'object':
      return objectOutline(node);
    case 'array': {
      const { contains, prefixItems, items } = node;
      const counted = { prefixItems: prefixItems?.map(() => ANY), items: items && ANY };
      return { kind: 'array', ...counted, ...(contains && { contains, minContains: 0 }) };
    }
    case 'perType':
      return { kind: 'perType', cases: node.cases.map(outline) as typeof node.cases };
    case 'intersection':
      return { kind: 'intersection', members: node.members.map(outline) };
    case 'conditional':
      return {
        kind: 'conditional',
        if: node.if,
        then: node.then && outline(node.then),
        else: node.else && outline(node.else),
      };
    case 'ref':
      return node.definition.node.kind === 'ref' ? node : outline(node.definition.node);
    case 'not':
      return ANY;
    default:
      return node;
  }
});

export function unevaluatedSchema(node: UnevaluatedNode, mapper: Mapper): Expression {
  node satisfies Handled<'inner' | 'properties' | 'items'>;
  const { properties, items, message } = node;
  const [joined, other] =
    node.inner.kind === 'intersection' && !node.inner.annotations
      ? joinObjects(node.inner.members)
      : [];
  const inner = joined && !other ? joined : node.inner;
  const rejects = properties?.kind === 'never';
  if (inner.kind === 'object' && rejects && !inner.dependentSchemas && !inner.ignoreProto) {
    return mapper.schema({ additionalProperties: properties, message, ...inner });
  }
  const rule: Node = { kind: 'unevaluated', inner: outline(inner), properties, items, message };
  return withRules(mapper.schema(inner), { spec: mapper.validator(rule) });
}
