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
  const { old, next, result, seconds } = timedDiff(entry);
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
  const slowest = Math.max(...pairs.map(({ seconds }) => seconds)).toFixed(2);
  return [
    answeredRow(
      'versions, both directions',
      outcomes,
      0.95,
      `${counts.join(', ')}; ${examples.length} examples put to Ajv; slowest pair ${slowest} s of CPU`,
    ),
  ];
};
