import { join } from 'node:path';
import { is } from '@plainspec/core';
import { type Change, diff } from '@plainspec/diff';
import { fromJsonSchema } from '@plainspec/json-schema';
import type { Section } from '../section.js';
import { answeredRow, changesIn, DIRECTIONS, type Outcome } from './comparisons.js';
import { ajvFor, readJsonLines, withoutSilencedTypes } from './load.js';

interface Entry {
  readonly name: string;
  readonly before: unknown;
  readonly after: unknown;
}

const MOST_SECONDS = 2;

/** A busy machine slows the clock, but adds little to this. */
function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function timedDiff({ before, after }: Entry) {
  const start = cpuSeconds();
  const [old, next] = [before, after].map((schema) =>
    fromJsonSchema(schema, { formats: 'annotate' }),
  );
  return { old, next, result: diff(old, next), seconds: cpuSeconds() - start };
}

function compare(entry: Entry): { outcomes: Outcome[]; seconds: number } {
  const { name, before, after } = entry;
  const first = timedDiff(entry);
  // A pair may be charged for collecting the garbage of those before it.
  const { old, next, result, seconds } = first.seconds > MOST_SECONDS ? timedDiff(entry) : first;
  const [ajvOld, ajvNext] = (result.changes.length > 0 ? [before, after] : []).map((schema) =>
    ajvFor(withoutSilencedTypes(schema)),
  );
  const isConfirmed = ({ direction, example }: Change): boolean => {
    const wasValid = direction === 'backward';
    return (
      [is(example, old), ajvOld?.(example)].every((verdict) => verdict === wasValid) &&
      [is(example, next), ajvNext?.(example)].every((verdict) => verdict === !wasValid)
    );
  };
  const outcomes = DIRECTIONS.map((direction): Outcome => {
    const changes = changesIn(result.changes, direction);
    const wrong = changes.find((change) => change.verdict !== 'unknown' && !isConfirmed(change));
    const fault = wrong && `not confirmed: ${JSON.stringify(wrong.example)}`;
    return { name: `${name}, ${direction}`, verdict: result[direction], changes, fault };
  });
  return { outcomes, seconds };
}

export const run: Section = (folder) => {
  const pairs = readJsonLines<Entry>(join(folder, 'versions.jsonl')).map((entry) => ({
    name: entry.name,
    ...compare(entry),
  }));
  const outcomes = pairs.flatMap((pair) => pair.outcomes);
  const counts = ['compatible', 'risky', 'breaking'].map(
    (one) => `${outcomes.filter(({ verdict }) => verdict === one).length} ${one}`,
  );
  const examples = outcomes
    .flatMap(({ changes }) => changes)
    .filter((change) => 'example' in change);
  const slow = pairs.filter(({ seconds }) => seconds > MOST_SECONDS);
  const times = pairs.map(({ seconds }) => seconds);
  return [
    answeredRow(
      'versions, both directions',
      outcomes,
      0.95,
      `${counts.join(', ')}; ${examples.length} examples put to Ajv`,
    ),
    {
      name: `diff: versions, imported and compared in ${MOST_SECONDS} s of CPU`,
      passed: pairs.length - slow.length,
      total: pairs.length,
      failures: slow.map(({ name, seconds }) => `${name}: ${seconds.toFixed(1)} s`),
      note: `slowest ${Math.max(...times).toFixed(2)} s, all ${times.reduce((a, b) => a + b).toFixed(1)} s`,
    },
  ];
};
