import { changesValue, childrenOf, type Field, type Node, type ObjectNode } from '@plainspec/core';
import {
  ALL_TYPES,
  hasOnlyRules,
  OBJECT_TYPES,
  sameValueNodes,
  soleMember,
  Type,
  typesOf,
} from '@plainspec/core/internal';

/** Any value but `undefined`. Its type is `{} | null`, which takes `undefined` out of another. */
export const DEFINED: Node = { kind: 'not', inner: { kind: 'undefined' } };

/** Recursive definitions nest without end. */
const MAX_DEPTH = 3;

const ALWAYS = ['all', 'byType'] as const;

function objectsIn(node: Node, roles: Parameters<typeof sameValueNodes>[1]): ObjectNode[] {
  return [...sameValueNodes([node], roles)].filter((one) => one.kind === 'object');
}

function fieldsByKey(objects: readonly ObjectNode[]): Map<string, Field[]> {
  const found = new Map<string, Field[]>();
  for (const field of objects.flatMap(({ fields }) => fields)) {
    found.set(field.key, [...(found.get(field.key) ?? []), field]);
  }
  return found;
}

const isTyped = ({ node }: Field): boolean => node.kind !== 'any';

function isShort(node: Node): boolean {
  const inner = soleMember(node) ?? (node.kind === 'array' ? node.items : undefined);
  return inner ? isShort(inner) : childrenOf(node).length === 0;
}

/** The declared node, where its type is short and holds in every case. */
function restated(certain: readonly Field[]): Node {
  const declared = certain.find(isTyped)?.node;
  if (!declared || !isShort(declared) || changesValue(declared)) return DEFINED;
  return typesOf(declared) & Type.undefined ? DEFINED : declared;
}

/** The object, or a value of any other type that all the members allow. */
function orOtherTypes(object: ObjectNode, members: readonly Node[]): Node | undefined {
  const others = members.reduce((types, one) => types & typesOf(one), ALL_TYPES) & ~OBJECT_TYPES;
  if (others === 0) return object;
  if (others === Type.null) return { kind: 'union', members: [object, { kind: 'null' }] };
  const isJson = !(others & ~(Type.string | Type.number | Type.boolean | Type.array | Type.null));
  const isTypeless = others === (ALL_TYPES & ~OBJECT_TYPES);
  return isJson || isTypeless ? { kind: 'perType', cases: [object] } : undefined;
}

/**
 * Where one member of an intersection requires a key and another gives its type, the intersection
 * of their types still allows `undefined` there. The type of this node, added to them, does not.
 */
export function presentKeys(members: readonly Node[], depth = 0): Node | undefined {
  if (members.length < 2 || depth > MAX_DEPTH) return undefined;
  const always = [...new Set(members.flatMap((one) => objectsIn(one, ALWAYS)))];
  const certain = fieldsByKey(always);
  const possible = fieldsByKey(members.flatMap((one) => objectsIn(one, [...ALWAYS, 'some'])));
  const listed = new Set(always.flatMap(({ required = [] }) => required));

  const fields: Field[] = [];
  for (const [key, candidates] of possible) {
    const sure = certain.get(key) ?? [];
    const required = sure.filter(({ presence }) => presence === 'required');
    const isRequired = required.length > 0 || listed.has(key);
    const mayBeMissing = candidates.some((one) => isTyped(one) && one.presence !== 'required');
    const nested = presentKeys([...new Set(sure.map(({ node }) => node))], depth + 1);
    if (nested) fields.push({ key, presence: isRequired ? 'required' : 'optional', node: nested });
    else if (isRequired && mayBeMissing && !required.some(isTyped)) {
      fields.push({ key, presence: 'required', node: restated(sure) });
    }
  }
  return fields.length > 0 ? orOtherTypes({ kind: 'object', fields }, members) : undefined;
}

/** Whether the member only lists keys, each of which `present` has too. */
function isRestatedBy(present: Node, member: Node): boolean {
  const [only, second] = member.kind === 'perType' ? member.cases : [member];
  if (present.kind !== 'object' || only?.kind !== 'object' || second) return false;
  const keys = new Set(present.fields.map(({ key }) => key));
  const isListed = (field: Field) => !isTyped(field) && keys.has(field.key);
  return hasOnlyRules(only, ['fields']) && only.fields.length > 0 && only.fields.every(isListed);
}

/** The nodes whose types, intersected, are the type of an intersection of these members. */
export function typedMembers(members: readonly Node[]): readonly Node[] {
  const present = presentKeys(members);
  return present ? [...members.filter((one) => !isRestatedBy(present, one)), present] : members;
}
