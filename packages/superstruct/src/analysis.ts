import { changesValue, childrenOf, type Node, tagOf } from '@plainspec/core';

const TYPES = [
  'undefined',
  'null',
  'boolean',
  'number',
  'bigint',
  'string',
  'symbol',
  'function',
  'array',
  'object',
] as const;

type ValueType = (typeof TYPES)[number];

function typeOf(value: unknown): ValueType {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

const knownTypes = new WeakMap<Node, readonly ValueType[]>();

/** The types of input that a node may accept. It can list too many, never too few. */
export function typesOf(node: Node): readonly ValueType[] {
  const types = knownTypes.get(node) ?? findTypes(node);
  knownTypes.set(node, types);
  return types;
}

function findTypes(node: Node): readonly ValueType[] {
  switch (node.kind) {
    case 'never':
      return [];
    case 'null':
    case 'undefined':
    case 'boolean':
    case 'symbol':
    case 'function':
    case 'string':
    case 'number':
    case 'bigint':
    case 'array':
    case 'object':
      return [node.kind];
    case 'date':
    case 'map':
    case 'set':
      return ['object'];
    case 'instance':
      return ['object', 'array', 'function'];
    case 'enum':
      return [...new Set(node.values.map(typeOf))];
    case 'union':
      return [...new Set(node.members.flatMap(typesOf))];
    case 'intersection':
      return TYPES.filter((type) => node.members.every((member) => mayAccept(member, type)));
    case 'ref':
      return typesOf(node.definition.node);
    case 'unevaluated':
    case 'refine':
    case 'transform':
    case 'pipe':
      return typesOf(node.inner);
    case 'fallback':
      return node.mode === 'catch' ? TYPES : [...new Set([...typesOf(node.inner), TYPES[0]])];
    case 'any':
    case 'perType':
    case 'not':
    case 'conditional':
      return TYPES;
  }
}

export const mayAccept = (node: Node, type: ValueType): boolean => typesOf(node).includes(type);

/** May the node accept a value that Superstruct copies and walks into? */
export const mayNest = (node: Node): boolean =>
  mayAccept(node, 'object') || mayAccept(node, 'array');

/** Is it certain that no value fits two members, so that "exactly one" is "any"? */
export function areDisjoint(members: readonly Node[]): boolean {
  const types = members.flatMap(typesOf);
  if (new Set(types).size === types.length) return true;
  const values = members.flatMap((member) => (member.kind === 'enum' ? member.values : [{}]));
  if (values.every(isPrimitive)) return new Set(values).size === values.length;
  if (new Set(members).size < members.length) return false;
  const tag = tagOf({ kind: 'union', members });
  return tag !== undefined && [...tag.members.values()].every((found) => found.length === 1);
}

export const isPrimitive = (value: unknown): boolean => Object(value) !== value;

const fillers = new WeakSet<Node>();

/** Is filling the defaults of plain objects all that the node can do to a value? */
export function onlyFills(root: Node): boolean {
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (fillers.has(node) || !changesValue(node)) continue;
    if (['transform', 'fallback', 'map', 'set'].includes(node.kind)) return false;
    if (node.kind === 'object' && (node.strip || node.ignoreProto)) return false;
    for (const child of node.kind === 'ref' ? [node.definition.node] : childrenOf(node)) {
      nodes.add(child);
    }
  }
  for (const node of nodes) fillers.add(node);
  return true;
}
