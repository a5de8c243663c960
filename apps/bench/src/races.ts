import { inChild } from './child.js';
import type { LibraryName, Workload } from './library.js';
import { withNearMisses } from './real-misses.js';
import { readReal, realFiles } from './real-schemas.js';
import { geometricMean } from './timing.js';
import type { Job } from './worker.js';

/** One row of the report. Times are in nanoseconds. */
export interface Row {
  readonly job: string;
  readonly workload: string;
  readonly ours: number;
  readonly peer: string;
  /** The best peer's time divided by ours. */
  readonly ratio: number;
  readonly detail: string;
}

const PEERS: LibraryName[] = [
  'ArkType',
  'TypeBox',
  'Ajv',
  'Zod',
  'Zod compiled',
  'Valibot',
  'Superstruct',
];
const SCHEMA_PEERS: LibraryName[] = ['ArkType', 'TypeBox', 'Ajv', 'Zod', 'Zod compiled'];
const IMPORTED: LibraryName = 'plainspec, JSON Schema';

/** The libraries take turns, so that a slow spell of the machine falls on all of them. */
const TURNS = 9;

/** After two turns, a peer that is this many times slower than the fastest sits out. */
const FAR_BEHIND = 3;

export function formatTime(nanoseconds: number): string {
  const [unit, size] =
    nanoseconds < 1e3 ? ['ns', 1] : nanoseconds < 1e6 ? ['µs', 1e3] : ['ms', 1e6];
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`;
}

const measure = <T>(name: LibraryName, job: Job, subject: string): T =>
  inChild<T>('worker', [name, job, subject]);

function race(
  label: string,
  job: Job,
  workload: Workload,
  us: LibraryName,
  peers: LibraryName[],
  others: LibraryName[] = [],
): Row {
  const times = new Map<LibraryName, number>();
  for (let turn = 0; turn < TURNS; turn++) {
    const fastest = Math.min(...peers.map((name) => times.get(name) ?? Infinity));
    const close = peers.filter(
      (name) => turn < 2 || (times.get(name) as number) < fastest * FAR_BEHIND,
    );
    for (const name of [us, ...close, ...others]) {
      times.set(name, Math.min(times.get(name) ?? Infinity, measure<number>(name, job, workload)));
    }
  }
  const timeOf = (name: LibraryName): number => times.get(name) as number;
  const ranked = peers.toSorted((a, b) => timeOf(a) - timeOf(b));
  const peer = ranked[0] as LibraryName;
  const detail = [...ranked, ...others]
    .map((name) => `${name} ${formatTime(timeOf(name))}`)
    .join('; ');
  return { job: label, workload, ours: timeOf(us), peer, ratio: timeOf(peer) / timeOf(us), detail };
}

/** Compares with the best peer on each schema. `null` stands where a peer could not judge one. */
function bySchema(job: string, ours: number[], peers: Map<string, (number | null)[]>): Row {
  const best = ours.map((_, index) =>
    Math.min(...[...peers.values()].map((times) => times[index] ?? Infinity)),
  );
  const ratios = ours.map((time, index) => (best[index] as number) / time).filter(Number.isFinite);
  const each = [...peers].map(([name, times]) => {
    const own = times.flatMap((time, index) =>
      time === null ? [] : [time / (ours[index] as number)],
    );
    return `${name} ${geometricMean(own).toFixed(1)}× on ${own.length}`;
  });
  const lost = ratios.filter((ratio) => ratio < 1).length;
  const detail = `a peer wins ${lost} of ${ratios.length} schemas; ${each.join('; ')}`;
  return {
    job,
    workload: 'real',
    ours: geometricMean(ours),
    peer: 'the best on each schema',
    ratio: geometricMean(ratios),
    detail,
  };
}

function realRace(label: string, job: Job, folder: string): Row[] {
  const peers = new Map(
    SCHEMA_PEERS.map((name) => [name, measure<(number | null)[]>(name, job, folder)]),
  );
  return [bySchema(label, measure(IMPORTED, job, folder), peers)];
}

function firstVerdicts(folder: string): Row[] {
  type Times = Record<'withImport' | 'afterImport', number> | null;
  const names = [IMPORTED, ...SCHEMA_PEERS.filter((name) => name !== 'Zod compiled')];
  const files = realFiles(folder).filter((file) => readReal(file).valid.length > 0);
  const runs = files.map((file) => names.map((name) => measure<Times>(name, 'first', file)));
  const row = (job: string, part: 'withImport' | 'afterImport'): Row => {
    const [ours, ...rest] = names.map(
      (name, index) => [name, runs.map((run) => run[index]?.[part] ?? null)] as const,
    );
    return bySchema(job, ours?.[1] as number[], new Map(rest));
  };
  return [
    row('schema to first verdict, with loading the library', 'withImport'),
    row('schema to first verdict, library loaded', 'afterImport'),
  ];
}

const both = (row: (workload: Workload) => Row): Row[] => [row('flat'), row('order')];

/** Each part of the benchmark, by the name that `--only` takes. Those with a parameter need the schemas' folder. */
export const RACES: Record<string, (folder: string) => Row[]> = {
  is: () =>
    both((workload) =>
      race('`is`', 'is', workload, 'plainspec', PEERS, [
        'hand-written',
        'plainspec, is(data, spec)',
      ]),
    ),
  real: (folder) => withNearMisses(folder, (copy) => realRace('`is`', 'real', copy)),
  valid: () =>
    both((workload) => race('`safeParse`, valid data', 'valid', workload, 'plainspec', PEERS)),
  invalid: () => [
    race('`safeParse`, invalid data, all issues', 'invalid', 'order', 'plainspec', PEERS),
  ],
  first: firstVerdicts,
  import: (folder) => realRace('schema to a reusable check, warm process', 'import', folder),
  jitless: () =>
    both((workload) =>
      race('`is` with `jit: false`', 'jitless', workload, 'plainspec', [
        'Zod',
        'Valibot',
        'Superstruct',
      ]),
    ),
  mock: () =>
    both((workload) =>
      race('`generateMock`', 'mock', workload, 'plainspec, mocks', [
        'json-schema-faker',
        'zod-schema-faker',
      ]),
    ),
};
