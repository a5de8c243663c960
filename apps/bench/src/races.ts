import { measure } from './child.js';
import type { LibraryName, Workload } from './library.js';
import { byPeer, type Row } from './rows.js';
import { firstVerdicts, importRace, realRaces, sparseRaces } from './schema-races.js';
import type { Job } from './worker.js';

const PEERS: LibraryName[] = [
  'ArkType',
  'TypeBox',
  'Ajv',
  'Zod',
  'Zod compiled',
  'Valibot',
  'Superstruct',
];

/** The libraries take turns, so that a slow spell of the machine falls on all of them. */
const TURNS = 9;

/** After two turns, a peer that is this many times slower than the fastest sits out. */
const FAR_BEHIND = 3;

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
  const timed = (name: LibraryName) => [name, times.get(name) as number] as const;
  return byPeer({ job: label, workload }, timed(us)[1], peers.map(timed), others.map(timed));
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
  real: realRaces,
  sparse: sparseRaces,
  valid: () =>
    both((workload) =>
      race('`safeParse`, valid data', 'valid', workload, 'plainspec', PEERS, [
        'plainspec, fromZod',
      ]),
    ),
  invalid: () => [
    race('`safeParse`, invalid data, all issues', 'invalid', 'order', 'plainspec', PEERS),
  ],
  first: firstVerdicts,
  import: importRace,
  jitless: () =>
    both((workload) =>
      race('`is` with `jit: false`', 'jitless', workload, 'plainspec', [
        'TypeBox',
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
