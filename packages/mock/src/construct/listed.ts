import { copyValue, Type } from '@plainspec/core/internal';
import { Draw } from '../control/random.js';
import { perPlan } from '../plan/memo.js';
import { acceptedByAll } from '../plan/nodes.js';
import { atomsOf, type Plan } from '../plan/plan.js';
import type { Builder } from './leaf.js';
import type { Spot } from './spot.js';
import { UNANSWERED } from './supply.js';
import { Failure, isMinimal, type Trial } from './trial.js';

interface Listed {
  readonly values: readonly unknown[];
  readonly nullish: readonly unknown[];
}

/** All that fits a plan, if that is a short list. */
export const listedValuesOf = perPlan((plan: Plan): Listed | false => {
  const all = atomsOf(plan, 'enum')[0]?.values ?? (plan.types === Type.boolean && [true, false]);
  if (!all) return false;
  const fitting = all.filter((value) => acceptedByAll(plan.nodes, value));
  return {
    values: fitting.filter((value) => value !== null && value !== undefined),
    nullish: fitting.filter((value) => value === null || value === undefined),
  };
});

export function isNullDrawn(spot: Spot, trial: Trial): boolean {
  const { mode, probabilities } = trial.settings;
  if (spot.directives.length > 0) return false;
  let usual = mode === 'realistic' ? 0.1 : 0;
  if (spot.isExploring) usual = 0.3;
  return spot.random(Draw.null).next() < (probabilities.null ?? usual);
}

export function pickListed({ values, nullish }: Listed, spot: Spot, trial: Trial): unknown {
  const isNull = nullish.length > 0 && (values.length === 0 || isNullDrawn(spot, trial));
  const pool = isNull ? nullish : values;
  if (pool.length === 0)
    return new Failure(spot, 'none of its listed values meets its other rules');
  let index = spot.random().int(0, pool.length - 1);
  for (let left = pool.length; left > 0 && spot.taken?.has(pool[index]); left--) {
    index = (index + 1) % pool.length;
  }
  return copyValue(spot.taken?.has(pool[index]) && nullish.length > 0 ? nullish[0] : pool[index]);
}

/** `pickListed` for one list. Most hold only primitives and no null, and a tag's holds one value. */
export function listedBuilder(listed: Listed): Builder {
  const { values, nullish } = listed;
  const isPlain =
    values.length > 0 && nullish.length === 0 && values.every((value) => typeof value !== 'object');
  if (!isPlain) return (_, spot, trial) => pickListed(listed, spot, trial);
  if (values.length === 1) return () => values[0];
  return (_, spot, trial) =>
    spot.taken ? pickListed(listed, spot, trial) : spot.random().pick(values);
}

/** One of the spec's own examples or defaults, unless the options ask for something else here. */
export function pickSample(
  samples: readonly unknown[],
  draw: typeof Draw.default | typeof Draw.example,
  spot: Spot,
  trial: Trial,
): unknown {
  if (samples.length === 0 || spot.attempt > 2) return UNANSWERED;
  const { mode, probabilities, generators, size } = trial.settings;
  const random = spot.random(draw);
  const asked = draw === Draw.default ? probabilities.default : undefined;
  let usual = draw === Draw.example ? 1 : 0.25;
  if (mode === 'boundary') usual = 0;
  if (random.next() >= (asked ?? usual)) return UNANSWERED;
  const sample = random.pick(samples);
  if (sample === null && asked === undefined && !isNullDrawn(spot, trial)) return UNANSWERED;
  if (typeof sample === 'object' && sample !== null && !(sample instanceof Date)) {
    const isShaped =
      mode !== 'realistic' ||
      isMinimal(spot, trial) ||
      generators.length > 0 ||
      size !== undefined ||
      probabilities.optional !== undefined;
    if (spot.directives.length > 0 || (isShaped && asked === undefined)) return UNANSWERED;
    // An empty default says nothing about what the value looks like.
    if (asked === undefined && draw === Draw.default && Object.keys(sample).length === 0)
      return UNANSWERED;
  }
  return copyValue(sample);
}
