import type { Node } from '@plainspec/core';
import { fromRoot } from '../control/async-step.js';
import { Draw } from '../control/random.js';
import { conventionsOf } from '../plan/conventions.js';
import { typesToBuild } from '../plan/json.js';
import { perPlan } from '../plan/memo.js';
import { accepts } from '../plan/nodes.js';
import { and, chooseMember, isCached, isNullish, type Plan } from '../plan/plan.js';
import { preferencesOf } from '../plan/preferences.js';
import { choiceOf, groupsToTry } from './choice.js';
import { conforming, openConventions } from './conform.js';
import { type Builder, buildLeaf, soleBuilder } from './leaf.js';
import { listedBuilder, listedValuesOf, pickListed } from './listed.js';
import { candidateOf } from './mends.js';
import { throughPipe } from './pipe.js';
import { annotatedRoles, link, mark } from './relations.js';
import { describeCheck, repairsOf, unsettledConditional } from './repairs.js';
import { defaultsOf, examplesOf, sampleFor } from './samples.js';
import type { Spot } from './spot.js';
import { askGenerators, askOverrides, UNANSWERED } from './supply.js';
import { isHelped } from './tied.js';
import { EFFORT_PER_VALUE, Failure, Halt, moreTelling, type Trial } from './trial.js';

const NONE: readonly never[] = [];
const MOST_RETRIES = 300;
/** How long to look for a candidate that needs no mends, once there is one that passes with them. */
const AFTER_RESCUE = { retries: 20, effort: 5000 };

/** Makes the value at a spot, or returns a `Failure`. */
export function make(plan: Plan, spot: Spot, trial: Trial): unknown {
  try {
    return chooseValue(plan, spot, trial);
  } catch (error) {
    throw fromRoot(spot.path, error);
  }
}

function chooseValue(plan: Plan, spot: Spot, trial: Trial): unknown {
  const before = trial.values++;
  if (before >= trial.settings.maxValues) throw new Halt('values', spot);
  const direct =
    spot.directives.length === 0 && trial.settings.generators.length === 0 && directOf(plan);
  if (direct) {
    trial.effort++;
    const built = direct(plan, spot, trial);
    if (built instanceof Failure) trial.values = before;
    return built;
  }
  let value = spot.directives.length > 0 ? askOverrides(plan, spot, trial) : UNANSWERED;
  if (value === UNANSWERED && trial.settings.generators.length > 0) {
    value = askGenerators(plan.nodes[0], plan, spot, trial);
  }
  if (value === UNANSWERED) value = sampleFor(plan, Draw.default, spot, trial);
  if (value === UNANSWERED) value = solve(plan, spot, trial, NONE);
  if (value instanceof Failure) trial.values = before;
  else mark(plan, spot, trial);
  return value;
}

/** The builder that `solve` would end at, for the many plans that hold nothing else to consider. */
const directOf = perPlan((plan: Plan): Builder | false => {
  if (plan.unions.length + plan.pipes.length + plan.checks.length > 0) return false;
  const others = [defaultsOf, examplesOf, preferencesOf, conventionsOf, annotatedRoles];
  if (others.some((listOf) => listOf(plan).length > 0)) return false;
  const listed = listedValuesOf(plan);
  return listed ? listedBuilder(listed) : soleBuilder(plan);
});

/** `repaired` lists the checks, preferences and conventions that have already been dealt with. */
function solve(plan: Plan, spot: Spot, trial: Trial, repaired: readonly Node[]): unknown {
  if (++trial.effort > EFFORT_PER_VALUE * trial.values) throw new Halt('effort', spot);
  if (typesToBuild(plan) === 0) return new Failure(spot, 'no type of value meets all of its rules');
  const direct = trial.settings.generators.length === 0 && directOf(plan);
  if (direct) return direct(plan, spot, trial);
  for (const preference of preferencesOf(plan)) {
    if (repaired.includes(preference)) continue;
    const value = solve(and(plan, preference), spot, trial, repaired);
    const isUnmet = value instanceof Failure && value.kind !== 'deep';
    return isUnmet ? solve(plan, spot, trial, [...repaired, preference]) : value;
  }
  const conventions = openConventions(plan, trial, repaired);
  if (conventions.length > 0) {
    const settled = [...repaired, ...conventions];
    return conforming(conventions, plan, spot, trial, (next) => solve(next, spot, trial, settled));
  }
  const listed = listedValuesOf(plan);
  if (!listed) {
    if (plan.unions.length > 0) return solveUnion(plan, spot, trial, repaired);
    if (plan.pipes.length > 0) {
      return throughPipe(plan, spot, (next, at) => solve(next, at, trial, repaired));
    }
  }
  if (trial.settings.generators.length > 0) {
    const node = plan.atoms.find((atom) => atom.kind !== 'any');
    const value = node === plan.nodes[0] ? UNANSWERED : askGenerators(node, plan, spot, trial);
    if (value !== UNANSWERED) return value;
  }
  const example = sampleFor(plan, Draw.example, spot, trial);
  if (example !== UNANSWERED) return example;
  if (listed) return pickListed(listed, spot, trial);
  return plan.checks.length > 0
    ? settle(plan, spot, trial, repaired)
    : buildLeaf(plan, spot, trial);
}

export function solveUnion(
  plan: Plan,
  spot: Spot,
  trial: Trial,
  repaired: readonly Node[],
): unknown {
  const { draw, plans } = choiceOf(plan);
  const fraction = spot.random(draw).next();
  const before = trial.values;
  let failure: Failure | undefined;
  for (const group of groupsToTry(plan, spot, trial)) {
    const first = Math.floor(fraction * group.length);
    for (let step = 0; step < group.length; step++) {
      const index = group[(first + step) % group.length] as number;
      const member = plans[index] ?? chooseMember(plan, index);
      if (isCached(plan)) plans[index] = member;
      // Null is no way round a value of the user's that does not fit.
      if (failure?.kind === 'supplied' && isNullish(member)) continue;
      const value = solve(member, spot, trial, repaired);
      if (!(value instanceof Failure)) return value;
      failure = moreTelling(failure, value);
      trial.values = before;
    }
  }
  return failure ?? new Failure(spot, 'its union has no member');
}

/**
 * Builds a value, and then looks at the checks that could not be built to. The first that fails
 * narrows the plan, and the value is built again: since randomness comes from paths, only what the
 * repair touches changes. A check that offers no repair, such as user code, gets other candidates.
 */
function settle(plan: Plan, spot: Spot, trial: Trial, repaired: readonly Node[]): unknown {
  const before = trial.values;
  const isOpaque = plan.checks.some(({ kind }) => kind === 'refine');
  const mostEffort = trial.effort + AFTER_RESCUE.effort;
  let failure: Failure | undefined;
  let rescued: { value: unknown; values: number } | undefined;
  for (let count = 0; count < MOST_RETRIES; count++) {
    if (rescued && (count > AFTER_RESCUE.retries || trial.effort > mostEffort)) break;
    const at = spot.retry(count);
    const marks = trial.marks.length;
    trial.values = before;
    if (++trial.effort > EFFORT_PER_VALUE * before) throw new Halt('effort', spot);
    const build = (): unknown => buildLeaf(plan, at, trial);
    const { value, isRescued } = isOpaque ? candidateOf(plan, trial, build) : { value: build() };
    if (isRescued && !isHelped(at)) {
      rescued ??= { value, values: trial.values };
      continue;
    }
    const isBuilt = !(value instanceof Failure);
    if (isBuilt && trial.marks.length > marks) link(value, trial.marks.slice(marks));
    // The innermost is last, and an outer check fails whenever one inside it does.
    const check =
      (isBuilt ? plan.checks.findLast((node) => !accepts(node, value)) : undefined) ??
      unsettledConditional(plan, repaired, isBuilt ? value : undefined, trial.settings.mode);
    if (!check) {
      // What is found by exploring is gibberish.
      if (isBuilt && rescued && at.isExploring) break;
      if (isBuilt || count === 0) return value;
      continue;
    }
    const repairs = repaired.includes(check)
      ? NONE
      : repairsOf(check, value, at.random(Draw.repair));
    failure = isBuilt ? new Failure(spot, describeCheck(check, value)) : value;
    trial.lastFailure = failure;
    for (const repair of repairs) {
      trial.values = before;
      const better = solve(and(plan, repair), at, trial, [...repaired, check]);
      if (!(better instanceof Failure)) return better;
      failure = moreTelling(failure, better);
    }
    if (repairs.length > 0) break;
  }
  if (!rescued) return failure;
  trial.values = rescued.values;
  return rescued.value;
}
