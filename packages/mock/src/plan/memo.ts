import type { Plan } from './plan.js';

/** Remembers a result for as long as its argument lives, so a throwaway spec leaves nothing behind. */
export function memo<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

let slotCount = 0;

/** `memo` for plans, which carry their results: an index is much quicker than a WeakMap. */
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
