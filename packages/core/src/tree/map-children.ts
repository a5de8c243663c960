import { defined } from '../values/objects.js';
import type { ScalarNode } from './children.js';
import type { ArrayNode, Node, ObjectNode, PerTypeNode } from './nodes.js';

/** A node while it is being made, before core has seen it. */
export type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

type Change = (node: Node) => Node;

function mapArray(node: ArrayNode, change: Change): ArrayNode {
  const copy: Writable<ArrayNode> = { ...node };
  if (node.prefixItems) copy.prefixItems = node.prefixItems.map(change);
  if (node.items) copy.items = change(node.items);
  if (node.contains) copy.contains = change(node.contains);
  return copy;
}

function mapObject(node: ObjectNode, change: Change): ObjectNode {
  const inEntry = <T extends { node: Node }>(entry: T): T => ({
    ...entry,
    node: change(entry.node),
  });
  const copy: Writable<ObjectNode> = { ...node, fields: node.fields.map(inEntry) };
  if (node.patternProperties) copy.patternProperties = node.patternProperties.map(inEntry);
  if (node.additionalProperties) copy.additionalProperties = change(node.additionalProperties);
  if (node.propertyNames) copy.propertyNames = change(node.propertyNames);
  if (node.dependentSchemas) copy.dependentSchemas = node.dependentSchemas.map(inEntry);
  return copy;
}

/** A node like this one, with each of its children changed. A reference has no children. */
export function mapChildren(node: Node, change: Change): Node {
  const ifGiven = (child: Node | undefined): Node | undefined => child && change(child);
  switch (node.kind) {
    case 'array':
      return mapArray(node, change);
    case 'object':
      return mapObject(node, change);
    case 'map':
      return { ...node, keys: change(node.keys), values: change(node.values) };
    case 'set':
      return { ...node, values: change(node.values) };
    case 'union':
    case 'intersection':
      return { ...node, members: node.members.map(change) };
    case 'perType':
      return { ...node, cases: node.cases.map(change) as PerTypeNode['cases'] };
    case 'conditional': {
      const branches = defined({ then: ifGiven(node.then), else: ifGiven(node.else) });
      return { ...node, if: change(node.if), ...branches };
    }
    case 'unevaluated': {
      const rest = defined({ properties: ifGiven(node.properties), items: ifGiven(node.items) });
      return { ...node, inner: change(node.inner), ...rest };
    }
    case 'pipe':
      return { ...node, inner: change(node.inner), next: change(node.next) };
    case 'not':
    case 'refine':
    case 'transform':
    case 'fallback':
      return { ...node, inner: change(node.inner) };
    default:
      node satisfies ScalarNode | { kind: 'ref' };
      return node;
  }
}
