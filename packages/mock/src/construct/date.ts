import type { BoundName, Handled } from '@plainspec/core/internal';
import { type Range, rangeOf } from '../plan/bounds.js';
import { perPlan } from '../plan/memo.js';
import { atomsOf, type Plan } from '../plan/plan.js';
import { DAY } from '../realism/moments.js';
import { Scene } from '../realism/scene.js';
import { limitOf, narrowed, widened } from './range.js';
import type { Spot } from './spot.js';
import { Failure, type Trial } from './trial.js';

/** A `Date` holds this many milliseconds either side of 1970. */
export const FARTHEST = 8.64e15;

export const timesOf = perPlan((plan: Plan): Range => {
  const atoms = atomsOf(plan, 'date');
  atoms satisfies Handled<BoundName>[];
  const [min, max] = rangeOf(atoms);
  return [Math.ceil(min), Math.floor(max)];
});

export function buildDate(plan: Plan, spot: Spot, trial: Trial): unknown {
  const stated = timesOf(plan);
  const allowed: Range = [Math.max(stated[0], -FARTHEST), Math.min(stated[1], FARTHEST)];
  if (!(allowed[0] <= allowed[1])) return new Failure(spot, 'no date lies within its bounds');
  const { mode, now } = trial.settings;
  const scene = new Scene(spot, trial.settings);
  const limit = mode === 'boundary' && spot.attempt < 2 ? limitOf(stated, spot) : undefined;
  const time = limit ?? scene.topic.moment(scene);
  if (!spot.isExploring && time >= allowed[0] && time <= allowed[1]) return new Date(time);
  const reach = DAY * 10 ** (spot.attempt % 4);
  const window = spot.isExploring
    ? narrowed(allowed, widened([now - 40 * reach, now + 40 * reach], now, reach, spot))
    : narrowed(allowed, [now - 365 * DAY, now]);
  return new Date(scene.random.int(...window));
}
