import { type Range, rangeOf } from '../plan/bounds.js';
import { perPlan } from '../plan/memo.js';
import { describingNodes } from '../plan/nodes.js';
import { and, type Plan } from '../plan/plan.js';
import type { End } from '../realism/pairs.js';
import { objectShapeOf, valuePlan } from './object-shape.js';
import type { Spot } from './spot.js';
import { Failure, type Trial } from './trial.js';

/** The bounds that all of a plan's numbers share, also those under a union with null. */
const boundsOf = perPlan(
  (plan: Plan): Range =>
    rangeOf(
      plan.nodes
        .flatMap((node) => [...describingNodes(node)])
        .filter((node) => node.kind === 'number'),
    ),
);

/** What an end may not pass: the other end, or else the farthest that the other can be. */
function limitFor({ isUpper, other }: End, plan: Plan, { container, directives }: Spot): number {
  const object = container as Record<string, unknown>;
  const given = directives.find((directive) => directive.kind === 'given');
  const made = Object.hasOwn(object, other) ? object[other] : given?.valueAt?.(other);
  return typeof made === 'number' ? made : boundsOf(valuePlan(plan, other))[isUpper ? 0 : 1];
}

/**
 * The value of an object's field, made again if it is one end of a range and lies past the other.
 * It stays if no other will do, as when the user supplied it.
 */
export function inOrder(value: unknown, plan: Plan, at: Spot, trial: Trial): unknown {
  if (typeof value !== 'number' || at.isExploring || trial.settings.mode === 'boundary')
    return value;
  const key = at.key as string;
  const end = at.isField && objectShapeOf(plan).ends.get(key);
  if (!end) return value;
  const limit = limitFor(end, plan, at.parent as Spot);
  if (end.isUpper ? value >= limit : value <= limit) return value;
  const bound = end.isUpper ? { minimum: limit } : { maximum: limit };
  const before = trial.values--;
  const ordered = trial.make(and(valuePlan(plan, key), { kind: 'number', ...bound }), at, trial);
  trial.values = before;
  return ordered instanceof Failure ? value : ordered;
}
