import { Worker } from 'node:worker_threads';
import { fromJsonSchema } from '@plainspec/json-schema';
import { MockError } from '@plainspec/mock';
import { toArbitrary } from '@plainspec/mock/fast-check';
import fc from 'fast-check';
import { table } from '../report.js';
import { formatTime } from '../rows.js';
import { geometricMean } from '../timing.js';
import { withPackages } from '../with-packages.js';
import { type Outcome, outcomesOf } from './contain.js';
import { type DifferName, PEERS, type PeerName } from './differs.js';
import { containmentPairs, type LabelledPair, translated, versionPairs } from './pairs.js';
import { type Evidence, type Mark, marksOf } from './score.js';

/** Of CPU time, for one pair. */
const MOST_NANOSECONDS = 2e9;
const SAMPLES_PER_SCHEMA = 30;
const PEER_NAMES = Object.keys(PEERS) as PeerName[];

/** Values with which to attack any "compatible", plainspec's too, where no label can. */
function samplesOf({ before, after, included }: LabelledPair): unknown[] {
  if (included !== undefined) return [];
  return [before, after].flatMap((schema) => {
    try {
      const values = toArbitrary(fromJsonSchema(schema, { formats: 'annotate' }));
      return fc.sample(values, { seed: 1, numRuns: SAMPLES_PER_SCHEMA });
    } catch (error) {
      if (error instanceof MockError) return [];
      throw error;
    }
  });
}

const timeOf = (outcome: Outcome | undefined): number =>
  outcome?.end === 'answered' ? outcome.nanoseconds : Number.NaN;

function cellsOf(marks: readonly Mark[], outcomes: Outcome[], ours: Outcome[]): string[] {
  const count = (...kinds: Mark[]): string =>
    marks.filter((mark) => kinds.includes(mark)).length.toLocaleString('en');
  const times = outcomes
    .map(timeOf)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const ratios = outcomes
    .map((outcome, at) => timeOf(outcome) / timeOf(ours[at]))
    .filter((ratio) => ratio > 0 && ratio < Infinity);
  return [
    `${count('right', 'wrongly compatible', 'wrongly breaking', 'disputed')} of ${marks.length.toLocaleString('en')}`,
    count('wrongly compatible'),
    count('wrongly breaking') +
      (marks.includes('disputed') ? `, and ${count('disputed')} disputed` : ''),
    count('unknown', 'refused'),
    `${count('hung')}, ${count('crashed')}`,
    [times[times.length >> 1], times.at(-1)]
      .map((time) => (time === undefined ? '–' : formatTime(time)))
      .join(', '),
    outcomes === ours || ratios.length === 0 ? '' : `**${geometricMean(ratios).toFixed(2)}**`,
  ];
}

/** A row for plainspec, and one for each peer. `peersFolder` is where those are installed. */
async function rowsOf(
  corpus: string,
  pairs: readonly LabelledPair[],
  peers: readonly PeerName[],
  peersFolder: string,
): Promise<string[][]> {
  const ask = (name: DifferName, given: readonly LabelledPair[]): Promise<Outcome[]> => {
    console.error(`Measuring ${name} on ${corpus}…`);
    const file = new URL('./diff-worker.js', import.meta.url);
    const workerData = { name, folder: peersFolder };
    return outcomesOf(() => new Worker(file, { workerData }), given, MOST_NANOSECONDS);
  };
  const ours = await ask('plainspec', pairs);
  const evidence = pairs.map((pair, at): Evidence => {
    const outcome = ours[at];
    return {
      answers: outcome?.end === 'answered' ? outcome.answers : [],
      samples: samplesOf(pair),
    };
  });
  const rows = [];
  for (const name of ['plainspec', ...peers] as const) {
    const given = pairs.map((pair) =>
      name === 'plainspec' || pair.dialect ? pair : translated(pair, PEERS[name].dialect),
    );
    const outcomes = name === 'plainspec' ? ours : await ask(name, given);
    const marks = given.flatMap((pair, at) => {
      const own = marksOf(pair, outcomes[at] as Outcome, evidence[at] as Evidence);
      if (name === 'plainspec' && own.some((mark) => mark !== 'right' && mark !== 'unknown'))
        console.error(`plainspec on ${pair.name}: ${own.join(', ')}`);
      return own;
    });
    rows.push([corpus, name, ...cellsOf(marks, outcomes, ours)]);
  }
  return rows;
}

const HEAD = [
  ...['Corpus', 'Library', 'Answered', 'Wrongly "compatible"', 'Wrongly "breaking"'],
  ...['Unknown or refused', 'Hung, crashed', 'Median and longest time', 'Peer ÷ plainspec'],
];

export function diffTable(corpora: string): Promise<string> {
  const peers = PEER_NAMES.map((name) => `${name}@${PEERS[name].version}`);
  return withPackages(peers, async (folder) => {
    const rows = [];
    const containment = containmentPairs(corpora);
    for (const name of PEER_NAMES) {
      const { dialect } = PEERS[name];
      const pairs = containment.filter((pair) => pair.dialect === dialect);
      rows.push(...(await rowsOf(`containment, ${dialect}`, pairs, [name], folder)));
    }
    rows.push(...(await rowsOf('versions', versionPairs(corpora), PEER_NAMES, folder)));
    return table(HEAD, rows);
  });
}
