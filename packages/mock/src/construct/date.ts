import { perPlan } from '../plan/memo.js';
import { atomsOf, type Plan } from '../plan/plan.js';
import { DAY } from '../realism/moments.js';
import { Scene } from '../realism/scene.js';
import type { Place } from './place.js';
import { limitOf, narrowed, type Range, rangeOf, widened } from './range.js';
import { Failure, type Run } from './run.js';

/** A `Date` holds this many milliseconds either side of 1970. */
const FARTHEST = 8.64e15;

const timesOf = perPlan((plan: Plan): Range => {
  const [min, max] = rangeOf(atomsOf(plan, 'date'));
  return [Math.ceil(min), Math.floor(max)];
});

export function buildDate(plan: Plan, place: Place, run: Run): unknown {
  const stated = timesOf(plan);
  const allowed: Range = [Math.max(stated[0], -FARTHEST), Math.min(stated[1], FARTHEST)];
  if (!(allowed[0] <= allowed[1])) return new Failure(place, 'no date lies within its bounds');
  const { mode, now } = run.settings;
  const scene = new Scene(place, run.settings);
  const limit = mode === 'boundary' && place.attempt < 2 ? limitOf(stated, place) : undefined;
  const time = limit ?? scene.topic.moment(scene);
  if (!place.isWild && time >= allowed[0] && time <= allowed[1]) return new Date(time);
  const reach = DAY * 10 ** (place.attempt % 4);
  const window = place.isWild
    ? narrowed(allowed, widened([now - 40 * reach, now + 40 * reach], now, reach, place))
    : narrowed(allowed, [now - 365 * DAY, now]);
  return new Date(scene.random.int(...window));
}
