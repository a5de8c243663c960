import type { Node } from '@plainspec/core';
import { Type } from '@plainspec/core/internal';
import { follow, type PathStep } from '../control/spec-paths.js';
import { perPlan } from '../plan/memo.js';
import { accepts, describingNodes } from '../plan/nodes.js';
import { chooseMember, type Plan } from '../plan/plan.js';
import { tagsOf } from '../plan/tags.js';
import { childrenOf, holdsFactory, isPartial, type Layer } from './layers.js';

/** Unions multiply in an intersection. Past this many members, the rest are left to the solver. */
const MOST_MEMBERS = 200;
/** How far into a change to look for what tells members apart. */
const MOST_LEVELS = 6;

/** The plans that a plan comes to once a member of each of its unions is chosen. */
const membersOf = perPlan((plan: Plan): Plan[] => {
  let members = [plan];
  while (members.length < MOST_MEMBERS && members.some(({ unions }) => unions.length > 0)) {
    members = members
      .flatMap(
        (member) => member.unions[0]?.members.map((_, at) => chooseMember(member, at)) ?? [member],
      )
      .filter(({ types }) => types !== 0);
  }
  return members;
});

/** The nodes that describe a member. Its `nodes` would still hold the whole union. */
const ownNodesOf = perPlan(({ atoms, unions, pipes, checks }: Plan): Node[] => [
  ...atoms,
  ...unions,
  ...pipes.filter(() => atoms.every(({ kind }) => kind === 'any')),
  ...checks.flatMap((check): Node[] => {
    if (check.kind === 'unevaluated') return [{ ...check, inner: { kind: 'never' } }];
    return check.kind === 'conditional' ? [check] : [];
  }),
]);

export const membersOfType = (plan: Plan, type: 'object' | 'array'): Plan[] =>
  membersOf(plan).filter(({ types }) => types & Type[type]);

/** Whether the spec speaks of such a value here, rather than merely letting it through. */
export const describes = ({ nodes }: Plan, kind: Node['kind']): boolean =>
  nodes.some((node) => [...describingNodes(node)].some((part) => part.kind === kind));

/** What a layer, or an override among the options, asks of one key. */
export interface Claim {
  readonly steps: readonly PathStep[];
  readonly layer: Layer;
}

/** Whether a layer may hold for a value of these nodes. What is yet to be computed may. */
function mayHold(nodes: readonly Node[], layer: Layer, level: number): boolean {
  if (layer.value === undefined) return true;
  if (nodes.length === 0) return false;
  if (typeof layer.value === 'function' || level > MOST_LEVELS) return true;
  if (!isPartial(layer))
    return holdsFactory(layer.value) || nodes.some((node) => accepts(node, layer.value));
  return childrenOf(layer).every(([key, child]) => mayHold(follow(nodes, key), child, level + 1));
}

const nodesAt = (member: Plan, { steps }: Claim): Node[] =>
  steps.reduce(follow, ownNodesOf(member));

/** Whether the claim gives a tag the value by which a discriminator names the member. */
const isNamedBy = ({ steps, layer }: Claim, member: Plan): boolean =>
  tagsOf(member).some(({ key, values }) => key === steps[0] && values.includes(layer.value));

export interface Choice {
  readonly members: readonly Plan[];
  /** Claims on members that later claims have ruled out. */
  readonly overruled: ReadonlySet<Claim>;
  /** A claim that no member has together with the others of its group. */
  readonly clash?: Claim;
}

/** Narrows the members by each group of claims, from the last group to the first. */
export function chooseMembers(all: readonly Plan[], groups: readonly (readonly Claim[])[]): Choice {
  const overruled = new Set<Claim>();
  let members = all;
  for (const group of all.length > 1 ? groups.toReversed() : []) {
    const allowed = members;
    for (const claim of group) {
      const fits = (member: Plan): boolean => mayHold(nodesAt(member, claim), claim.layer, 0);
      const fitting = members.filter(fits);
      const named = fitting.filter((member) => isNamedBy(claim, member));
      if (fitting.length > 0) members = named.length > 0 ? named : fitting;
      else if (allowed !== all && !allowed.some(fits) && all.some(fits)) overruled.add(claim);
      else {
        // The members that have the key will say what is wrong with its value.
        members = members.filter((member) => nodesAt(member, claim).length > 0);
        if (members.length === 0) return { members, overruled, clash: claim };
      }
    }
  }
  return { members, overruled };
}
