import type { ConditionalNode, Node } from '@plainspec/core';
import { type RuleName, typeOf } from '@plainspec/core/internal';
import { HARMLESS_LENGTH, mayBacktrack } from '@plainspec/logic';
import type { Spot } from '../construct/spot.js';
import { keysOf } from '../control/spec-paths.js';
import { breachesOf } from '../plan/breaches.js';
import { acceptedByAll, accepts, allOf, not } from '../plan/nodes.js';
import { and, atomsOf, chooseMember, type Plan, planOf, withoutPipe } from '../plan/plan.js';
import { ALL_BUILDABLE, buildableAs } from '../plan/types.js';
import { fieldFaults, partFaults } from './parts.js';
import { misspellings, wrongTypes } from './spoil.js';
import { breaking, fitting, type Walk } from './walk.js';

/** A shared definition can appear at more paths than could ever be listed. */
const MOST_VISITS = 6;
/** Unions side by side multiply, so only this many at once leave the value's own member. */
const MOST_OTHER_MEMBERS = 1;
const MOST_OVERLAPS = 8;
const MOST_LEVELS = 100;

/** Breaches that `partFaults` makes, by changing the valid value. */
const BY_PARTS = new Set<RuleName>([
  'required',
  'fields',
  'items',
  'prefixItems',
  'values',
  'keys',
  'uniqueItems',
]);

/** The nodes of a plan that bear on a value's type, one by one. */
const judgesOfType = (plan: Plan, value: unknown): Node[] => [
  ...plan.atoms.filter((atom) => buildableAs(atom) & typeOf(value)),
  ...plan.checks.filter(({ kind }) => kind === 'not' || kind === 'conditional'),
];

/** Values for one spot that each break one rule there or further in. Some may turn out valid. */
export function* faultsOf(plan: Plan, spot: Spot, value: unknown, walk: Walk): Generator<unknown> {
  if (spot.level > MOST_LEVELS) return;
  const isRefused = (other: unknown): boolean => !acceptedByAll(plan.nodes, other);
  yield* wrongTypes(value).filter(isRefused).slice(0, 1);
  if (isRefused(null)) yield null;
  yield* branchFaults(plan, spot, value, walk, 0);
}

function* branchFaults(
  plan: Plan,
  spot: Spot,
  value: unknown,
  walk: Walk,
  otherMembers: number,
): Generator<unknown> {
  if (plan.types === 0) return;
  const [union] = plan.unions;
  const [pipe] = plan.pipes;
  if (union) {
    const overlaps = breachesOf(union).filter(({ keyword }) => keyword === 'exclusive');
    for (const { node } of overlaps.slice(0, MOST_OVERLAPS)) {
      const values = breaking(node, judgesOfType(plan, value), spot, walk);
      yield* values;
      if (values.length > 0) break;
    }
    const own = Math.max(
      0,
      union.members.findIndex((member) => accepts(member, value)),
    );
    for (const index of union.members.keys()) {
      if (index !== own && otherMembers >= MOST_OTHER_MEMBERS) continue;
      const isOtherMember = index !== own && plan.unions.length > 1;
      yield* branchFaults(
        chooseMember(plan, index),
        spot,
        value,
        walk,
        otherMembers + Number(isOtherMember),
      );
    }
  } else if (pipe) {
    yield* branchFaults(withoutPipe(plan), spot, value, walk, otherMembers);
    yield* branchFaults(planOf(pipe.next), spot, value, walk, otherMembers);
  } else {
    // Without a type, each keyword waits for a value of its own.
    const kinds =
      plan.types === ALL_BUILDABLE ? plan.atoms.filter(({ kind }) => kind !== 'any') : [];
    const typed = [...new Set(kinds.map(({ kind }) => kind))].map((kind) =>
      and(plan, { kind, fields: [] } as Node),
    );
    for (const leaf of typed.length > 0 ? typed : [plan]) {
      for (const base of fitting(leaf, spot, value, walk))
        yield* leafFaults(leaf, spot, base, walk);
    }
  }
}

/** Counts a visit to a container, and says whether its rules are still worth going through. */
function visit(plan: Plan, spot: Spot, { visits }: Walk): boolean {
  const fewest = Math.min(...plan.atoms.map((atom) => visits.get(atom) ?? 0));
  for (const atom of plan.atoms) visits.set(atom, (visits.get(atom) ?? 0) + 1);
  spot.definitions = plan.definitions;
  for (let outer = spot.parent; outer; outer = outer.parent) {
    const { definitions } = outer;
    if (plan.definitions.some((definition) => definitions?.includes(definition))) return fewest < 1;
  }
  return fewest < MOST_VISITS;
}

function* leafFaults(plan: Plan, spot: Spot, base: unknown, walk: Walk): Generator<unknown> {
  if (typeof base === 'object' && base !== null && !(base instanceof Date)) {
    if (!visit(plan, spot, walk)) return;
    yield* partFaults(plan, spot, base, walk);
  }
  const judges = judgesOfType(plan, base);
  const others = (judge: Node): Node[] => judges.filter((other) => other !== judge);
  // The first near miss for a rule is kept: a slip in a word, but a number just past its limit.
  if (typeof base === 'string') {
    const isSlowToRefuse = atomsOf(plan, 'string').some(({ patterns }) =>
      patterns?.some(mayBacktrack),
    );
    yield* misspellings(isSlowToRefuse ? base.slice(0, HARMLESS_LENGTH) : base);
  }
  for (const atom of plan.atoms.filter((node) => judges.includes(node))) {
    if (atom.kind === 'enum' && (typeof base === 'string' || typeof base === 'number')) {
      yield* breaking(allOf({ kind: typeof base } as Node, not(atom)), others(atom), spot, walk);
    }
    for (const { keyword, node } of breachesOf(atom)) {
      if (BY_PARTS.has(keyword)) continue;
      const relaxed = { ...atom, [keyword]: undefined, default: undefined } as Node;
      yield* breaking(node, [relaxed, ...others(atom)], spot, walk);
    }
  }
  if (typeof base !== 'string') yield* misspellings(base);
  for (const check of plan.checks) {
    if (check.kind === 'not') yield* breaking(check.inner, others(check), spot, walk);
    else if (check.kind === 'conditional') yield* conditionalFaults(check, plan, spot, base, walk);
    else if (check.kind === 'unevaluated') {
      for (const { node } of breachesOf(check).slice(1))
        yield* breaking(node, [check.inner], spot, walk);
    } else if (check.kind === 'refine' || check.kind === 'transform') {
      yield* breaking(not(check), [check.inner], spot, walk);
    }
  }
}

function* conditionalFaults(
  check: ConditionalNode,
  plan: Plan,
  spot: Spot,
  base: unknown,
  walk: Walk,
): Generator<unknown> {
  const others = judgesOfType(plan, base).filter((judge) => judge !== check);
  for (const [condition, branch] of [
    [check.if, check.then],
    [not(check.if), check.else],
  ] as const) {
    if (!branch) continue;
    const taken = and(plan, allOf(condition, branch));
    for (const value of fitting(taken, spot, base, walk)) {
      yield* fieldFaults(taken, spot, value, walk, keysOf([branch]));
    }
    const breaches = planOf(branch)
      .atoms.flatMap(breachesOf)
      .filter(({ keyword }) => keyword !== 'fields');
    for (const breach of [not(branch), ...breaches.map(({ node }) => node)]) {
      yield* breaking(allOf(condition, breach), others, spot, walk);
    }
  }
}
