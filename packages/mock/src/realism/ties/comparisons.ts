import { inSingular, listOf } from '../words.js';
import { counterparts } from './counterparts.js';
import { isRecord, type Keys, type Tie } from './tie.js';
import { readMoment } from './times.js';

/** Phrases for two numbers of which the first is never above the second. */
const LESSER: readonly (readonly [lesser: string, greater: string])[] = [
  ['diastolic', 'systolic'],
  [
    'available | remaining | used | occupied | booked | sold | completed | failed | passed',
    'total',
  ],
  [
    'enrolled | enrolled count | enrollment | attendees | attendee count | occupancy | available seats | seats available | tickets sold | booked',
    'capacity | max students | max attendees',
  ],
  ['used | usage | remaining', 'limit | quota'],
  ['sale price | discounted price', 'price | list price | regular price | original price'],
  ['approved | paid | settled', 'claimed | claim | requested'],
  [
    'deductible',
    'claim amount | claimed amount | amount claimed | coverage amount | coverage limit',
  ],
  ['outstanding balance | remaining balance', 'principal | loan amount'],
  ['available balance', 'balance | current balance'],
  ['previous reading | opening reading', 'current reading | closing reading'],
  ['spent | spend', 'budget'],
  ['raised', 'goal | target'],
  ['bid', 'ask'],
  ['starting bid | starting price', 'current bid | highest bid'],
  ['clicks', 'impressions'],
  ['conversions', 'clicks'],
  ['score', 'max score'],
  ['attempts', 'max attempts'],
  ['uses | used count | times used | redemptions | times redeemed', 'max uses | max redemptions'],
  ['avg | average | resting', 'max | maximum | peak'],
  ['bathrooms', 'rooms'],
  ['bedrooms', 'rooms'],
  ['floor', 'total floors'],
];

/** `usedAt` and `targetId` are no amounts. */
const NO_AMOUNTS: ReadonlySet<unknown> = new Set(['id', 'at', 'date', 'by']);

/** Phrases for two ends of a journey or a contest, which are never the same. */
const OPPOSITES: readonly (readonly [string, string])[] = [
  [
    'origin | from | source | departure | pickup | base',
    'destination | to | target | arrival | dropoff | quote',
  ],
  ['home', 'away'],
];
/** What such ends may be. Others, such as countries and dates, can well be the same. */
const ENDS: ReadonlySet<unknown> = new Set(
  listOf(
    'origin | from | departure | airport | iata | code | city | station | stop | location | currency | language | lang | team',
  ),
);
/** The fields that tell two ends apart when they are objects. */
const MARKS = ['code', 'iata', 'iataCode', 'iata_code', 'airport', 'station'];
const MOST_TRIES = 8;

const notAbove =
  ([lesser, greater]: readonly [string, string]): Tie =>
  (fields) => {
    const { [lesser]: low, [greater]: high } = fields.values;
    if (typeof low !== 'number' || typeof high !== 'number' || low <= high || high < 0) return;
    const share = 0.6 + 0.3 * fields.random(lesser).next();
    const lowered = Number.isInteger(low)
      ? Math.floor(high * share)
      : Math.floor(high * share * 100) / 100;
    if (!fields.cell(lesser).set(lowered) && !fields.cell(lesser).set(high))
      [Math.ceil(low / share), low].some((raised) => fields.cell(greater).set(raised));
  };

function markOf(end: unknown): unknown {
  const mark = isRecord(end) ? MARKS.map((key) => end[key]).find(Boolean) : end;
  return typeof mark === 'string' && !readMoment(mark) ? mark : undefined;
}

const different =
  ([one, other]: readonly [string, string]): Tie =>
  (fields) => {
    const mark = markOf(fields.values[one]);
    if (mark === undefined || mark !== markOf(fields.values[other])) return;
    const cell = fields.cell(fields.cell(other).isFixed ? one : other);
    for (let count = 1; !cell.isFixed && count <= MOST_TRIES; count++) {
      const value = cell.another(count);
      if ((markOf(value) ?? mark) !== mark && cell.set(value)) return;
    }
  };

/** Ties between values that bound or exclude each other. */
export function comparisonsAmong(keys: Keys): Tie[] {
  const pairs = counterparts(keys, [...LESSER, ...OPPOSITES]);
  const wordsAt = (key: string) => inSingular(keys.get(key) ?? []);
  return [
    ...pairs
      .slice(0, LESSER.length)
      .flat()
      .filter(([key]) => !NO_AMOUNTS.has(wordsAt(key).at(-1)))
      .map(notAbove),
    ...pairs
      .slice(LESSER.length)
      .flat()
      .filter(([key]) => ENDS.has(wordsAt(key).at(-1)) && !wordsAt(key).includes('country'))
      .map(different),
  ];
}
