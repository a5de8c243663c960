// Measures one job of one library, alone in this process, and prints the result as JSON.
import { LIBRARIES, type Library, type LibraryName, type Workload } from './library.js';
import { type RealSchema, readReal, realFiles } from './real-schemas.js';
import { timePerValue } from './timing.js';
import { invalidOrders, nearMisses, validPool } from './workloads.js';

const MILLISECONDS = 700;
const MILLISECONDS_PER_SCHEMA = 60;
const REPEATED_POOL_SIZE = 32;

const [name, job, subject] = process.argv.slice(2) as [LibraryName, keyof typeof jobs, string];
const subjects = process.argv.slice(4);
const workload = subject as Workload;
const load = async (): Promise<Library> => (await LIBRARIES[name]()).library;

function confirm(right: boolean): void {
  if (!right) throw new Error(`${name} gave a wrong verdict on ${subject}`);
}

async function verdicts(mode: 'is' | 'jitless'): Promise<number | undefined> {
  const check = (await load())[mode]?.(workload);
  if (!check) return undefined;
  const time = timePerValue(check, validPool(workload), MILLISECONDS);
  // Afterwards, so that odd shapes do not slow the timed code.
  confirm(!nearMisses(workload).some((value) => check(value)));
  return time;
}

/** A peer that cannot read a schema, or misjudges one of its files, is left out for that schema. */
function attempt<T>(measure: () => T): T | null {
  try {
    return measure();
  } catch (error) {
    if (name.startsWith('plainspec')) throw error;
    return null;
  }
}

/** The time of a verdict on each of the schemas. */
async function schemaVerdicts(poolOf: (real: RealSchema) => unknown[]): Promise<(number | null)[]> {
  const { real } = await load();
  return subjects.map((file) =>
    attempt(() => {
      const entry = readReal(file);
      const check = (real as NonNullable<typeof real>)(entry.schema);
      const time = timePerValue(check, poolOf(entry), MILLISECONDS_PER_SCHEMA);
      confirm(!entry.invalid?.some((value) => check(value)));
      return time;
    }),
  );
}

const jobs = {
  is: () => verdicts('is'),
  jitless: () => verdicts('jitless'),

  async valid() {
    const issues = (await load()).issues?.(workload);
    return (
      issues && timePerValue((value) => issues(value) === 0, validPool(workload), MILLISECONDS)
    );
  },

  async invalid() {
    const issues = (await load()).issues?.(workload);
    return issues && timePerValue((value) => issues(value) >= 3, invalidOrders(), MILLISECONDS);
  },

  async mock() {
    const mock = (await load()).mock?.(workload);
    let seed = 0;
    return mock && timePerValue(() => mock(seed++), [0], MILLISECONDS * 2);
  },

  varied: () => schemaVerdicts(({ valid, mocks = [] }) => [...valid, ...mocks]),

  repeated: () =>
    schemaVerdicts(({ valid }) => {
      const text = JSON.stringify(valid);
      const length = Math.ceil(REPEATED_POOL_SIZE / valid.length);
      return Array.from({ length }, () => JSON.parse(text)).flat();
    }),

  /** From each schema to a check that can be used again, in a process that the others have warmed. */
  async import() {
    const { real } = await load();
    const round = (): (number | null)[] =>
      realFiles(subject).map((file) => {
        const { schema, valid } = readReal(file);
        return attempt(() => {
          const start = performance.now();
          // With one verdict, since a library may put off work until then.
          confirm(!!real?.(schema)(valid[0]));
          return (performance.now() - start) * 1e6;
        });
      });
    round();
    return round();
  },

  async first() {
    const { schema, valid } = readReal(subject);
    const start = performance.now();
    const { once, real } = await load();
    const loaded = performance.now();
    return attempt(() => {
      confirm(once ? once(schema, valid[0]) : !!real?.(schema)(valid[0]));
      const end = performance.now();
      return { withImport: (end - start) * 1e6, afterImport: (end - loaded) * 1e6 };
    });
  },
};

export type Job = keyof typeof jobs;

console.log(JSON.stringify((await jobs[job]()) ?? null));
