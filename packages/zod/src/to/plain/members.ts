import { compileTree, type IntersectionNode, type Node, type ObjectNode } from '@plainspec/core';
import {
  isPrimitive,
  memoize,
  NEVER,
  NO_TYPES,
  NULL,
  runsCode,
  soleMember,
  Type,
  typesOf,
} from '@plainspec/core/internal';
import { narrow, soleTypeOf } from '../narrow.js';
import { withRequiredAsFields } from '../objects.js';
import { mayReplace } from '../outputs.js';
import type { Mapper } from '../syntax.js';
import { evaluatedKeys, withListedKeys } from './evaluated.js';
import { both, isMadeByMerging, mergeObjects } from './merge.js';
import { withoutRepeats } from './repeats.js';

/** An intersection with as few members as Zod needs. */
interface Reduced {
  readonly members: readonly Node[];
  /** The references that the first member, an object, was merged from. */
  readonly bases: readonly Node[];
}

const flatten = (node: Node): readonly Node[] =>
  node.kind === 'intersection' && node.message === undefined
    ? node.members.flatMap(flatten)
    : [node];

/** The node behind references that are defined, and behind an intersection of one. */
export function resolved(start: Node, mapper: Mapper): Node {
  let node = start;
  for (;;) {
    const [only, second] = node.kind === 'intersection' ? reduce(node, mapper).members : [];
    if (node.kind === 'ref' && mapper.isDefined(node)) node = node.definition.node;
    else if (only && !second) node = only;
    else return node;
  }
}

/** The object node that a member is for a value which is known to be an object. */
function objectOf(member: Node, mapper: Mapper): ObjectNode | undefined {
  const node = narrow(resolved(member, mapper), 'object');
  if (node.kind === 'object') return withRequiredAsFields(node);
  const isListed =
    node.kind === 'unevaluated' && !node.items && evaluatedKeys(node.inner).isCertain;
  const inner = isListed ? withListedKeys(node) : soleMember(node);
  if (inner) return objectOf(inner, mapper);
  const [only, second] = node.kind === 'intersection' ? reduce(asObject(node), mapper).members : [];
  return only && !second ? objectOf(only, mapper) : undefined;
}

const ANY_OBJECT: Node = { kind: 'object', fields: [] };

const withMembers = (node: IntersectionNode, members: Node[]): IntersectionNode =>
  isMadeByMerging(node) ? both(...members) : { kind: 'intersection', members };

/** The same intersection, for objects only. */
export const asObject = /* @__PURE__ */ memoize((node: IntersectionNode) =>
  withMembers(node, [...node.members, ANY_OBJECT]),
);

/** A union without the members that take none of these types. */
function among(node: Node, types: number): Node {
  if (node.kind !== 'union' || node.message !== undefined) return node;
  const members = node.members.filter((one) => typesOf(one) & types);
  if (members.length === node.members.length) return node;
  const [only, second] = members;
  return only && !second ? only : { ...node, members, mapping: undefined };
}

function joinObjects(members: readonly Node[], followsRefs: boolean, mapper: Mapper): Reduced {
  let joined: ObjectNode | undefined;
  const sources: Node[] = [];
  const others = members.filter((member) => {
    const isOpaque = !followsRefs && (soleMember(member) ?? member).kind !== 'object';
    const object = isOpaque ? undefined : objectOf(member, mapper);
    const merged = object && (joined ? mergeObjects(joined, object) : object);
    if (merged) sources.push(member);
    joined = merged ?? joined;
    return !merged;
  });
  if (!joined || sources.length < 2) return { members, bases: [] };
  const bases = sources.map((one) => soleMember(one) ?? one).filter(({ kind }) => kind === 'ref');
  return { members: [joined, ...others], bases };
}

/** Whether core may be asked for the node's verdict now, and its output is its input. */
export const isDecidable = (node: Node): boolean => !runsCode(node) && !mayReplace(node);

/** Whether the node is written as `T | null`, and `T` takes no `null`. */
function isNullable(node: Node): boolean {
  const rest = among(node, ~Type.null);
  return rest !== node && !(typesOf(rest) & Type.null);
}

function reduced(node: IntersectionNode, mapper: Mapper): Reduced {
  if (typesOf(node) === NO_TYPES) return { members: [NEVER], bases: [] };
  const flat = node.members.flatMap(flatten).flatMap((one) => flatten(among(one, typesOf(node))));
  if (flat.length > 1 && flat.some(isNullable) && isDecidable(node)) {
    const rest = withMembers(
      node,
      flat.map((one) => (isNullable(one) ? among(one, ~Type.null) : one)),
    );
    const either: Node = { kind: 'union', members: [rest, NULL] };
    return { members: [compileTree(node).is(null) ? either : rest], bases: [] };
  }
  const listed = flat.findLast((one) => one.kind === 'enum' && one.values.every(isPrimitive));
  if (listed?.kind === 'enum' && isDecidable(node)) {
    const values = listed.values.filter(compileTree(node).is);
    return { members: [{ ...listed, values }], bases: [] };
  }
  const type = soleTypeOf(node) ?? flat.map(soleTypeOf).find(Boolean);
  const members = withoutRepeats(flat.map((one) => narrow(one, type)));
  if (type !== 'object') return { members, bases: [] };
  // Recursive definitions would be merged without end.
  return joinObjects(members, !isMadeByMerging(node), mapper);
}

const reductions = /* @__PURE__ */ memoize((mapper: Mapper) =>
  memoize((node: IntersectionNode) => reduced(node, mapper)),
);

export const reduce = (node: IntersectionNode, mapper: Mapper): Reduced => reductions(mapper)(node);
