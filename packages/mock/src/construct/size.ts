import type { MockSize } from '../options.js';
import { Draw } from '../random.js';
import type { Place } from './place.js';
import { Halt, isLean, type Run } from './run.js';

/** The most entries that a boundary mock has where the spec would take fewer. */
const LARGEST_BOUNDARY = 1000;
const EXTRAS_PER_ENTRY = 200;

export function askedSize(place: Place): MockSize | undefined {
  for (const rule of place.rules) {
    if (rule.kind === 'size' && rule.steps.length === place.level) return rule.size;
  }
  return undefined;
}

/** How many entries to aim for, from `min` to `max`. */
export function chooseSize(min: number, max: number, place: Place, run: Run): number {
  const { mode, size, maxValues } = run.settings;
  const random = place.random(Draw.size);
  const asked = askedSize(place) ?? size;
  const within = (count: number): number => Math.min(max, Math.max(min, count));
  const between = (low: number, high: number): number => random.int(within(low), within(high));
  let count: number;
  if (asked !== undefined && place.attempt < 40) {
    count = typeof asked === 'number' ? within(asked) : between(...asked);
  } else if (place.isWild) count = between(0, min + (place.isRetried ? place.attempt % 12 : 2));
  else if (isLean(place, run)) count = min;
  else if (mode === 'boundary') {
    const largest = LARGEST_BOUNDARY / 4 ** place.level;
    count = max <= Math.max(largest, 10) && random.next() < 0.5 ? max : min;
    // With no limit at all, an empty list would hide the limits of its items.
    if (max === Infinity && min === 0 && random.next() < 0.75) count = 2;
  } else count = between(1, Math.max(min + 1, place.level < 3 ? 4 : 2));
  const isSource = place.rules.some(
    ({ kind, steps }) => kind === 'id' && steps.length > place.level,
  );
  if (isSource && asked === undefined) count = within(Math.max(count, 1));
  if (run.values + count > maxValues) throw new Halt('values', place);
  if (count > 4) run.extras += count * EXTRAS_PER_ENTRY;
  return count;
}
