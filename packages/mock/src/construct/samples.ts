import { defaultOf } from '@plainspec/core';
import { Draw } from '../control/random.js';
import { isConventional } from '../plan/conventions.js';
import { isJson, speakOnlyOfJson } from '../plan/json.js';
import { perPlan } from '../plan/memo.js';
import { acceptedByAll } from '../plan/nodes.js';
import type { Plan } from '../plan/plan.js';
import { pickSample } from './listed.js';
import type { Spot } from './spot.js';
import { UNANSWERED } from './supply.js';
import type { Trial } from './trial.js';

export const defaultsOf = perPlan((plan: Plan): unknown[] =>
  plan.nodes
    .flatMap((node) => defaultOf(node) ?? [])
    .map(({ value }) => value)
    .filter((value) => acceptedByAll(plan.nodes, value)),
);

export const examplesOf = perPlan((plan: Plan): unknown[] =>
  [...new Set([...plan.met, ...plan.atoms])]
    .flatMap(({ annotations }) => [
      ...(Array.isArray(annotations?.examples) ? annotations.examples : []),
      ...(annotations?.example === undefined ? [] : [annotations.example]),
    ])
    .filter((value) => acceptedByAll(plan.nodes, value)),
);

/** One of the plan's defaults or examples, if the seed draws one and it is fit to be shown. */
export function sampleFor(
  plan: Plan,
  draw: typeof Draw.default | typeof Draw.example,
  spot: Spot,
  trial: Trial,
): unknown {
  const samples = draw === Draw.default ? defaultsOf(plan) : examplesOf(plan);
  const sample = pickSample(samples, draw, spot, trial);
  if (sample === UNANSWERED || isPresentable(sample, plan, trial)) return sample;
  const others = samples.filter((other) => isPresentable(other, plan, trial));
  return pickSample(others, draw, spot, trial);
}

function isPresentable(sample: unknown, plan: Plan, { conformity }: Trial): boolean {
  // Some YAML parsers read an example's timestamp as a Date.
  if (!isJson(sample) && speakOnlyOfJson(plan.nodes)) return false;
  if (conformity.rigor === 'ignored' || isConventional(plan, sample)) return true;
  conformity.isMissed = true;
  return false;
}
