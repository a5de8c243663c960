import type { Range } from '../../plan/bounds.js';
import { DAY } from '../moments.js';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

/** Two moments of which one cannot come before the other. Each is a list of phrases that a key may hold. */
export interface Sequence {
  readonly first: string;
  readonly then: string;
  /** How far apart to put them, in milliseconds, when they must move. */
  readonly gap: Range;
  /** The shortest and the longest gap that make sense. */
  readonly shortest?: number;
  readonly longest?: number;
  /** The one that gives way, where both can. It is otherwise `then`. */
  readonly moves?: 'first';
  /** A duration beside them is the time between them. */
  readonly isTimed?: boolean;
  /** Its ends may be times of day on different dates, which are in no order. */
  readonly isOvernight?: boolean;
  /** What a duration counts, in milliseconds, where its key does not say. */
  readonly unit?: number;
}

const START = 'start | starts | started | starting | begin | begins | began';
const END =
  'end | ends | ended | ending | finish | finished | stop | stopped | completed | completion';
const DEPARTURE = 'departure | depart | departs | departed | takeoff';
const ARRIVAL = 'arrival | arrive | arrives | arrived | landing | landed';
const PICKUP = 'pickup | pick up | picked up';
const DROPOFF = 'dropoff | drop off | dropped off';

const days = (min: number, max: number): Range => [min * DAY, max * DAY];

/** For a thing that is over within hours, such as a meeting or a flight. */
export const lasting = (gap: Range, longest: number, unit = MINUTE): Sequence[] =>
  [
    { first: START, then: END },
    { first: DEPARTURE, then: ARRIVAL },
    { first: PICKUP, then: DROPOFF },
  ].map((ends) => ({ ...ends, gap, longest, unit, isTimed: true }));

/** For a thing that runs for months at least, such as a policy or a lease. */
export const YEARLY: readonly Sequence[] = [
  {
    first: `${START} | effective`,
    then: `${END} | maturity`,
    gap: days(365, 365),
    shortest: 28 * DAY,
    isTimed: true,
  },
];

export const STAY: Sequence = {
  first: 'check in | checkin | checked in',
  then: 'check out | checkout | checked out',
  gap: days(1, 7),
  isTimed: true,
};

/** In the order of a life, so that a moment has settled before a later one is measured from it. */
export const SEQUENCES: readonly Sequence[] = [
  {
    first: 'incident | loss | occurred | accident | purchase | purchased',
    then: 'reported | filed | submitted | claim',
    gap: days(1, 10),
    moves: 'first',
  },
  {
    first:
      'created | creation | opened | reported | filed | submitted | initiated | requested | applied | placed | ordered | order | booked',
    then: `updated | modified | resolved | closed | completed | approved | rejected | reviewed | processed | merged | cancelled |
      canceled | deleted | paid | shipped | delivered | fulfilled | settled | responded | answered | accepted | decided | refunded`,
    gap: days(1, 6),
  },
  {
    first: 'booked | booking | reserved',
    then: `check in | checkin | ${DEPARTURE}`,
    gap: days(3, 40),
    moves: 'first',
  },
  { first: 'queued | enqueued', then: START, gap: [MINUTE, HOUR], moves: 'first' },
  { first: 'applied | requested', then: 'issued | granted', gap: days(3, 21), moves: 'first' },
  { first: 'etd', then: 'eta', gap: days(1, 14) },
  { first: START, then: END, gap: days(1, 7), isTimed: true },
  { first: 'from | since', then: 'to | until | till | through', gap: days(1, 14), isTimed: true },
  { first: DEPARTURE, then: ARRIVAL, gap: [HOUR, 9 * HOUR], isTimed: true },
  { first: `${DEPARTURE} | outbound`, then: 'return | inbound', gap: days(2, 14) },
  STAY,
  {
    first: 'admission | admitted | admit',
    then: 'discharge | discharged',
    gap: days(1, 9),
    isTimed: true,
  },
  {
    first: 'clock in | clocked in | login | entry | entered',
    then: 'clock out | clocked out | logout | exit | exited',
    gap: [HOUR, 9 * HOUR],
    isTimed: true,
  },
  { first: 'open | opens | opening', then: 'close | closes | closing', gap: [6 * HOUR, 10 * HOUR] },
  {
    first: PICKUP,
    then: `${DROPOFF} | return | delivery | delivered`,
    gap: days(1, 5),
    isTimed: true,
  },
  {
    first: 'borrowed | loaned | rented | checked out | checkout',
    then: 'returned',
    gap: days(3, 21),
  },
  { first: 'borrowed | loaned | checked out', then: 'due', gap: days(14, 28), longest: 120 * DAY },
  {
    first: 'issue | issued | invoice | invoiced | billed',
    then: 'due',
    gap: days(30, 30),
    longest: 120 * DAY,
    unit: DAY,
    isTimed: true,
  },
  {
    first: 'issue | issued | invoice | invoiced | billed',
    then: 'paid | payment',
    gap: days(1, 25),
  },
  {
    first: 'issue | issued | effective | manufactured | manufacture | production | created',
    then: 'expiry | expires | expiration | expire | expired | maturity | renewal | best before',
    gap: days(365, 365),
  },
  {
    first: 'ship | shipped | dispatched | dispatch',
    then: 'delivery | delivered | received | eta',
    gap: days(1, 5),
  },
  { first: 'sent', then: 'delivered | received | read | opened | signed', gap: [MINUTE, DAY] },
  {
    first: 'hire | hired | joined | enrolled | enrollment',
    then: 'termination | terminated | left | graduation | graduated',
    gap: days(10, 20),
  },
  {
    first: 'collected | sampled | transaction | trade | authorized',
    then: 'resulted | posted | settled | settlement | captured',
    gap: days(1, 3),
  },
  {
    first: 'planted | planting | sown',
    then: 'harvest | harvested',
    gap: days(60, 120),
    moves: 'first',
  },
  { first: 'resolved | merged', then: 'closed', gap: [MINUTE, DAY] },
  { first: 'first | earliest | previous', then: 'last | latest', gap: days(1, 20) },
  {
    first: 'detected | triggered | fired | acknowledged',
    then: 'mitigated | resolved',
    gap: [10 * MINUTE, DAY],
  },
  {
    first: 'detected | triggered | fired',
    then: 'acknowledged',
    gap: [MINUTE, HOUR],
    moves: 'first',
  },
  { first: 'last', then: 'next', gap: days(30, 180) },
];
