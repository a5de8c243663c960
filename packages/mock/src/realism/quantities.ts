import { hashText, Random } from '../control/random.js';
import type { Range } from '../plan/bounds.js';
import { ageOf } from './moments.js';
import { priceInCents } from './prose.js';
import type { Scene } from './scene.js';
import type { Surroundings } from './surroundings.js';

export interface Quantity {
  readonly range: Range;
  /** The value to use if the spec allows it. */
  readonly exact: ((scene: Scene) => number) | undefined;
  readonly decimals: number;
  /** Above 1, small values are the more common. */
  readonly skew: number;
}

export const between = (min: number, max: number, decimals = 0, skew = 1): Quantity => ({
  range: [min, max],
  exact: undefined,
  decimals,
  skew,
});

export const exactly = (exact: (scene: Scene) => number, otherwise: Quantity): Quantity => ({
  ...otherwise,
  exact,
});

export const oneOf = (...values: number[]): Quantity =>
  exactly(({ random }) => random.pick(values), between(Math.min(...values), Math.max(...values)));

const years = (from: number, to: number): Quantity =>
  exactly(
    ({ now, random }) => new Date(now).getUTCFullYear() + random.int(from, to),
    between(2025 + from, 2025 + to),
  );

export const timestamp = (unit: number): Quantity =>
  exactly(
    (scene) => Math.floor(scene.topic.moment(scene) / unit),
    between(1.7e12 / unit, 1.76e12 / unit),
  );

const QUANTITIES: readonly (readonly [RegExp, Quantity])[] = [
  [/\b(ms|milli|millisecond)$/, oneOf(100, 250, 500, 1000, 3000, 5000, 30_000)],
  [
    /\b(timeout|interval|delay|ttl|duration|second|sec|max age|period)$/,
    oneOf(5, 10, 15, 30, 60, 120, 300),
  ],
  [/\bage$/, exactly(ageOf, between(18, 80))],
  [/\bcent$/, exactly(priceInCents, between(199, 19_999))],
  [/price$|\b(cost|msrp)$/, exactly((scene) => priceInCents(scene) / 100, between(5, 200, 2, 2))],
  [
    /\b(salary|income|budget|revenue)$/,
    exactly(({ random }) => random.int(35, 160) * 1000, between(35_000, 160_000)),
  ],
  [/\b(rate|ratio|probability|opacity|confidence|threshold|factor|alpha)$/, between(0, 1, 2)],
  [/\b(percent|percentage|pct|progress|score)$/, between(0, 100)],
  [/\b(tax|vat|fee|tip|shipping|discount)( amount| total)?$/, between(2, 25, 2, 2)],
  [/total$|\b(amount|balance|sum)$/, between(15, 500, 2, 2)],
  [/\b(qty|quantity)$/, between(1, 5, 0, 2)],
  [/\b(rating|star|priority|level|rank|severity)$/, between(1, 5)],
  [/\b(lat|latitude)$/, between(-55, 70, 5)],
  [/\b(lng|lon|long|longitude)$/, between(-180, 180, 5)],
  [/\bexp\w* year$/, years(1, 5)],
  [/birth year$|year of birth$/, years(-75, -19)],
  [/\byear$/, years(-15, 0)],
  [/\bmonth$/, between(1, 12)],
  [/\bday$/, between(1, 28)],
  [/\bhour$/, between(0, 23)],
  [/\b(minute|min)$/, between(1, 59)],
  [/\b(order|invoice|ticket|booking|reference) (number|no)$|^number$/, between(10_000, 99_999)],
  [/\bport$/, oneOf(80, 443, 3000, 5432, 6379, 8000, 8080, 8443)],
  [/\b(status|status code|http code)$/, oneOf(200, 201, 204, 301, 400, 401, 404, 500)],
  [/\b(width|height)$/, oneOf(64, 120, 180, 240, 320, 480, 640, 800, 1024)],
  [/\b(weight|mass|kg|distance)$/, between(0.5, 90, 1, 2)],
  [/\b(temperature|temp)$/, between(-5, 35, 1)],
  [/\b(limit|page size|per page|batch size)$/, oneOf(10, 20, 25, 50, 100)],
  [/\b(byte|file size|memory)$/, between(1024, 5_000_000, 0, 3)],
  [/\b(view|like|follower|download|visit|vote|point)s?( count)?$/, between(0, 5000, 0, 4)],
  [/\b(zip|zip code|postcode|postal code)$/, between(10_000, 99_999)],
  [
    /\b(retry|retries|attempt|replica|worker|thread|concurrency|depth|version|page|indent|revision)( count)?$/,
    between(1, 8, 0, 2),
  ],
  [
    /\b(count|size|length|index|position|order|offset|stock|number|num|line|column|capacity|floor|seat|room)$|^(num|max|min|total) /,
    between(1, 60, 0, 2),
  ],
];

export const quantityFor = (words: string): Quantity | undefined =>
  QUANTITIES.find(([pattern]) => pattern.test(words))?.[1];

/**
 * Ids count up along a list, or along a series, from a start that is the list's own. So they differ
 * without any being compared, even when the items are made apart.
 */
export function serialNumber(spot: Surroundings, [min, max]: Range): number | undefined {
  let item = spot;
  while (item.isField && item.parent) item = item.parent;
  const { key, parent: list } = item;
  const first = Math.max(min, Math.min(1, max));
  if (typeof key !== 'number' || !list || spot.attempt > item.attempt || first > max)
    return undefined;
  const count = max - first + 1;
  const start = new Random(list, hashText(spot.name ?? '') ^ spot.level).int(1000, 89_999);
  // The remainder by a huge count is slow to work out, and seldom needed.
  return first + (start + key < count ? start + key : (start + key) % count);
}
