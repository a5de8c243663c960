type Loop = (work: (value: never) => unknown, pool: readonly unknown[], rounds: number) => number;

/** A pass over a large pool can outlast the warm-up, so this many slices must follow the last gain. */
const STEADY_SLICES = 4;

let loops = 0;

/**
 * The nanoseconds that `work` takes on one value of the pool: the best of several slices after a
 * warm-up, since other processes only ever add time. `work` must give something truthy for each.
 */
export function timePerValue(
  work: (value: never) => unknown,
  pool: readonly unknown[],
  milliseconds: number,
): number {
  // A loop of its own each time, so that one measurement cannot spoil the engine's view of the next.
  const loop = new Function(
    'work',
    'pool',
    'rounds',
    `let used = 0; // ${loops++}
    for (let round = 0; round < rounds; round++) for (let i = 0; i < pool.length; i++) if (work(pool[i])) used++;
    return used;`,
  ) as Loop;
  const slice = milliseconds / 30;
  let end = performance.now() + milliseconds;
  let latest = end + 9 * milliseconds;
  let best = Infinity;
  for (let rounds = 1, slices = 0; performance.now() < end || slices < STEADY_SLICES; ) {
    const start = performance.now();
    const used = loop(work, pool, rounds);
    const took = performance.now() - start;
    if (used !== rounds * pool.length) throw new Error('a result was wrong');
    if (took < slice / 2) rounds *= 2;
    else {
      slices++;
      const time = (took * 1e6) / used;
      // Time that went to the compiler was not spent warming up.
      if (time > best * 3) {
        end += took;
        latest += took;
      }
      // While it still gets faster, the engine is still optimising.
      if (time < best * 0.9) {
        slices = 0;
        end = Math.min(latest, Math.max(end, performance.now() + milliseconds));
      }
      best = Math.min(best, time);
    }
  }
  return best;
}

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
