import { setKey } from '@plainspec/core/internal';
import { keyPlansOf, objectShapeOf, valuePlan } from '../construct/object-shape.js';
import { perPlan } from '../plan/memo.js';
import type { Plan } from '../plan/plan.js';
import { drawSize } from './draw-list.js';
import { fitsScalar } from './fit.js';
import { drawUnder, isFull, NONE, type Sketch, weighted } from './sketch.js';

/** Keys that code mistakes for something else: a part of every object, an index or a path. */
const ODD_KEYS = [
  ...['__proto__', 'constructor', 'prototype', 'hasOwnProperty', 'length'],
  ...['', ' ', '0', '-1', '01', '4294967295', 'a.b', 'a[0]', 'a/b~', '$ref'],
];
const ODD_KEY_SHARE = 0.25;
const SPARE_TRIES = 6;

const fieldPlansOf = perPlan((plan: Plan) => {
  const { slots } = objectShapeOf(plan);
  return new Map<string, Plan | undefined>(slots.map(({ key }) => [key, undefined]));
});

/** `valuePlan`, remembered for the keys that the spec lists. */
export function planUnder(plan: Plan, key: string): Plan {
  const known = fieldPlansOf(plan);
  const found = known.get(key) ?? valuePlan(plan, key);
  if (known.has(key)) known.set(key, found);
  return found;
}

/** The share of an object's optional fields that are present: none, all, or what there is room for. */
function drawPresence(count: number, sketch: Sketch): number {
  if (isFull(sketch)) return 0;
  const affordable = sketch.room / (2 * count);
  return weighted(
    sketch.random,
    [1, () => 0],
    [affordable >= 0.25 ? 1 : 0, () => 1],
    [6, () => Math.min(sketch.random.pick([0.4, 0.8]), affordable)],
  );
}

function drawKey(plan: Plan, sketch: Sketch): unknown {
  const { random, hazards } = sketch;
  const keys = random.pick(keyPlansOf(plan));
  const odd = random.pick(ODD_KEYS);
  const isOdd = random.next() < ODD_KEY_SHARE && fitsScalar(keys, odd, hazards);
  return isOdd ? odd : sketch.draw(keys, sketch);
}

/** It has unlisted keys only where the spec has a rule for them, or lists no field. */
export function drawObject(plan: Plan, sketch: Sketch): unknown {
  const { random } = sketch;
  const { slots, companions, min, max, isRecord, isExtensible } = objectShapeOf(plan);
  const values = new Map<string, unknown>();
  const put = (key: string): boolean => {
    if (values.has(key)) return true;
    const value = drawUnder(key, planUnder(plan, key), sketch);
    if (value === NONE) return false;
    values.set(key, value);
    return (companions.get(key) ?? []).every(put) || !values.delete(key);
  };

  const required = slots.filter((slot) => slot.isRequired);
  const optional = random.shuffled(slots.filter((slot) => !slot.isRequired));
  const presence = drawPresence(optional.length, sketch);
  const chosen = optional
    .filter((slot) => slot.isInherited || random.next() < presence)
    .slice(0, Math.max(0, max - required.length));
  sketch.room -= chosen.length;
  // In any order, or the first fields would always take all of the room.
  for (const { key, isRequired } of random.shuffled([...required, ...chosen])) {
    if (!put(key) && isRequired) return NONE;
  }
  for (const { key } of optional) if (values.size < min) put(key);

  const isOpen = isRecord || (isExtensible && random.next() < 0.5);
  const size = isOpen ? drawSize(Math.max(min, values.size), max, sketch) : min;
  let misses = keyPlansOf(plan).length > 0 ? 0 : Infinity;
  while (values.size < size && misses < SPARE_TRIES + size) {
    const key = drawKey(plan, sketch);
    if (typeof key !== 'string') break;
    if (values.has(key) || !put(key)) misses++;
  }

  const object = {};
  for (const key of new Set([...slots.map(({ key }) => key), ...values.keys()])) {
    if (values.has(key)) setKey(object, key, values.get(key));
  }
  return object;
}
