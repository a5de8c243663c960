import { DAY } from '../moments.js';
import { entryFor } from '../senses/phrases.js';
import type { Table } from '../senses/sense.js';
import { HOUR, MINUTE } from './sequences.js';
import type { Span } from './span.js';
import type { Cell, Keys } from './tie.js';
import { readDuration } from './times.js';

/** Only a mark, since months are counted on the calendar. */
const MONTH = 30 * DAY;

const UNITS: Table<number> = {
  'ms | milli | millis | millisecond': 1,
  's | sec | second': 1000,
  'min | minute': MINUTE,
  'hr | hour': HOUR,
  'day | night': DAY,
  week: 7 * DAY,
  month: MONTH,
  year: 12 * MONTH,
};

/** A key that holds the time between an object's two ends. */
export interface Duration {
  readonly key: string;
  /** In milliseconds, if the key implies one. */
  readonly unit?: number | undefined;
  /** It is agreed beforehand, so the end follows from it. */
  readonly isTerm?: boolean;
}

/** What such a key may say beside its unit. */
const DURATIONS: Table<Omit<Duration, 'key'>> = {
  'duration | elapsed | elapsed time | total duration | flight time | flight duration | travel time | trip duration | run time':
    {},
  'length of stay | stay': { unit: DAY },
  'payment term | payment terms': { unit: DAY, isTerm: true },
  'term | loan term | lease term': { isTerm: true },
};
/** What it may say only together with a unit. */
const COUNTS: Table<true> = { 'total | number of | num | length | rental | net | worked': true };

export function durationAmong(keys: Keys): Duration | undefined {
  for (const [key, all] of keys) {
    const words = all.filter((word) => word !== 'in');
    const unit = words.map((word) => entryFor(UNITS, [word])).findLast(Boolean);
    const rest = words.filter((word) => !entryFor(UNITS, [word]));
    const known = entryFor(DURATIONS, rest);
    // A bare `term` may count anything.
    if (known && (unit || known.unit || !known.isTerm))
      return { ...known, key, unit: unit ?? known.unit };
    // `days` is a count, where `day` and `min` are something else.
    const isCount = rest.length === 0 && /s$/i.test(key);
    if (unit && (isCount || entryFor(COUNTS, rest))) return { key, unit };
  }
  return undefined;
}

function spanMonths(span: Span, months: number): void {
  const end = new Date(span.first.milliseconds);
  end.setUTCMonth(end.getUTCMonth() + months);
  const length = end.getTime() - span.first.milliseconds;
  if (length > 0 && span.lengthIn(DAY) !== length) span.stretch(length);
}

/** Changes the duration to the time between the ends, or else moves an end. */
export function matchDuration(span: Span, cell: Cell, unit: number, isTerm = false): void {
  const duration = readDuration(cell.value, unit);
  if (!duration) return;
  const { milliseconds, step } = duration;
  if (step >= MONTH) {
    spanMonths(span, Math.round(milliseconds / MONTH));
    return;
  }
  const length = span.lengthIn(step >= DAY ? DAY : span.step);
  const isCount = typeof cell.value === 'number';
  // Dates alone say nothing of hours: a course of twelve weeks may take forty.
  const isTooFine = isCount && step < DAY && span.step === DAY;
  if (length === milliseconds || length < 0 || isTooFine) return;
  const canFollow = milliseconds >= 0 && milliseconds % span.step === 0;
  // Minutes made from two moments that lie days apart would be absurd, so there the end moves.
  const leads =
    isTerm || (isCount && step < DAY && milliseconds > 0 && span.isSensible(milliseconds));
  if (canFollow && (cell.isFixed || leads) && span.stretch(milliseconds)) return;
  const rounded = step === DAY ? length : Math.max(1, Math.round(length / step)) * step;
  if (!cell.set(duration.spell(rounded))) {
    if (canFollow) span.stretch(milliseconds);
  } else if (rounded !== length) span.stretch(rounded);
}
