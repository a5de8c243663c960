import type { Node } from '@plainspec/core';
import type { Conformity } from '../construct/conform.js';
import { attempt } from '../construct/mock.js';
import { Spot } from '../construct/spot.js';
import { Failure } from '../construct/trial.js';
import { MockError } from '../control/error.js';
import type { Settings } from '../control/settings.js';
import { acceptedByAll } from '../plan/nodes.js';
import { type Plan, planOfAll } from '../plan/plan.js';

/** One pass over a spec in search of near misses. */
export interface Walk {
  readonly settings: Settings;
  /** How often each container's rules have been gone through, wherever it appears. */
  readonly visits: Map<Node, number>;
  /** The walk itself, for the parts of containers. */
  readonly faultsOf: (plan: Plan, spot: Spot, value: unknown, walk: Walk) => Iterable<unknown>;
}

/** Many breaches cannot be made at all, so none gets the effort that a mock does. */
const EFFORT = 2500;
const MOST_VALUES = 20_000;

/** One value, or none if it is too large or too hard to make. */
function valuesFor(
  plan: Plan,
  spot: Spot,
  settings: Settings,
  rigors?: Conformity['rigor'][],
): unknown[] {
  try {
    const value = attempt(plan, spot, { settings, index: 0, patience: EFFORT }, rigors);
    return value instanceof Failure ? [] : [value];
  } catch (error) {
    if (error instanceof MockError) return [];
    throw error;
  }
}

/** `value` if it fits the plan, and otherwise one that does, or none. */
export function fitting(plan: Plan, spot: Spot, value: unknown, { settings }: Walk): unknown[] {
  const fits = value !== undefined && acceptedByAll(plan.nodes, value);
  // Each near miss holds a copy, so what the mock lacks is added at its smallest.
  return fits ? [value] : valuesFor(plan, spot, { ...settings, mode: 'minimal' });
}

/** A value that meets `breach` and, if it can, all of `kept`; or none. */
export function breaking(breach: Node, kept: readonly Node[], spot: Spot, walk: Walk): unknown[] {
  const isContainer = kept.some(({ kind }) => kind === 'object' || kind === 'array');
  const settings: Settings = {
    ...walk.settings,
    generators: [],
    maxValues: Math.min(walk.settings.maxValues, MOST_VALUES),
    // A number or a length then lands just past the limit that it breaks.
    mode: isContainer ? 'minimal' : 'boundary',
  };
  // An override of this very value would only restore it.
  const directives = spot.directives.filter(({ steps }) => steps.length > spot.level);
  const at = new Spot(spot, spot.parent, spot.key, spot.level, directives);
  Object.assign(at, { name: spot.name, owner: spot.owner, isField: spot.isField });
  // A convention would only pull a scalar back from the limit that it is to break.
  const make = (nodes: readonly Node[]): unknown[] =>
    valuesFor(planOfAll(nodes), at, settings, isContainer ? undefined : ['ignored']);
  const values = make([...kept, breach]);
  return values.length > 0 || isContainer ? values : make([breach]);
}
