import type { Node } from '@plainspec/core';
import { Place } from '../construct/place.js';
import { Failure } from '../construct/run.js';
import type { Settings } from '../control/settings.js';
import { MockError } from '../error.js';
import { attempt } from '../generate.js';
import { acceptedByAll } from '../plan/nodes.js';
import { type Plan, planOfAll } from '../plan/plan.js';

/** One pass over a spec in search of near misses. */
export interface Walk {
  readonly settings: Settings;
  /** How often each container's rules have been gone through, wherever it appears. */
  readonly visits: Map<Node, number>;
  /** The walk itself, for the parts of containers. */
  readonly faultsOf: (plan: Plan, place: Place, value: unknown, walk: Walk) => Iterable<unknown>;
}

/** Many breaches cannot be made at all, so none gets the effort that a mock does. */
const EFFORT = 2500;
const MOST_VALUES = 20_000;

/** One value, or none if it is too large or too hard to make. */
function valuesFor(plan: Plan, place: Place, settings: Settings): unknown[] {
  try {
    const value = attempt(plan, place, settings, 0, EFFORT);
    return value instanceof Failure ? [] : [value];
  } catch (error) {
    if (error instanceof MockError) return [];
    throw error;
  }
}

/** `value` if it fits the plan, and otherwise one that does, or none. */
export function fitting(plan: Plan, place: Place, value: unknown, { settings }: Walk): unknown[] {
  const fits = value !== undefined && acceptedByAll(plan.nodes, value);
  // Each near miss holds a copy, so what the mock lacks is added at its smallest.
  return fits ? [value] : valuesFor(plan, place, { ...settings, mode: 'minimal' });
}

/** A value that meets `breach` and, if it can, all of `kept`; or none. */
export function breaking(breach: Node, kept: readonly Node[], place: Place, walk: Walk): unknown[] {
  const isContainer = kept.some(({ kind }) => kind === 'object' || kind === 'array');
  const settings: Settings = {
    ...walk.settings,
    generators: [],
    maxValues: Math.min(walk.settings.maxValues, MOST_VALUES),
    // A number or a length then lands just past the limit that it breaks.
    mode: isContainer ? 'minimal' : 'boundary',
  };
  // An override of this very value would only restore it.
  const rules = place.rules.filter(({ steps }) => steps.length > place.level);
  const at = new Place(place, place.parent, place.key, place.level, rules);
  Object.assign(at, { name: place.name, owner: place.owner, isField: place.isField });
  const values = valuesFor(planOfAll([...kept, breach]), at, settings);
  return values.length > 0 || isContainer ? values : valuesFor(planOfAll([breach]), at, settings);
}
