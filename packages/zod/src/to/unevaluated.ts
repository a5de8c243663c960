import {
  changesValue,
  type Node,
  type ObjectNode,
  type StepContext,
  type UnevaluatedNode,
} from '@plainspec/core';
import { ANY, type Handled, isObjectLike, memoize, runsCode } from '@plainspec/core/internal';
import type { Expression } from '@plainspec/emit';
import { coreJudge } from '../runtime/core-judge.js';
import { after } from '../waiting.js';
import { joinObjects } from './intersections.js';
import type { Mapper } from './syntax.js';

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
    case 'refine':
    case 'transform':
    case 'pipe':
      return runsCode(node) ? outline(node.inner) : node;
    case 'not':
      return ANY;
    default:
      return node;
  }
});

/** Whether a step of the user's has a say in which keys or items the node evaluates. */
export const decidesByCode = (node: Node): boolean => runsCode(outline(node));

/** A transform in which core gives the node's verdict and output. */
function parsedByCore(node: Node): Node {
  const { orLater } = coreJudge(node);
  const transform = (input: unknown, { report }: StepContext) =>
    after(orLater(input), ({ value, issues = [] }) => {
      for (const { message, path } of issues) report({ message, path });
      return value;
    });
  return { kind: 'transform', inner: ANY, step: { transform } };
}

/** Core must run the members that decide by code, so Zod does not run them as well. */
function decidedByCode(node: UnevaluatedNode, inner: Node, mapper: Mapper): Expression {
  const members = inner.kind === 'intersection' ? inner.members : [inner];
  const shapesOutput = (one: Node) =>
    changesValue(one) || (changesValue(inner) && isObjectLike(one));
  const { properties, items, message } = node;
  const rule = { kind: 'unevaluated', properties, items, message } as const;
  if (members.filter(decidesByCode).some(shapesOutput)) {
    return mapper.schema(parsedByCore({ ...rule, inner }));
  }
  const forZod = members.filter((one) => !decidesByCode(one));
  const forCore = members.map((one) => (decidesByCode(one) ? one : outline(one)));
  return mapper.withRules(mapper.schema({ kind: 'intersection', members: forZod }), {
    spec: mapper.validator({ ...rule, inner: { kind: 'intersection', members: forCore } }),
  });
}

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
  if (mapper.live && decidesByCode(inner)) return decidedByCode(node, inner, mapper);
  const rule: Node = { kind: 'unevaluated', inner: outline(inner), properties, items, message };
  return mapper.withRules(mapper.schema(inner), { spec: mapper.validator(rule) });
}
