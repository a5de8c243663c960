import type { UnionNode } from '@plainspec/core';
import { memoize, Type } from '@plainspec/core/internal';
import { isDemand } from '../control/directives.js';
import { Draw } from '../control/random.js';
import { hasPath } from '../control/spec-paths.js';
import { perPlan } from '../plan/memo.js';
import { annotationsOf, isNullish, type Plan, planOf } from '../plan/plan.js';
import { BUILDABLE_OBJECTS } from '../plan/types.js';
import { isNullDrawn } from './listed.js';
import type { Spot } from './spot.js';
import { isMinimal, type Trial } from './trial.js';

/** The indexes of a union's members, by the kind of value that they give. */
type Members = Readonly<Record<'nullish' | 'others' | 'nested' | 'flat', readonly number[]>>;

const membersOf = memoize((union: UnionNode): Members => {
  const plans = union.members.map(planOf);
  const where = (test: (plan: Plan) => boolean): number[] =>
    plans.flatMap((plan, index) => (test(plan) ? [index] : []));
  return {
    nullish: where(isNullish),
    others: where((plan) => !isNullish(plan)),
    nested: where((plan) => (plan.types & (BUILDABLE_OBJECTS | Type.array)) !== 0),
    flat: where((plan) => !isNullish(plan) && !(plan.types & (BUILDABLE_OBJECTS | Type.array))),
  };
});

/** The groups of members in the order that the mode and the seed favour. */
function groupsOf(members: Members, spot: Spot, trial: Trial): (readonly number[])[] {
  const { nullish, others, flat, nested } = members;
  // A whole document that is just `null` makes a poor mock.
  const isDocument =
    spot.level === 0 && flat.length === 0 && trial.settings.probabilities.null === undefined;
  if (nullish.length > 0 && !isDocument && isNullDrawn(spot, trial)) return [nullish, others];
  return isMinimal(spot, trial) && !spot.isExploring ? [flat, nested, nullish] : [others, nullish];
}

/** Members by how many of the directives' paths they have, the most first. */
function groupsByDirectives(
  union: UnionNode,
  groups: (readonly number[])[],
  spot: Spot,
): number[][] {
  const paths = spot.directives
    .filter(isDemand)
    .map((directive) => directive.steps.slice(spot.level));
  const scores = union.members.map(
    (member) => paths.filter((path) => hasPath(member, path)).length,
  );
  return [...new Set(scores)]
    .sort((one, other) => other - one)
    .flatMap((score) => groups.map((group) => group.filter((index) => scores[index] === score)));
}

/** The member that the union's `mapping` names for an override of its tag, if any. */
function overriddenMember({ tag, mapping = [] }: UnionNode, { directives, level }: Spot): number[] {
  const override = directives.find(
    ({ kind, steps }) => kind === 'override' && steps.length === level + 1 && steps[level] === tag,
  );
  if (override?.kind !== 'override') return [];
  return mapping.filter(({ value }) => value === override.value).map(({ member }) => member);
}

/** The groups of the first union's members to try, in order. Each is tried from a random member onward. */
export function groupsToTry(plan: Plan, spot: Spot, trial: Trial): (readonly number[])[] {
  const groups = groupsOf(choiceOf(plan).members, spot, trial);
  if (spot.directives.length === 0) return groups;
  const union = plan.unions[0] as UnionNode;
  return [overriddenMember(union, spot), ...groupsByDirectives(union, groups, spot)];
}

/** Each real choice at a spot has its own draw, and making a value nullable does not shift them. */
function drawOf(plan: Plan): number {
  const made = [...plan.met].filter(
    (node) =>
      node.kind === 'union' && !plan.unions.includes(node) && membersOf(node).others.length > 1,
  );
  return Draw.member - made.length;
}

/** An API's `binary` is a string or a Blob, and a mock of an API should be JSON. */
function membersToTry(plan: Plan): Members {
  const union = plan.unions[0] as UnionNode;
  const all = membersOf(union);
  const isBinary =
    annotationsOf(plan, 'format').includes('binary') &&
    union.members.some(({ kind }) => kind === 'string');
  if (!isBinary) return all;
  const isJson = (index: number): boolean => union.members[index]?.kind !== 'instance';
  return { ...all, others: all.others.filter(isJson), nested: all.nested.filter(isJson) };
}

/** All that the choice of a member of the first union needs, behind one look-up. */
export const choiceOf = perPlan((plan: Plan) => ({
  members: membersToTry(plan),
  draw: drawOf(plan),
  plans: [] as Plan[],
}));
