import type { Plan } from '../plan/plan.js';
import type { Spot } from './spot.js';
import { Failure, type Trial } from './trial.js';

/** Text that is the same exactly for values of the same content. */
function contentOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return `${typeof value} ${String(value)}`;
  if (value instanceof Date) return `date ${value.getTime()}`;
  if (Array.isArray(value)) return `[${value.map(contentOf)}]`;
  const entries = value instanceof Map || value instanceof Set ? [...value] : Object.entries(value);
  return `{${entries.map(contentOf).sort()}}`;
}

/** A set of values, compared by content. */
export class Taken {
  declare private primitives: Set<unknown> | undefined;
  declare private contents: Set<string> | undefined;

  has(value: unknown): boolean {
    if (typeof value !== 'object' || value === null) return this.primitives?.has(value) ?? false;
    return this.contents?.has(contentOf(value)) ?? false;
  }

  add(value: unknown): void {
    if (typeof value !== 'object' || value === null) {
      this.primitives ??= new Set();
      this.primitives.add(value);
    } else {
      this.contents ??= new Set();
      this.contents.add(contentOf(value));
    }
  }
}

/** Enough tries to find the last free value among `count`, where the draws are blind. */
export const triesAmong = (count: number): number => 60 + 20 * count;

/**
 * Makes a value that is not taken, or else the last one tried. Listed values and whole numbers
 * step to a free value themselves, so only strings and containers are ever tried twice.
 */
export function makeDistinct(
  plan: Plan,
  spot: Spot,
  trial: Trial,
  taken: { has(value: unknown): boolean },
  tries: number,
): unknown {
  const before = trial.values;
  spot.taken = taken;
  let value = trial.make(plan, spot, trial);
  if (value instanceof Failure) return value;
  for (let count = 1; count < tries && taken.has(value); count++) {
    trial.values = before;
    const other = trial.make(plan, spot.retry(count), trial);
    if (!(other instanceof Failure)) value = other;
  }
  return value;
}
