import { DAY } from '../moments.js';
import { HOUR, MINUTE } from './sequences.js';

/** A moment or a duration as a mock holds it, with the means to spell another in the same way. */
export interface Time {
  readonly milliseconds: number;
  /** The finest step that its spelling tells apart. */
  readonly step: number;
  spell(milliseconds: number): unknown;
}

export interface Moment extends Time {
  /** It is a time of day, on no date. */
  readonly isClock: boolean;
}

const ISO_MOMENT = /^(\d{4}-\d\d-\d\d)?(T?\d\d:\d\d(?::\d\d)?)?(\.\d+)?(Z|[+-]\d\d:\d\d)?$/;
/** Below this a number is no timestamp, and from 100 times as much it counts milliseconds. */
const EARLIEST_TIMESTAMP = 1e9;
/** Later years take more digits. */
const LATEST = Date.UTC(9999, 0);

function readIso(text: string): Moment | undefined {
  const [, date, clock, fraction = '', zone = ''] = ISO_MOMENT.exec(text) ?? [];
  if (!date && !clock) return undefined;
  const offset = zone.length > 1 ? Date.parse(`1970-01-01T00:00${zone}`) : 0;
  const local = `${date ?? '1970-01-01'}T${clock?.replace('T', '') ?? '00:00'}Z`;
  const start = date ? 0 : 'yyyy-mm-ddT'.length;
  const end = start + text.length - fraction.length - zone.length;
  let step = DAY;
  if (clock) step = clock.length > 'Thh:mm'.length ? 1000 : MINUTE;
  return {
    milliseconds: Date.parse(local) + offset,
    step,
    isClock: !date,
    spell: (time) =>
      new Date(Math.max(-LATEST, Math.min(LATEST, time - offset))).toISOString().slice(start, end) +
      fraction +
      zone,
  };
}

export function readMoment(value: unknown): Moment | undefined {
  let moment: Moment | undefined;
  if (typeof value === 'string') moment = readIso(value);
  else if (value instanceof Date)
    moment = {
      milliseconds: value.getTime(),
      step: 1,
      isClock: false,
      spell: (time) => new Date(time),
    };
  else if (typeof value === 'number' && value >= EARLIEST_TIMESTAMP) {
    const step = value < 100 * EARLIEST_TIMESTAMP ? 1000 : 1;
    moment = {
      milliseconds: value * step,
      step,
      isClock: false,
      spell: (time) => Math.round(time / step),
    };
  }
  return moment && Number.isFinite(moment.milliseconds) ? moment : undefined;
}

const ISO_DURATION = /^P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/;

function spellIsoDuration(length: number): string {
  const part = (count: number, letter: string): string =>
    count >= 1 ? Math.floor(count) + letter : '';
  const clock =
    part((length % DAY) / HOUR, 'H') +
    part((length % HOUR) / MINUTE, 'M') +
    part((length % MINUTE) / 1000, 'S');
  return length < 1000 ? 'PT0S' : `P${part(length / DAY, 'D')}${clock && `T${clock}`}`;
}

/** A count of `unit` milliseconds, ISO text, or payment terms such as `Net 30`. */
export function readDuration(value: unknown, unit: number): Time | undefined {
  if (typeof value === 'number' && Number.isFinite(value))
    return { milliseconds: value * unit, step: unit, spell: (length) => Math.round(length / unit) };
  if (typeof value !== 'string') return undefined;
  if (/^Net \d+$/.test(value))
    return {
      milliseconds: Number(value.slice(4)) * DAY,
      step: DAY,
      spell: (length) => `Net ${Math.round(length / DAY)}`,
    };
  const match = ISO_DURATION.exec(value);
  if (!match) return undefined;
  const milliseconds = [DAY, HOUR, MINUTE, 1000].reduce(
    (sum, size, index) => sum + size * Number(match[index + 1] ?? 0),
    0,
  );
  return { milliseconds, step: MINUTE, spell: spellIsoDuration };
}
