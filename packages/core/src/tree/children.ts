import { memoize } from '../memoize.js';
import type {
  BigintNode,
  DateNode,
  EnumNode,
  InstanceNode,
  Node,
  NumberNode,
  ObjectNode,
  SimpleNode,
  StringNode,
} from './nodes.js';
import { regExpOf } from './patterns.js';

/** A node that judges a value whole, without other nodes. */
export type ScalarNode =
  SimpleNode | EnumNode | StringNode | NumberNode | BigintNode | DateNode | InstanceNode;

export const nodesOf = (entries: readonly { node: Node }[] = []): Node[] =>
  entries.map(({ node }) => node);

export const given = (...nodes: (Node | undefined)[]): Node[] => nodes.filter((node) => !!node);

/** The nodes directly inside a node. A `ref` has none: its target is `definition.node`. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'array':
      return [...(node.prefixItems ?? []), ...given(node.items, node.contains)];
    case 'object':
      return [
        ...nodesOf(node.fields),
        ...nodesOf(node.patternProperties),
        ...given(node.additionalProperties, node.propertyNames),
        ...nodesOf(node.dependentSchemas),
      ];
    case 'map':
      return [node.keys, node.values];
    case 'set':
      return [node.values];
    case 'union':
    case 'intersection':
      return node.members;
    case 'perType':
      return node.cases;
    case 'conditional':
      return given(node.if, node.then, node.else);
    case 'unevaluated':
      return given(node.inner, node.properties, node.items);
    case 'pipe':
      return [node.inner, node.next];
    case 'not':
    case 'refine':
    case 'transform':
    case 'fallback':
      return [node.inner];
    default:
      node satisfies ScalarNode | { kind: 'ref' };
      return [];
  }
}

/** The children, or a reference's target. */
export const successorsOf = (node: Node): readonly Node[] =>
  node.kind === 'ref' ? [node.definition.node] : childrenOf(node);

/** The node of each field, by its key. */
export const fieldNodesOf = /* @__PURE__ */ memoize(
  ({ fields }: ObjectNode) => new Map(fields.map(({ key, node }) => [key, node])),
);

/** The nodes by which an object judges the value of one key. */
export function judgesOfKey(node: ObjectNode, key: string): Node[] {
  const field = fieldNodesOf(node).get(key);
  const judges = field ? [field] : [];
  for (const entry of node.patternProperties ?? [])
    if (regExpOf(entry.pattern).test(key)) judges.push(entry.node);
  return judges.length > 0 ? judges : given(node.additionalProperties);
}

/** The member of `T | null` (or `| undefined`) that is `T`. */
export function soleMember(node: Node): Node | undefined {
  if (node.kind !== 'union') return undefined;
  const real = node.members.filter(({ kind }) => kind !== 'null' && kind !== 'undefined');
  return real.length === 1 ? real[0] : undefined;
}
