import type { ArrayNode, Node } from '@plainspec/core';
import { copyValue, type Handled } from '@plainspec/core/internal';
import { demandedLength } from '../control/directives.js';
import { perPlan } from '../plan/memo.js';
import { accepts, describingNodes, not } from '../plan/nodes.js';
import { and, atomsOf, type Plan, planOfAll } from '../plan/plan.js';
import { BUILDABLE_OBJECTS } from '../plan/types.js';
import { makeDistinct, Taken, triesAmong } from './distinct.js';
import { chooseSize } from './size.js';
import type { Spot } from './spot.js';
import { Failure, moreTelling, spendExtra, type Trial } from './trial.js';

interface Quota {
  readonly atom: ArrayNode;
  readonly node: Node;
  readonly min: number;
  readonly max: number;
}

interface ArrayShape {
  readonly atoms: readonly ArrayNode[];
  readonly min: number;
  readonly max: number;
  readonly prefixLength: number;
  readonly isUnique: boolean;
  readonly needsRepeat: boolean;
  readonly quotas: readonly Quota[];
  /** It has one rule for all items, limits on their number that can be met, and no other. */
  readonly isPlain: boolean;
  /** By index, up to the first that is past every prefix. */
  readonly items: Plan[];
}

export const shapeOf = perPlan((plan: Plan): ArrayShape => {
  const atoms = atomsOf(plan, 'array');
  const quotas = atoms.flatMap((atom) => {
    atom satisfies Handled<
      | 'prefixItems'
      | 'items'
      | 'minItems'
      | 'maxItems'
      | 'uniqueItems'
      | 'contains'
      | 'minContains'
      | 'maxContains'
    >;
    const { contains: node, minContains: min = 1, maxContains: max = Infinity } = atom;
    return node ? [{ atom, node, min, max }] : [];
  });
  const shape = {
    atoms,
    min: Math.max(0, ...atoms.map((atom) => atom.minItems ?? 0), ...quotas.map(({ min }) => min)),
    max: Math.min(...atoms.map((atom) => atom.maxItems ?? Infinity)),
    prefixLength: Math.max(0, ...atoms.map((atom) => atom.prefixItems?.length ?? 0)),
    isUnique: atoms.some((atom) => atom.uniqueItems),
    needsRepeat: plan.checks.some(
      (check) =>
        check.kind === 'not' &&
        check.inner.kind === 'array' &&
        check.inner.uniqueItems &&
        !check.inner.items,
    ),
    quotas,
    items: [],
  };
  const isTied = shape.prefixLength > 0 || shape.isUnique || shape.needsRepeat || quotas.length > 0;
  return { ...shape, isPlain: !isTied && shape.min <= shape.max };
});

/** The plan of the item at an index, which is to count towards the quotas in `serving`. */
export function itemPlan(plan: Plan, index: number, serving: readonly Quota[] = []): Plan {
  const { atoms, items, prefixLength } = shapeOf(plan);
  const slot = Math.min(index, prefixLength);
  if (serving.length === 0 && items[slot]) return items[slot];
  const judgeOf = (atom: ArrayNode): Node | undefined => atom.prefixItems?.[index] ?? atom.items;
  const nodes = [
    ...atoms.flatMap((atom) => judgeOf(atom) ?? []),
    ...serving.map(({ node }) => node),
  ];
  for (const check of plan.checks) {
    if (check.kind !== 'unevaluated' || !check.items) continue;
    const inside = describingNodes(check.inner);
    const isEvaluated =
      atoms.some((atom) => inside.has(atom) && judgeOf(atom)) ||
      serving.some(({ atom }) => inside.has(atom)) ||
      plan.checks.some((other) => inside.has(other) && other.kind === 'unevaluated' && other.items);
    if (!isEvaluated) nodes.push(check.items);
  }
  const item = planOfAll(nodes);
  if (serving.length === 0) items[slot] = item;
  return item;
}

/** The plans to try for an item: towards every open quota at once, towards each, towards none. */
export function plansFor(plan: Plan, index: number, counts: readonly number[]): Plan[] {
  const { quotas } = shapeOf(plan);
  if (quotas.length === 0) return [itemPlan(plan, index)];
  const open = quotas.filter((quota, at) => (counts[at] as number) < quota.min);
  const full = quotas.filter((quota, at) => (counts[at] as number) >= quota.max);
  const choices = [...(open.length > 1 ? [open] : []), ...open.map((quota) => [quota]), []];
  return choices.map((serving) =>
    full.reduce((item, { node }) => and(item, not(node)), itemPlan(plan, index, serving)),
  );
}

/** Repeats look wrong in any list of words or ids, so they are avoided while that comes easily. */
const avoidsRepeatsAt = (spot: Spot, first: Plan): boolean =>
  !spot.isExploring && first.types !== BUILDABLE_OBJECTS;

/** For an item that had better not repeat another, but may. */
const TRIES = 3;

/** An array whose items all have one plan, and that no rule or option ties together. */
function buildPlainArray(each: Plan, { min, max }: ArrayShape, spot: Spot, trial: Trial): unknown {
  const length = chooseSize(min, max, spot, trial);
  const items: unknown[] = [];
  let taken = avoidsRepeatsAt(spot, each) ? new Taken() : undefined;
  spot.container = items;
  spot.ids = undefined;
  for (let index = 0; index < length; index++) {
    const at = spot.item(index);
    const item = taken ? makeDistinct(each, at, trial, taken, TRIES) : trial.make(each, at, trial);
    if (item instanceof Failure) return index < min || item.kind === 'supplied' ? item : items;
    if (index >= min) spendExtra(spot, trial);
    if (typeof item === 'object' || taken?.has(item)) taken = undefined;
    taken?.add(item);
    items.push(item);
  }
  return items;
}

export function buildArray(plan: Plan, spot: Spot, trial: Trial): unknown {
  const shape = shapeOf(plan);
  return shape.isPlain && spot.directives.length === 0
    ? buildPlainArray(shape.items[0] ?? itemPlan(plan, 0), shape, spot, trial)
    : buildAnyArray(plan, shape, spot, trial);
}

function buildAnyArray(plan: Plan, shape: ArrayShape, spot: Spot, trial: Trial): unknown {
  const { max, quotas, isUnique, prefixLength } = shape;

  const min = Math.max(shape.min, Math.min(max, demandedLength(spot.directives, spot.level)));
  if (min > max || quotas.some((quota) => quota.min > quota.max)) {
    return new Failure(spot, 'its limits on the number of items contradict each other');
  }
  let length = chooseSize(min, max, spot, trial);
  if (length > min && !spot.isExploring) length = Math.min(max, Math.max(length, prefixLength));
  const longest = quotas.reduce((sum, quota) => sum + quota.min, length + prefixLength);
  const counts = quotas.map(() => 0);
  const isShort = (): boolean =>
    quotas.length > 0 && quotas.some((quota, at) => (counts[at] as number) < quota.min);
  const items: unknown[] = [];
  const taken = new Taken();
  let avoidsRepeats = avoidsRepeatsAt(spot, itemPlan(plan, 0));
  spot.container = items;
  spot.ids = undefined;
  for (let index = 0; index < length || (index < Math.min(max, longest) && isShort()); index++) {
    const isNeeded = index < min || isShort();
    let tries = avoidsRepeats ? TRIES : 1;
    if (isUnique) tries = triesAmong(index);
    let item: unknown;
    let failure: Failure | undefined;
    for (const candidate of plansFor(plan, index, counts)) {
      const at = spot.item(index);
      item =
        tries > 1
          ? makeDistinct(candidate, at, trial, taken, tries)
          : trial.make(candidate, at, trial);
      if (isUnique && !(item instanceof Failure) && taken.has(item)) {
        const isSupplied = at.directives.some(
          ({ kind, steps }) => kind === 'override' && steps.length === at.level,
        );
        const reason = `its items must be unique, and only ${index} different ones were found`;
        item = new Failure(spot, reason, isSupplied && isNeeded ? 'supplied' : 'unmet');
      }
      if (!(item instanceof Failure)) break;
      failure = moreTelling(failure, item);
      item = failure;
    }
    if (item instanceof Failure) {
      if (isNeeded || item.kind === 'supplied') return item;
      break;
    }
    if (!isNeeded) spendExtra(spot, trial);
    if (shape.needsRepeat && index === length - 1 && index > 0) {
      if (accepts(shape.atoms[0] as Node, [...items, items[0]])) item = copyValue(items[0]);
    }
    if (isUnique || (avoidsRepeats && typeof item !== 'object' && !taken.has(item)))
      taken.add(item);
    else avoidsRepeats = false;
    for (let at = 0; at < quotas.length; at++) {
      if (accepts((quotas[at] as Quota).node, item)) counts[at] = (counts[at] as number) + 1;
    }
    items.push(item);
  }
  return isShort() ? new Failure(spot, 'it has no room for the items that it must contain') : items;
}
