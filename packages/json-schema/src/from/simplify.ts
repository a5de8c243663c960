import {
  compileTree,
  type Definition,
  type Field,
  type Node,
  type ObjectNode,
} from '@plainspec/core';
import { type JsonType, jsonTypeOf, typesOf } from '../json-types.js';
import { isObject } from '../keywords.js';
import type { Entry } from './definitions.js';
import { isOnlyReference, shapeIn } from './dialects.js';

// Each function here builds the plainest node that gives the same verdict and evaluates the same
// keys and items as the literal one would.

export type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

export const ANY: Node = { kind: 'any' };
export const NEVER: Node = { kind: 'never' };

/** Whether the node is of this kind and says nothing more. */
export function isBare(node: Node, kind: Node['kind'] = node.kind): boolean {
  if (node.kind !== kind) return false;
  const size = Object.keys(node).length;
  return node.kind === 'object' ? size === 2 && node.fields.length === 0 : size === 1;
}

/** A definition may not have been read yet, so this asks its schema. */
function declaredTypes(definition: Definition): JsonType[] | undefined {
  const { schema, resource } = (definition as Entry).site;
  if (!isObject(schema) || typeof schema.type !== 'string' || schema.nullable) return undefined;
  if (isOnlyReference(schema, resource.rules) || !shapeIn(resource.rules, 'type')) return undefined;
  return [schema.type === 'integer' ? 'number' : (schema.type as JsonType)];
}

export function annotate(node: Node, added: Node['annotations']): Node {
  if (!added) return node;
  const own = node.annotations;
  if (!own) return { ...node, annotations: added };
  const clashes = Object.keys(added).some((key) => key in own && own[key] !== added[key]);
  if (clashes) return { kind: 'intersection', members: [node], annotations: added };
  return { ...node, annotations: { ...own, ...added } };
}

export function negate(inner: Node): Node {
  if (isBare(inner, 'any')) return NEVER;
  return isBare(inner, 'never') ? ANY : { kind: 'not', inner };
}

/** Whether types and listed values alone show that no value fits two of the members. */
function areDisjoint(members: readonly Node[]): boolean {
  const whole = new Set<JsonType>();
  const listed = new Set<unknown>();
  for (const member of members) {
    if (member.kind === 'enum' && member.values.every((value) => Object(value) !== value)) {
      if (member.values.some((value) => listed.has(value))) return false;
      for (const value of member.values) listed.add(value);
      continue;
    }
    const types = typesOf(member, declaredTypes);
    if (!types || types.some((type) => whole.has(type))) return false;
    for (const type of types) whole.add(type);
  }
  return [...listed].every((value) => !whole.has(jsonTypeOf(value)));
}

export function unite(given: readonly Node[], exclusive = false): Node {
  if (given.length === 1) return given[0] as Node;
  const possible = given.filter((member) => !isBare(member, 'never'));
  if (possible.length < 2) return possible[0] ?? NEVER;
  if (exclusive && !areDisjoint(possible)) return { kind: 'union', members: possible, exclusive };
  const members = possible.flatMap((member) =>
    member.kind === 'union' && Object.keys(member).length === 2 ? member.members : member,
  );
  return { kind: 'union', members };
}

/**
 * The lists of fields that one intersection has made, with the place of each key. Nothing else holds
 * them, so they grow in place: a copy for each member would make a long `allOf` quadratic.
 */
type OwnLists = Map<readonly Field[], Map<string, number>>;

function mergeObjects(a: ObjectNode, b: ObjectNode, own: OwnLists): Node | undefined {
  if (a.additionalProperties || b.additionalProperties) return undefined;
  const fields = own.has(a.fields) ? (a.fields as Field[]) : [...a.fields];
  const places = own.get(fields) ?? new Map(fields.map(({ key }, place) => [key, place]));
  const placeOf = (key: string): number => places.get(key) ?? fields.length;
  const judges = (field: Field | undefined): boolean => !!field && !isBare(field.node, 'any');
  if (b.fields.some((field) => judges(field) && judges(fields[placeOf(field.key)]))) return;
  const added = new Set(b.fields.map(({ key }) => key));
  const isField = (key: string): boolean => places.has(key) || added.has(key);
  if (a.required?.some(isField) || b.required?.some(isField)) return undefined;

  for (const field of b.fields) {
    const place = placeOf(field.key);
    const twin = fields[place] ?? field;
    const presence = twin.presence === 'required' ? 'required' : field.presence;
    fields[place] = { ...(judges(twin) ? twin : field), presence };
    places.set(field.key, place);
  }
  own.set(fields, places);
  return { ...a, ...b, fields };
}

const isScalar = (node: Node): boolean =>
  node.kind === 'union'
    ? !node.annotations && node.members.every(isScalar)
    : !node.annotations && (node.kind === 'string' || node.kind === 'number' || isBare(node));

/** One node that means both, if there is one. */
function merge(a: Node, b: Node, own: OwnLists): Node | undefined {
  if (b.kind === 'enum' && isScalar(a)) {
    const values = b.values.filter(isBare(a) ? (value) => hasKind(value, a) : compileTree(a).is);
    return values.length > 0 ? { ...b, values } : annotate(NEVER, b.annotations);
  }
  if (isBare(a)) {
    const types = typesOf(b, declaredTypes);
    if (types?.every((type) => type === a.kind)) return b;
  }
  if (a.kind !== b.kind || a.annotations || b.annotations) return undefined;
  if (Object.keys(b).some((key) => key !== 'kind' && key !== 'fields' && key in a)) return;
  if (a.kind === 'object') return mergeObjects(a, b as ObjectNode, own);
  return a.kind === 'string' || a.kind === 'number' ? ({ ...a, ...b } as Node) : undefined;
}

const hasKind = (value: unknown, node: Node): boolean => jsonTypeOf(value) === node.kind;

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
