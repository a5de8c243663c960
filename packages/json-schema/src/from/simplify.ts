import { compileTree, type Field, type Node, type ObjectNode } from '@plainspec/core';
import {
  ANY,
  hasExtras,
  hasOnlyRules,
  isBare,
  NEVER,
  NO_TYPES,
  typeFinder,
  typeOf,
} from '@plainspec/core/internal';
import { differInTypeOrValue } from '@plainspec/logic';
import type { Unfinished } from './definitions.js';

// Each function here builds the plainest node that gives the same verdict and evaluates the same
// keys and items as the literal one would.

const findTypes = /* @__PURE__ */ typeFinder((definition) => (definition as Unfinished).types);

export function annotate(node: Node, added: Node['annotations']): Node {
  if (!added) return node;
  const own = node.annotations;
  if (!own) return { ...node, annotations: added };
  const clashes = Object.keys(added).some(
    (key) => Object.hasOwn(own, key) && own[key] !== added[key],
  );
  if (clashes) return { kind: 'intersection', members: [node], annotations: added };
  return { ...node, annotations: { ...own, ...added } };
}

export function negate(inner: Node): Node {
  if (isBare(inner, 'any')) return NEVER;
  return isBare(inner, 'never') ? ANY : { kind: 'not', inner };
}

export function unite(given: readonly Node[], { exclusive = false } = {}): Node {
  if (given.length === 1) return given[0] as Node;
  const possible = given.filter((member) => !isBare(member, 'never'));
  if (possible.length < 2) return possible[0] ?? NEVER;
  // Members that only a tag tells apart stay a `oneOf`, which is how their author says so.
  if (exclusive && !differInTypeOrValue(possible, findTypes))
    return { kind: 'union', members: possible, exclusive };
  const members = possible.flatMap((member) =>
    member.kind === 'union' && hasOnlyRules(member, ['members']) && !hasExtras(member)
      ? member.members
      : member,
  );
  return { kind: 'union', members };
}

/**
 * The lists of fields that one intersection has made, with the index of each key. Nothing else holds
 * them, so they grow in place: a copy for each member would make a long `allOf` quadratic.
 */
type OwnLists = Map<readonly Field[], Map<string, number>>;

function mergeObjects(a: ObjectNode, b: ObjectNode, own: OwnLists): Node | undefined {
  if (a.additionalProperties || b.additionalProperties) return undefined;
  const fields = own.has(a.fields) ? (a.fields as Field[]) : [...a.fields];
  const indexes = own.get(fields) ?? new Map(fields.map(({ key }, index) => [key, index]));
  const indexOf = (key: string): number => indexes.get(key) ?? fields.length;
  const judges = (field: Field | undefined): boolean => !!field && !isBare(field.node, 'any');
  if (b.fields.some((field) => judges(field) && judges(fields[indexOf(field.key)]))) return;
  const added = new Set(b.fields.map(({ key }) => key));
  const isField = (key: string): boolean => indexes.has(key) || added.has(key);
  if (a.required?.some(isField) || b.required?.some(isField)) return undefined;

  for (const field of b.fields) {
    const index = indexOf(field.key);
    const twin = fields[index] ?? field;
    const presence = twin.presence === 'required' ? 'required' : field.presence;
    fields[index] = { ...(judges(twin) ? twin : field), presence };
    indexes.set(field.key, index);
  }
  own.set(fields, indexes);
  return { ...a, ...b, fields };
}

const isScalar = (node: Node): boolean =>
  node.kind === 'union'
    ? !node.annotations && node.members.every(isScalar)
    : !node.annotations && (node.kind === 'string' || node.kind === 'number' || isBare(node));

/** One node that means both, if there is one. */
function merge(a: Node, b: Node, own: OwnLists): Node | undefined {
  if (b.kind === 'enum' && isScalar(a)) {
    const hasType = (value: unknown): boolean => (typeOf(value) & findTypes(a)) !== NO_TYPES;
    const values = b.values.filter(isBare(a) ? hasType : compileTree(a).is);
    return values.length > 0 ? { ...b, values } : annotate(NEVER, b.annotations);
  }
  if (isBare(a) && (findTypes(b) & ~findTypes(a)) === NO_TYPES) return b;
  if (a.kind !== b.kind || a.annotations || b.annotations) return undefined;
  if (Object.keys(b).some((key) => key !== 'kind' && key !== 'fields' && key in a)) return;
  if (a.kind === 'object') return mergeObjects(a, b as ObjectNode, own);
  return a.kind === 'string' || a.kind === 'number' ? ({ ...a, ...b } as Node) : undefined;
}

export function intersect(given: readonly Node[]): Node {
  const members: Node[] = [];
  const notes: Node['annotations'][] = [];
  const own: OwnLists = new Map();
  const flat = given.flatMap((node) =>
    node.kind === 'intersection' && !node.annotations ? node.members : node,
  );
  for (const node of flat) {
    if (isBare(node, 'never')) return NEVER;
    if (node.kind === 'any') {
      notes.push(node.annotations);
      continue;
    }
    const last = members.at(-1);
    const merged = last && (merge(last, node, own) ?? merge(node, last, own));
    if (merged) members.pop();
    members.push(merged ?? node);
  }
  const all: Node = members.length > 1 ? { kind: 'intersection', members } : (members[0] ?? ANY);
  return notes.reduce(annotate, all);
}

/** With nothing but its own keywords to look at, `unevaluated*` is the plain rule for the rest. */
export function closeOver(inner: Node, properties?: Node, items?: Node): Node {
  if (inner.kind === 'object' && !inner.dependentSchemas) {
    const additionalProperties = inner.additionalProperties ?? properties;
    return additionalProperties ? { ...inner, additionalProperties } : inner;
  }
  if (inner.kind === 'array' && !inner.contains) {
    return items && !inner.items ? { ...inner, items } : inner;
  }
  return { kind: 'unevaluated', inner, ...(properties && { properties }), ...(items && { items }) };
}
