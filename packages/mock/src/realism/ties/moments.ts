import type { Thing } from '../things/thing.js';
import { splitWords } from '../words.js';
import { counterparts } from './counterparts.js';
import { type Duration, durationAmong, matchDuration } from './durations.js';
import { HOUR, MINUTE, SEQUENCES, type Sequence } from './sequences.js';
import { Span } from './span.js';
import { type Cell, type Fields, isRecord, type Keys, type Tie } from './tie.js';
import { readMoment } from './times.js';

/** Words that only say that a key holds a moment. */
const MOMENT_WORDS: ReadonlySet<string> = new Set(
  'at on of date time datetime timestamp utc local'.split(' '),
);
const PLANS: ReadonlySet<string> = new Set(['scheduled', 'estimated', 'actual']);
/** Last words of keys that pair up and are no moments, as `firstName` and `lastName` do. */
const OTHER_WORDS: ReadonlySet<unknown> = new Set(
  'name id by email address city airport url page'.split(' '),
);

/** Whether a key says when its object happens, as `time` does and `createdAt` does not. */
const isOwnMoment = (key: string): boolean =>
  splitWords(key).every((word) => MOMENT_WORDS.has(word) || PLANS.has(word));

/** Spares most pairs the slow reading. ISO texts of one length are spelled alike, and so sort by time. */
const isPlainlyInOrder = (one: unknown, other: unknown): boolean =>
  typeof one === 'string' && typeof other === 'string'
    ? one.length === other.length && one <= other
    : one instanceof Date && other instanceof Date && one.getTime() <= other.getTime();

function putInOrder(span: Span, { first, gap }: Sequence, fields: Fields): void {
  const length = span.lengthIn(span.step);
  if (span.isSensible(length)) return;
  const step = Math.max(span.step, gap[1] > HOUR ? 5 * MINUTE : MINUTE);
  const wanted = Math.round(fields.random(first).int(...gap) / step) * step;
  if (!span.stretch(wanted) && length < 0 && !span.swap()) span.stretch(0);
}

function tieOf(
  sequence: Sequence,
  [early, late]: readonly [string, string],
  duration: Duration | undefined,
): Tie {
  const isOnlyOrder = !duration && !sequence.shortest && !sequence.longest;
  const settle = (cells: readonly [Cell, Cell], fields: Fields): void => {
    const first = readMoment(cells[0].value);
    const then = readMoment(cells[1].value);
    if (
      !first ||
      !then ||
      first.isClock !== then.isClock ||
      (first.isClock && sequence.isOvernight)
    )
      return;
    const span = new Span(cells, first, then, sequence);
    putInOrder(span, sequence, fields);
    if (!duration) return;
    const unit =
      duration.unit ?? sequence.unit ?? (first.isClock ? MINUTE : Math.max(1000, span.step));
    matchDuration(span, fields.cell(duration.key), unit, duration.isTerm);
  };
  return (fields) => {
    const { [early]: one, [late]: other } = fields.values;
    if (!one || !other || (isOnlyOrder && isPlainlyInOrder(one, other))) return;
    const cells = [fields.cell(early), fields.cell(late)] as const;
    if (!isRecord(one) || !isRecord(other)) return settle(cells, fields);
    // As in `departure: { airport, time }` and `arrival: { airport, time }`.
    for (const key of Object.keys(one)) {
      if (isOwnMoment(key)) settle([cells[0].inner(key), cells[1].inner(key)], fields);
    }
  };
}

/** Whether a key that pairs up as moments do holds something else, as `odometerStart` does. */
const isNoMoment = (value: unknown): boolean => typeof value === 'number' && !readMoment(value);

/** Ties that put paired moments in order, with a duration that matches. */
export function momentsAmong(keys: Keys, thing: Thing | undefined): Tie[] {
  const sequences = [...(thing?.sequences ?? []), ...SEQUENCES];
  const pairs = counterparts(
    keys,
    sequences.map(({ first, then }) => [first, then]),
    MOMENT_WORDS,
    PLANS,
  );
  const ties: Tie[] = [];
  const tied = new Set<string>();
  const timedKeys: string[] = [];
  for (const [index, sequence] of sequences.entries()) {
    // A duration belongs to the first timed sequence that has moments.
    const rivals = [...timedKeys];
    for (const pair of pairs[index] ?? []) {
      const name = JSON.stringify(pair.toSorted());
      if (tied.has(name) || OTHER_WORDS.has(keys.get(pair[0])?.at(-1))) continue;
      tied.add(name);
      const duration = sequence.isTimed ? durationAmong(keys) : undefined;
      const timed = tieOf(sequence, pair, duration);
      const untimed = tieOf(sequence, pair, undefined);
      if (duration) timedKeys.push(pair[0]);
      ties.push((fields) =>
        (rivals.every((key) => isNoMoment(fields.values[key])) ? timed : untimed)(fields),
      );
    }
  }
  return ties;
}
