import type { Plan } from './plan.js';

let slotCount = 0;

/** `memoize` for plans, which carry their results: an index is much quicker than a WeakMap. */
export function perPlan<V>(compute: (plan: Plan) => V): (plan: Plan) => V {
  const slot = slotCount++;
  const remember = (plan: Plan): V => {
    const result = compute(plan);
    plan.results[slot] = result;
    return result;
  };
  // Short enough for the engine to inline.
  return (plan) => (plan.results[slot] as V | undefined) ?? remember(plan);
}

export const noResults = (): unknown[] => new Array(slotCount).fill(undefined);
