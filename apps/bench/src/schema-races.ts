import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { inChild, measure } from './child.js';
import type { LibraryName } from './library.js';
import { withPools } from './real-pools.js';
import { type RealSchema, readReal, realFiles } from './real-schemas.js';
import { byPeer, bySchema, type Row, type Times } from './rows.js';
import { sparseSchemas } from './sparse-schemas.js';
import type { Job } from './worker.js';

const PEERS: LibraryName[] = ['ArkType', 'TypeBox', 'Ajv', 'Zod', 'Zod compiled'];
/** Once a check is made, Zod's fastest is the compiled one. */
const VERDICT_PEERS = PEERS.filter((name) => name !== 'Zod');
const US: LibraryName = 'plainspec, JSON Schema';

/** A turn is one process, for this many schemas. Starting one for each would take most of the time. */
const SCHEMAS_PER_TURN = 8;
const REAL_TURNS = 2;
const SPARSE_TURNS = 5;

/** A peer that takes this many times as long as the best on a schema sits out its later turns. */
const BEHIND = 1.5;

/** A schema's turn is short, and could end while another thread is still optimising its code. */
const IN_THREAD = ['--no-concurrent-recompilation'];

const namesOf = (files: readonly string[]): string[] =>
  files.map((file) => basename(file, '.json'));

/** Gives `use` the files of a temporary folder that holds these schemas. */
function withFiles<T>(schemas: readonly RealSchema[], use: (files: string[]) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'plainspec-bench-'));
  try {
    const files = schemas.map((schema, index) => {
      const file = join(folder, `${index}.json`);
      writeFileSync(file, JSON.stringify(schema));
      return file;
    });
    return use(files);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Each library's best time on each file. */
function takeTurns(
  job: Job,
  files: readonly string[],
  turns: number,
): [ours: number[], peers: Map<LibraryName, Times>] {
  const best = new Map([US, ...VERDICT_PEERS].map((name) => [name, new Map<string, number>()]));
  const timeOf = (name: LibraryName, file: string): number => best.get(name)?.get(file) ?? Infinity;
  const isClose = (name: LibraryName, file: string): boolean =>
    name === US || VERDICT_PEERS.every((peer) => timeOf(name, file) < timeOf(peer, file) * BEHIND);
  for (let start = 0; start < files.length; start += SCHEMAS_PER_TURN) {
    const batch = files.slice(start, start + SCHEMAS_PER_TURN);
    for (let turn = 0; turn < turns; turn++) {
      for (const [name, times] of best) {
        const entered = batch.filter((file) => turn === 0 || isClose(name, file));
        const results =
          entered.length > 0 ? inChild<Times>('worker', [name, job, ...entered], IN_THREAD) : [];
        for (const [index, file] of entered.entries())
          times.set(file, Math.min(timeOf(name, file), results[index] ?? Infinity));
      }
    }
  }
  const timesOf = (name: LibraryName): Times =>
    files.map((file) => (timeOf(name, file) < Infinity ? timeOf(name, file) : null));
  return [timesOf(US) as number[], new Map(VERDICT_PEERS.map((name) => [name, timesOf(name)]))];
}

export function realRaces(folder: string): Row[] {
  const sources = realFiles(folder);
  return withFiles(sources.map(readReal).map(withPools), (files) => {
    const row = (workload: string, job: Job): Row =>
      bySchema({ job: '`is`', workload }, namesOf(sources), ...takeTurns(job, files, REAL_TURNS));
    return [row('real, varied shapes', 'varied'), row('real, one shape', 'repeated')];
  });
}

export const sparseRaces = (): Row[] =>
  Object.entries(sparseSchemas()).map(([workload, schema]) => {
    const [ours, peers] = withFiles([schema], (files) => takeTurns('varied', files, SPARSE_TURNS));
    const judged = [...peers].flatMap(([name, [time]]) => (time ? [[name, time] as const] : []));
    return byPeer({ job: '`is`', workload }, ours[0] as number, judged);
  });

export function importRace(folder: string): Row[] {
  const files = realFiles(folder);
  const peers = new Map(PEERS.map((name) => [name, measure<Times>(name, 'import', folder)]));
  const title = { job: 'schema to a reusable check, warm process', workload: 'real' };
  return [bySchema(title, namesOf(files), measure(US, 'import', folder), peers)];
}

export function firstVerdicts(folder: string): Row[] {
  type Parts = Record<'withImport' | 'afterImport', number> | null;
  const names = [US, ...PEERS.filter((name) => name !== 'Zod compiled')];
  const files = realFiles(folder).filter((file) => readReal(file).valid.length > 0);
  const runs = files.map((file) => names.map((name) => measure<Parts>(name, 'first', file)));
  const row = (job: string, part: 'withImport' | 'afterImport'): Row => {
    const [ours, ...rest] = names.map(
      (name, index) => [name, runs.map((run) => run[index]?.[part] ?? null)] as const,
    );
    const title = { job, workload: 'real' };
    return bySchema(title, namesOf(files), ours?.[1] as number[], new Map(rest));
  };
  return [
    row('schema to first verdict, with loading the library', 'withImport'),
    row('schema to first verdict, library loaded', 'afterImport'),
  ];
}
