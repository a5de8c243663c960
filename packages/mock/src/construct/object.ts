import { setKey } from '@plainspec/core/internal';
import { demandedKeys, isDemand } from '../control/directives.js';
import { Draw } from '../control/random.js';
import { ANY_KEY } from '../control/spec-paths.js';
import { and, type Plan, planOfAll } from '../plan/plan.js';
import type { Tie } from '../realism/ties/tie.js';
import { topicAt } from '../realism/topics.js';
import { makeDistinct, triesAmong } from './distinct.js';
import { inOrder } from './ends.js';
import { makeId } from './ids.js';
import {
  keyPlansOf,
  type ObjectShape,
  objectShapeOf,
  optionalSlot,
  type Slot,
  valuePlan,
} from './object-shape.js';
import { isAnnotatedId, isRelatedId } from './relations.js';
import { askedSize, chooseSize } from './size.js';
import type { Spot } from './spot.js';
import { suppliedShare } from './supplied-keys.js';
import { LEFT_OUT } from './supply.js';
import { tieFields } from './tied.js';
import { Failure, isMinimal, spendExtra, type Trial } from './trial.js';

/** How often an optional field is present, by level. It falls, or large schemas would give huge mocks. */
const PRESENCE = [0.8, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2];

/** An object under construction. */
interface Draft {
  readonly plan: Plan;
  readonly shape: ObjectShape;
  readonly spot: Spot;
  readonly trial: Trial;
  readonly object: Record<string, unknown>;
  /** The optional keys that it has, which may be taken out again. */
  readonly spare: string[];
  /** The keys that an override leaves out. */
  barred: Set<string> | undefined;
  count: number;
  readonly ties: readonly Tie[];
}

function presenceAt(spot: Spot, trial: Trial): number {
  const { mode, probabilities } = trial.settings;
  if (spot.isExploring) return 0.5;
  if (probabilities.optional !== undefined && spot.level < trial.reach)
    return probabilities.optional;
  if (isMinimal(spot, trial)) return 0;
  return mode === 'realistic' ? (PRESENCE[spot.level] ?? 0.1) : 1;
}

const isDrawn = (slot: Slot, at: Spot, presence: number): boolean =>
  at.random(Draw.presence).next() < (slot.isInherited ? Math.ceil(presence) : presence);

/** Works out what a slot keeps from one value to the next. */
function prepare(plan: Plan, slot: Slot, at: Spot): void {
  slot.plan ??= valuePlan(plan, slot.key);
  slot.isId ||= isAnnotatedId(slot.plan);
  slot.topic = topicAt(at);
}

function makeField(plan: Plan, slot: Slot, at: Spot, trial: Trial): unknown {
  const { topic } = slot;
  if (topic?.owner !== (at.owner ?? '') || topic.thing !== at.thing) prepare(plan, slot, at);
  at.topic = slot.topic;
  const field = slot.plan as Plan;
  const isId = slot.isId || (at.directives.length > 0 && isRelatedId(at));
  return isId ? makeId(field, at, trial) : trial.make(field, at, trial);
}

/** An object of fields that nothing ties together, which needs none of a draft's bookkeeping. */
function buildPlainObject(
  plan: Plan,
  { slots }: ObjectShape,
  spot: Spot,
  trial: Trial,
): Record<string, unknown> | Failure {
  const object = {};
  spot.container = object;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index] as Slot;
    const at = spot.field(slot.key, slot.label);
    if (!slot.isRequired && !isDrawn(slot, at, presenceAt(spot, trial))) continue;
    const value = makeField(plan, slot, at, trial);
    if (value instanceof Failure) {
      if (slot.isRequired || value.kind === 'supplied') return value;
      continue;
    }
    setKey(object, slot.key, value);
    if (!slot.isRequired) spendExtra(spot, trial);
  }
  return object;
}

function put(draft: Draft, slot: Slot, at: Spot): Failure | undefined {
  const { plan, object, trial } = draft;
  const mayBeSupplied =
    draft.ties.length > 0 &&
    (trial.settings.generators.length > 0 || at.directives.some(({ kind }) => kind === 'override'));
  // The user's function may work from the earlier fields, so it gets them as they will end up.
  const preview = mayBeSupplied ? tieFields(draft) : undefined;
  const value = makeField(plan, slot, at, trial);
  if (preview && !suppliedShare(object, slot.key)) preview.undo();
  if (value === LEFT_OUT) {
    draft.barred = new Set(draft.barred).add(slot.key);
    return new Failure(
      at,
      'it is given as undefined, but it is required',
      slot.isRequired ? 'supplied' : 'unmet',
    );
  }
  if (value instanceof Failure) return value;
  setKey(object, slot.key, inOrder(value, plan, at, trial));
  draft.count++;
  return undefined;
}

function remove(draft: Draft, key: string): void {
  if (!Object.hasOwn(draft.object, key)) return;
  delete draft.object[key];
  draft.count--;
}

function putFields(draft: Draft): Failure | undefined {
  const { shape, spot, trial } = draft;
  const presence = presenceAt(spot, trial);
  let { slots } = shape;
  if (spot.directives.length > 0) {
    const unlisted = demandedKeys(spot.directives, spot.level).filter(
      (key) => (shape.isRecord || shape.isExtensible) && !slots.some((slot) => slot.key === key),
    );
    slots = [...slots, ...unlisted.map((key) => optionalSlot(key))];
  }
  for (const slot of slots) {
    const at = spot.field(slot.key, slot.label);
    const isNamed =
      at.directives.length > 0 &&
      at.directives.some(
        (directive) => isDemand(directive) && directive.steps[spot.level] !== ANY_KEY,
      );
    const isFree = !slot.isRequired && !isNamed;
    if (isFree && !isDrawn(slot, at, presence)) continue;
    const failure = put(draft, slot, at);
    if (failure?.kind === 'supplied' || (failure && slot.isRequired)) return failure;
    if (isFree && !failure) {
      draft.spare.push(slot.key);
      spendExtra(spot, trial);
    }
  }
  return undefined;
}

/** Adds the keys that present keys depend on. An optional key whose own cannot be had goes. */
function putCompanions(draft: Draft): Failure | undefined {
  const { shape, object, spot, spare } = draft;
  const impossible = new Map<string, Failure>();
  for (let isChanged = true; isChanged; ) {
    isChanged = false;
    for (const [key, others] of shape.companions) {
      for (const other of others) {
        if (!Object.hasOwn(object, key) || Object.hasOwn(object, other)) continue;
        isChanged = true;
        const failure = impossible.get(other) ?? put(draft, optionalSlot(other), spot.field(other));
        if (!failure) {
          if (spare.includes(key)) spare.push(other);
          continue;
        }
        if (!spare.includes(key)) return failure;
        impossible.set(other, failure).set(key, failure);
        remove(draft, key);
      }
    }
  }
  return undefined;
}

/** Adds a made-up key that fits one of `keyPlans`. */
function putInvented(
  draft: Draft,
  keyPlans: readonly Plan[],
  narrow: (plan: Plan) => Plan = (plan) => plan,
): Failure | undefined {
  const { plan, shape, object, spot, trial, count } = draft;
  const taken = {
    has: (key: unknown) =>
      Object.hasOwn(object, key as string) || !!draft.barred?.has(key as string),
  };
  let failure = new Failure(spot, `it needs ${shape.min} keys, and only ${count} can be had`);
  const first = spot.keyAt(count);
  for (let round = 0; round < keyPlans.length * 6; round++) {
    const keyPlan = keyPlans[
      (first.random(Draw.type).int(0, 999) + round) % keyPlans.length
    ] as Plan;
    const before = trial.values;
    const key = makeDistinct(keyPlan, first.retry(round), trial, taken, triesAmong(count));
    trial.values = before;
    if (typeof key !== 'string' || taken.has(key)) {
      if (round >= keyPlans.length - 1) break;
      continue;
    }
    const refused = put(
      draft,
      { ...optionalSlot(key), isId: false, plan: narrow(valuePlan(plan, key)) },
      spot.item(key),
    );
    if (refused?.kind !== 'unmet') return refused;
    failure = refused;
  }
  return failure;
}

function meetCounts(draft: Draft): Failure | undefined {
  const { plan, shape, object, spot, trial, spare } = draft;
  const { min, max, isRecord, companions } = shape;
  const isSized = isRecord || askedSize(spot) !== undefined;
  const wanted = isSized ? chooseSize(min, max, spot, trial) : min;
  if (draft.count < min) {
    for (const slot of spot.random(Draw.size).shuffled(shape.slots)) {
      if (draft.count >= min) break;
      if (Object.hasOwn(object, slot.key) || put(draft, slot, spot.field(slot.key))) continue;
      spare.push(slot.key);
      const failure = putCompanions(draft);
      if (failure) return failure;
    }
  }
  while (draft.count < wanted) {
    const failure = putInvented(draft, keyPlansOf(plan));
    if (failure?.kind === 'supplied' || (failure && draft.count < min)) return failure;
    if (failure) break;
    if (draft.count > min) spendExtra(spot, trial);
  }
  const isNeeded = (key: string): boolean =>
    [...companions].some(
      ([other, keys]) => other !== key && Object.hasOwn(object, other) && keys.includes(key),
    );
  while (draft.count > max) {
    const index = spare.findLastIndex((key) => !isNeeded(key));
    if (spare.length === 0) return new Failure(spot, `it may have ${max} keys, and needs more`);
    // Keys that need each other can only go together.
    for (const key of index < 0 ? spare.splice(0) : spare.splice(index, 1)) remove(draft, key);
  }
  return undefined;
}

export function buildObject(plan: Plan, spot: Spot, trial: Trial): unknown {
  const shape = objectShapeOf(plan);
  spot.ids = undefined;
  spot.name ??= shape.title;
  const { thing, ties } = shape.readings.at(spot);
  spot.thing = thing;
  const isPlain = shape.isPlain && spot.directives.length === 0;
  if (isPlain && ties.length === 0) return buildPlainObject(plan, shape, spot, trial);
  if (!isPlain || trial.settings.generators.length > 0)
    return buildAnyObject(plan, ties, spot, trial);
  const object = buildPlainObject(plan, shape, spot, trial);
  if (!(object instanceof Failure)) tieFields({ plan, object, ties, spot, trial });
  return object;
}

function buildAnyObject(plan: Plan, ties: readonly Tie[], spot: Spot, trial: Trial): unknown {
  const shape = objectShapeOf(plan);
  if (shape.min > shape.max)
    return new Failure(spot, 'its limits on the number of keys contradict each other');
  const object = {};
  const draft: Draft = {
    plan,
    shape,
    spot,
    trial,
    object,
    spare: [],
    barred: undefined,
    count: 0,
    ties,
  };
  spot.container = object;
  let failure = putFields(draft);
  for (const { someKey } of shape.atoms) {
    if (!someKey || failure) continue;
    const names = keyPlansOf(plan).map((names) => and(names, someKey.name));
    const anyName = planOfAll([someKey.name, { kind: 'string' }]);
    failure = putInvented(draft, names.length > 0 ? names : [anyName], (value) =>
      and(value, someKey.value),
    );
  }
  if (shape.companions.size > 0) failure ??= putCompanions(draft);
  const isCounted =
    shape.isRecord ||
    spot.directives.length > 0 ||
    draft.count < shape.min ||
    draft.count > shape.max;
  if (isCounted) failure ??= meetCounts(draft);
  if (!failure && ties.length > 0) tieFields(draft);
  return failure ?? object;
}
