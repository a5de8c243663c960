import { compileTree, type IntersectionNode, type Node, type ObjectNode } from '@plainspec/core';
import {
  hasOnlyRules,
  isEqual,
  isPrimitive,
  memoize,
  NEVER,
  NO_TYPES,
  type RuleName,
  rulesOf,
  runsCode,
  soleMember,
  splitExtras,
  type TypeName,
  typesNamed,
  typesOf,
} from '@plainspec/core/internal';
import { narrow, soleTypeOf } from '../narrow.js';
import { withRequiredAsFields } from '../objects.js';
import { mayReplace } from '../outputs.js';
import type { Mapper } from '../syntax.js';
import { both, isMadeByMerging, mergeObjects } from './merge.js';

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
  const inner = soleMember(node);
  if (inner) return objectOf(inner, mapper);
  const [only, second] = node.kind === 'intersection' ? reduce(asObject(node), mapper).members : [];
  return only && !second ? objectOf(only, mapper) : undefined;
}

const ANY_OBJECT: Node = { kind: 'object', fields: [] };

/** The same intersection, for objects only. */
export const asObject = /* @__PURE__ */ memoize((node: IntersectionNode): IntersectionNode => {
  const members = [...node.members, ANY_OBJECT];
  return isMadeByMerging(node) ? both(...members) : { kind: 'intersection', members };
});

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

/** Rules that mean the same whatever stands beside them. */
const SEPARATE_RULES: readonly RuleName[] = [
  'minLength',
  'maxLength',
  'patterns',
  'format',
  'integer',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'items',
  'minItems',
  'maxItems',
  'uniqueItems',
];

/** One string, number or array that means both, or the first where the second says the same. */
function joinAlike(a: Node, b: Node): Node | undefined {
  if (a.kind === 'ref' && b.kind === 'ref') return a.definition === b.definition ? a : undefined;
  if (a.kind !== b.kind || !['string', 'number', 'array'].includes(a.kind)) return undefined;
  if (!hasOnlyRules(a, SEPARATE_RULES) || !hasOnlyRules(b, SEPARATE_RULES)) return undefined;
  if (b.message !== undefined) return undefined;
  const joined: Record<string, unknown> = { ...a };
  for (const name of rulesOf(b)) {
    const [first, second] = [joined[name], Reflect.get(b, name)];
    if (first === undefined) joined[name] = second;
    else if (name === 'items') joined[name] = both(first as Node, second);
    else if (!isEqual(first, second)) return undefined;
  }
  return joined as unknown as Node;
}

/** Whether the member says only a type, which the others say too. */
function isImplied(member: Node, others: readonly Node[]): boolean {
  if (member.kind === 'any') return true;
  const isType = ['string', 'array', 'object', 'boolean'].includes(member.kind);
  if (!isType || rulesOf(member).length > 0 || member.message !== undefined) return false;
  return others.some((one) => !(typesOf(one) & ~typesNamed(member.kind as TypeName)));
}

function withoutRepeats(members: readonly Node[]): Node[] {
  const kept: Node[] = [];
  for (const [index, member] of members.entries()) {
    if (isImplied(member, [...kept, ...members.slice(index + 1)])) continue;
    const joined = kept.map((one) => joinAlike(one, member));
    const at = joined.findIndex(Boolean);
    if (at < 0) kept.push(member);
    else kept[at] = joined[at] as Node;
  }
  return kept;
}

/** Whether core may be asked for the node's verdict now, and its output is its input. */
export const isDecidable = (node: Node): boolean => !runsCode(node) && !mayReplace(node);

function reduced(node: IntersectionNode, mapper: Mapper): Reduced {
  if (typesOf(node) === NO_TYPES) return { members: [NEVER], bases: [] };
  const flat = node.members.flatMap(flatten);
  const listed = flat.findLast((one) => one.kind === 'enum' && one.values.every(isPrimitive));
  if (listed?.kind === 'enum' && isDecidable(node)) {
    const values = listed.values.filter(compileTree(splitExtras(node)[0]).is);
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
