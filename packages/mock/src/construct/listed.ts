import { UNANSWERED } from '../control/supply.js';
import { copyOf } from '../copy.js';
import { perPlan } from '../plan/memo.js';
import { acceptedByAll } from '../plan/nodes.js';
import { atomsOf, type Plan } from '../plan/plan.js';
import { Type } from '../plan/types.js';
import { Draw } from '../random.js';
import type { Builder } from './leaf.js';
import type { Place } from './place.js';
import { Failure, isLean, type Run } from './run.js';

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

export function isNullDrawn(place: Place, run: Run): boolean {
  const { mode, probabilities } = run.settings;
  if (place.rules.length > 0) return false;
  const usual = place.isWild ? 0.3 : mode === 'realistic' ? 0.1 : 0;
  return place.random(Draw.null).next() < (probabilities.null ?? usual);
}

export function pickListed({ values, nullish }: Listed, place: Place, run: Run): unknown {
  const isNull = nullish.length > 0 && (values.length === 0 || isNullDrawn(place, run));
  const pool = isNull ? nullish : values;
  if (pool.length === 0)
    return new Failure(place, 'none of its listed values meets its other rules');
  let index = place.random().int(0, pool.length - 1);
  for (let left = pool.length; left > 0 && place.taken?.has(pool[index]); left--) {
    index = (index + 1) % pool.length;
  }
  return copyOf(place.taken?.has(pool[index]) && nullish.length > 0 ? nullish[0] : pool[index]);
}

/** `pickListed` for one list. Most hold only primitives and no null, and a tag's holds one value. */
export function listedBuilder(listed: Listed): Builder {
  const { values, nullish } = listed;
  const isPlain =
    values.length > 0 && nullish.length === 0 && values.every((value) => typeof value !== 'object');
  if (!isPlain) return (_, place, run) => pickListed(listed, place, run);
  if (values.length === 1) return () => values[0];
  return (_, place, run) =>
    place.taken ? pickListed(listed, place, run) : place.random().pick(values);
}

/** One of the spec's own examples or defaults, unless the options ask for something else here. */
export function pickSample(
  samples: readonly unknown[],
  draw: typeof Draw.default | typeof Draw.example,
  place: Place,
  run: Run,
): unknown {
  if (samples.length === 0 || place.attempt > 2) return UNANSWERED;
  const { mode, probabilities, generators, size } = run.settings;
  const random = place.random(draw);
  const asked = draw === Draw.default ? probabilities.default : undefined;
  const usual = mode === 'boundary' ? 0 : draw === Draw.example ? 1 : 0.25;
  if (random.next() >= (asked ?? usual)) return UNANSWERED;
  const sample = random.pick(samples);
  if (sample === null && asked === undefined && !isNullDrawn(place, run)) return UNANSWERED;
  if (typeof sample === 'object' && sample !== null && !(sample instanceof Date)) {
    const isShaped =
      mode !== 'realistic' ||
      isLean(place, run) ||
      generators.length > 0 ||
      size !== undefined ||
      probabilities.optional !== undefined;
    if (place.rules.length > 0 || (isShaped && asked === undefined)) return UNANSWERED;
    // An empty default says nothing about what the value looks like.
    if (asked === undefined && draw === Draw.default && Object.keys(sample).length === 0)
      return UNANSWERED;
  }
  return copyOf(sample);
}
