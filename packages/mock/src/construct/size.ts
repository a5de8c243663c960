import type { MockSize } from '../control/options.js';
import { Draw } from '../control/random.js';
import type { Spot } from './spot.js';
import { Halt, isMinimal, type Trial } from './trial.js';

/** The most entries that a boundary mock has where the spec would take fewer. */
const LARGEST_BOUNDARY = 1000;
const EXTRAS_PER_ENTRY = 200;

export function askedSize(spot: Spot): MockSize | undefined {
  for (const directive of spot.directives) {
    if (directive.kind === 'size' && directive.steps.length === spot.level) return directive.size;
  }
  return undefined;
}

/** How many entries to aim for, from `min` to `max`. */
export function chooseSize(min: number, max: number, spot: Spot, trial: Trial): number {
  const { mode, size, maxValues } = trial.settings;
  const random = spot.random(Draw.size);
  const asked = askedSize(spot) ?? size;
  const within = (count: number): number => Math.min(max, Math.max(min, count));
  const between = (low: number, high: number): number => random.int(within(low), within(high));
  let count: number;
  if (asked !== undefined && spot.attempt < 40) {
    count = typeof asked === 'number' ? within(asked) : between(...asked);
  } else if (spot.isExploring) count = between(0, min + (spot.isRetried ? spot.attempt % 12 : 2));
  else if (isMinimal(spot, trial)) count = min;
  else if (mode === 'boundary') {
    const largest = LARGEST_BOUNDARY / 4 ** spot.level;
    count = max <= Math.max(largest, 10) && random.next() < 0.5 ? max : min;
    // With no limit at all, an empty list would hide the limits of its items.
    if (max === Infinity && min === 0 && random.next() < 0.75) count = 2;
  } else count = between(1, Math.max(min + 1, spot.level < 3 ? 4 : 2));
  const isSource = spot.directives.some(
    ({ kind, steps }) => kind === 'id' && steps.length > spot.level,
  );
  if (isSource && asked === undefined) count = within(Math.max(count, 1));
  if (trial.values + count > maxValues) throw new Halt('values', spot);
  if (count > 4) trial.extras += count * EXTRAS_PER_ENTRY;
  return count;
}
