import { defaultOf, type Node, type UnionNode } from '@plainspec/core';
import { memoize } from '@plainspec/core/internal';
import { annotatedRoles, link, mark } from '../control/relations.js';
import { isDemand } from '../control/rules.js';
import { hasPath } from '../control/spec-paths.js';
import { askGenerators, askOverrides, UNANSWERED } from '../control/supply.js';
import { perPlan } from '../plan/memo.js';
import { acceptedByAll, accepts } from '../plan/nodes.js';
import { and, chooseMember, isCached, isNullish, type Plan, planOf } from '../plan/plan.js';
import { preferencesOf } from '../plan/preferences.js';
import { describeCheck, repairsOf, unsettledConditional } from '../plan/repairs.js';
import { OBJECTS, Type } from '../plan/types.js';
import { Draw } from '../random.js';
import { type Builder, buildLeaf, soleBuilder } from './leaf.js';
import { isNullDrawn, listedBuilder, listedValuesOf, pickListed, pickSample } from './listed.js';
import { throughPipe } from './pipe.js';
import type { Place } from './place.js';
import { Failure, Halt, isLean, moreTelling, type Run } from './run.js';

const NONE: readonly never[] = [];
const MOST_RETRIES = 300;

const EFFORT_PER_VALUE = 40;

/** Makes the value at a place, or returns a `Failure`. */
export function make(plan: Plan, place: Place, run: Run): unknown {
  const before = run.values++;
  if (before >= run.settings.maxValues) throw new Halt('values', place);
  const direct = place.rules.length === 0 && run.settings.generators.length === 0 && directOf(plan);
  if (direct) {
    run.effort++;
    const built = direct(plan, place, run);
    if (built instanceof Failure) run.values = before;
    return built;
  }
  let value = place.rules.length > 0 ? askOverrides(plan, place, run) : UNANSWERED;
  if (value === UNANSWERED && run.settings.generators.length > 0) {
    value = askGenerators(plan.nodes[0], plan, place, run);
  }
  if (value === UNANSWERED) value = pickSample(defaultsOf(plan), Draw.default, place, run);
  if (value === UNANSWERED) value = solve(plan, place, run, NONE);
  if (value instanceof Failure) run.values = before;
  else mark(plan, place, run);
  return value;
}

/** The builder that `solve` would end at, for the many plans that hold nothing else to consider. */
const directOf = perPlan((plan: Plan): Builder | false => {
  if (plan.unions.length + plan.pipes.length + plan.checks.length > 0) return false;
  const others = [defaultsOf, examplesOf, preferencesOf, annotatedRoles];
  if (others.some((listOf) => listOf(plan).length > 0)) return false;
  const listed = listedValuesOf(plan);
  return listed ? listedBuilder(listed) : soleBuilder(plan);
});

const defaultsOf = perPlan((plan: Plan): unknown[] =>
  plan.nodes
    .flatMap((node) => defaultOf(node) ?? [])
    .map(({ value }) => value)
    .filter((value) => acceptedByAll(plan.nodes, value)),
);

/** `repaired` lists the checks that the plan has already been narrowed for. */
function solve(plan: Plan, place: Place, run: Run, repaired: readonly Node[]): unknown {
  if (++run.effort > EFFORT_PER_VALUE * run.values) throw new Halt('effort', place);
  if (plan.types === 0) return new Failure(place, 'no type of value meets all of its rules');
  const direct = run.settings.generators.length === 0 && directOf(plan);
  if (direct) return direct(plan, place, run);
  for (const preference of preferencesOf(plan)) {
    if (repaired.includes(preference)) continue;
    const value = solve(and(plan, preference), place, run, repaired);
    const isUnmet = value instanceof Failure && value.kind !== 'deep';
    return isUnmet ? solve(plan, place, run, [...repaired, preference]) : value;
  }
  const listed = listedValuesOf(plan);
  if (!listed) {
    if (plan.unions.length > 0) return solveUnion(plan, place, run, repaired);
    if (plan.pipes.length > 0) {
      return throughPipe(plan, place, (next, at) => solve(next, at, run, repaired));
    }
  }
  if (run.settings.generators.length > 0) {
    const node = plan.atoms.find((atom) => atom.kind !== 'any');
    const value = node === plan.nodes[0] ? UNANSWERED : askGenerators(node, plan, place, run);
    if (value !== UNANSWERED) return value;
  }
  const example = pickSample(examplesOf(plan), Draw.example, place, run);
  if (example !== UNANSWERED) return example;
  if (listed) return pickListed(listed, place, run);
  return plan.checks.length > 0 ? settle(plan, place, run, repaired) : buildLeaf(plan, place, run);
}

const examplesOf = perPlan((plan: Plan): unknown[] =>
  [...new Set([...plan.met, ...plan.atoms])]
    .flatMap(({ annotations }) => [
      ...(Array.isArray(annotations?.examples) ? annotations.examples : []),
      ...(annotations?.example === undefined ? [] : [annotations.example]),
    ])
    .filter((value) => acceptedByAll(plan.nodes, value)),
);

/** The indexes of a union's members, by the kind of value that they give. */
type Members = Readonly<Record<'nullish' | 'others' | 'nested' | 'flat', readonly number[]>>;

const membersOf = memoize((union: UnionNode): Members => {
  const plans = union.members.map(planOf);
  const where = (test: (plan: Plan) => boolean): number[] =>
    plans.flatMap((plan, index) => (test(plan) ? [index] : []));
  return {
    nullish: where(isNullish),
    others: where((plan) => !isNullish(plan)),
    nested: where((plan) => (plan.types & (OBJECTS | Type.array)) !== 0),
    flat: where((plan) => !isNullish(plan) && !(plan.types & (OBJECTS | Type.array))),
  };
});

/** The groups of members to try, in order. Each is tried from a random member onward. */
function groupsOf(members: Members, place: Place, run: Run): (readonly number[])[] {
  const { nullish, others, flat, nested } = members;
  // A whole document that is just `null` makes a poor mock.
  const isDocument =
    place.level === 0 && flat.length === 0 && run.settings.probabilities.null === undefined;
  if (nullish.length > 0 && !isDocument && isNullDrawn(place, run)) return [nullish, others];
  return isLean(place, run) && !place.isWild ? [flat, nested, nullish] : [others, nullish];
}

/** Members by how many of the rules' paths they have, the most first. */
function groupsByRules(union: UnionNode, groups: (readonly number[])[], place: Place): number[][] {
  const paths = place.rules.filter(isDemand).map((rule) => rule.steps.slice(place.level));
  const scores = union.members.map(
    (member) => paths.filter((path) => hasPath(member, path)).length,
  );
  return [...new Set(scores)]
    .sort((one, other) => other - one)
    .flatMap((score) => groups.map((group) => group.filter((index) => scores[index] === score)));
}

function solveUnion(plan: Plan, place: Place, run: Run, repaired: readonly Node[]): unknown {
  const union = plan.unions[0] as UnionNode;
  const { members, draw, plans } = choiceOf(plan);
  const groups = groupsOf(members, place, run);
  const fraction = place.random(draw).next();
  const before = run.values;
  let failure: Failure | undefined;
  for (const group of place.rules.length > 0 ? groupsByRules(union, groups, place) : groups) {
    const first = Math.floor(fraction * group.length);
    for (let step = 0; step < group.length; step++) {
      const index = group[(first + step) % group.length] as number;
      const member = plans[index] ?? chooseMember(plan, index);
      if (isCached(plan)) plans[index] = member;
      // Null is no way round a value of the user's that does not fit.
      if (failure?.kind === 'supplied' && isNullish(member)) continue;
      const value = solve(member, place, run, repaired);
      if (!(value instanceof Failure)) return value;
      failure = moreTelling(failure, value);
      run.values = before;
    }
  }
  return failure ?? new Failure(place, 'its union has no member');
}

/** Each real choice at a place has its own draw, and making a value nullable does not shift them. */
function drawOf(plan: Plan): number {
  const made = [...plan.met].filter(
    (node) =>
      node.kind === 'union' && !plan.unions.includes(node) && membersOf(node).others.length > 1,
  );
  return Draw.member - made.length;
}

/** All that the choice of a member of the first union needs, behind one look-up. */
const choiceOf = perPlan((plan: Plan) => ({
  members: membersOf(plan.unions[0] as UnionNode),
  draw: drawOf(plan),
  plans: [] as Plan[],
}));

/**
 * Builds a value, and then looks at the checks that could not be built to. The first that fails
 * narrows the plan, and the value is built again: since randomness comes from paths, only what the
 * repair touches changes. A check that offers no repair, such as user code, gets other candidates.
 */
function settle(plan: Plan, place: Place, run: Run, repaired: readonly Node[]): unknown {
  const before = run.values;
  let failure: Failure | undefined;
  for (let count = 0; count < MOST_RETRIES; count++) {
    const at = place.retry(count);
    const marks = run.marks.length;
    run.values = before;
    if (++run.effort > EFFORT_PER_VALUE * before) throw new Halt('effort', place);
    const value = buildLeaf(plan, at, run);
    const isBuilt = !(value instanceof Failure);
    if (isBuilt && run.marks.length > marks) link(value, run.marks.slice(marks));
    // The innermost is last, and an outer check fails whenever one inside it does.
    const check =
      (isBuilt ? plan.checks.findLast((node) => !accepts(node, value)) : undefined) ??
      unsettledConditional(plan, repaired, isBuilt ? value : undefined, run.settings.mode);
    if (!check) {
      if (isBuilt || count === 0) return value;
      continue;
    }
    const repairs = repaired.includes(check)
      ? NONE
      : repairsOf(check, value, at.random(Draw.repair));
    failure = isBuilt ? new Failure(place, describeCheck(check, value)) : value;
    run.lastFailure = failure;
    for (const repair of repairs) {
      run.values = before;
      const better = solve(and(plan, repair), at, run, [...repaired, check]);
      if (!(better instanceof Failure)) return better;
      failure = moreTelling(failure, better);
    }
    if (repairs.length > 0) break;
  }
  return failure;
}
