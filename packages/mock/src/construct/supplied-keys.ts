import type { Spot } from './spot.js';

/** How much of a value came from the user. */
type Share = 'whole' | 'part';

const shares = new WeakMap<object, Map<string | number, Share>>();

/** Notes that the value at a spot is the user's, so that no tie changes or replaces it. */
export function noteSupplied(spot: Spot): void {
  for (let at = spot; at.parent?.container; at = at.parent) {
    const container = at.parent.container as object;
    const known = shares.get(container) ?? new Map<string | number, Share>();
    if (at !== spot && known.has(at.key)) return;
    shares.set(container, known.set(at.key, at === spot ? 'whole' : 'part'));
  }
}

export const suppliedShare = (container: object, key: string): Share | undefined =>
  shares.get(container)?.get(key);
