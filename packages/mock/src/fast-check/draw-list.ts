import { plansFor, shapeOf } from '../construct/array.js';
import { Taken } from '../construct/distinct.js';
import { accepts } from '../plan/nodes.js';
import { atomsOf, type Plan, planOfAll } from '../plan/plan.js';
import { drawUnder, isFull, NONE, type Sketch, weighted } from './sketch.js';

/** The most entries that are drawn where the spec would take fewer. */
const LARGEST = 256;
const TRIES_FOR_DISTINCT = 12;

/** How many entries to aim for: often a limit, mostly a few, and now and then many. */
export function drawSize(min: number, max: number, sketch: Sketch): number {
  const { random } = sketch;
  if (isFull(sketch)) return min;
  const size = weighted(
    random,
    [3, () => min],
    [max <= LARGEST ? 2 : 0, () => max],
    [12, () => Math.min(max, min + random.int(1, 4))],
    [1, () => Math.min(max, min + random.int(5, 40))],
  );
  sketch.room -= size - min;
  return size;
}

/** A value that `give` makes and that is not yet taken, or `NONE`. */
function drawDistinct(give: () => unknown, taken: Taken, sketch: Sketch): unknown {
  const { room } = sketch;
  for (let count = 0; count < TRIES_FOR_DISTINCT; count++) {
    const value = give();
    if (value === NONE) break;
    if (!taken.has(value)) {
      taken.add(value);
      return value;
    }
    // The smallest values are all alike.
    sketch.room = Math.max(room, count);
  }
  return NONE;
}

export function drawArray(plan: Plan, sketch: Sketch): unknown {
  const { min, max, prefixLength, isUnique, quotas } = shapeOf(plan);
  const hasWholePrefix = prefixLength > min && !isFull(sketch) && sketch.random.next() < 0.5;
  const length = drawSize(hasWholePrefix ? Math.min(prefixLength, max) : min, max, sketch);
  const items: unknown[] = [];
  const taken = new Taken();
  const counts = quotas.map(() => 0);
  while (items.length < length) {
    const plans = plansFor(plan, items.length, counts);
    // The first plan serves the open quotas, which may wait until the end is near.
    const isLate = quotas.some((quota) => length - items.length <= quota.min);
    const each = isLate ? (plans[0] as Plan) : sketch.random.pick(plans);
    const give = (): unknown => drawUnder(items.length, each, sketch);
    const item = isUnique ? drawDistinct(give, taken, sketch) : give();
    if (item === NONE) break;
    for (const [at, { node }] of quotas.entries()) {
      if (accepts(node, item)) counts[at] = (counts[at] as number) + 1;
    }
    items.push(item);
  }
  return items.length < min ? NONE : items;
}

/** The plans of the keys and the values of a Map. A Set's items are its keys. */
export function collectionOf(plan: Plan, kind: 'map' | 'set') {
  const atoms = atomsOf(plan, kind);
  return {
    keys: planOfAll(atoms.map((atom) => (atom.kind === 'map' ? atom.keys : atom.values))),
    values: planOfAll(atoms.map((atom) => atom.values)),
    min: Math.max(0, ...atoms.map((atom) => atom.minSize ?? 0)),
    max: Math.min(...atoms.map((atom) => atom.maxSize ?? Infinity)),
  };
}

function drawKeys(plan: Plan, kind: 'map' | 'set', sketch: Sketch): unknown[] {
  const { keys, min, max } = collectionOf(plan, kind);
  const taken = new Taken();
  const drawn = [];
  for (let left = drawSize(min, max, sketch); left > 0; left--) {
    const key = drawDistinct(() => sketch.draw(keys, sketch), taken, sketch);
    if (key === NONE) break;
    drawn.push(key);
  }
  return drawn;
}

export const drawSet = (plan: Plan, sketch: Sketch): unknown =>
  new Set(drawKeys(plan, 'set', sketch));

export function drawMap(plan: Plan, sketch: Sketch): unknown {
  const { values } = collectionOf(plan, 'map');
  const entries = drawKeys(plan, 'map', sketch).map(
    (key) => [key, sketch.draw(values, sketch)] as const,
  );
  return new Map(entries.filter(([, value]) => value !== NONE));
}
