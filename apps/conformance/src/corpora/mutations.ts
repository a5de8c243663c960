import type { Result, Section } from '../section.js';
import {
  ajvFor,
  invalidCounts,
  loadSchemaStore,
  type Sample,
  withoutSilencedTypes,
} from './load.js';
import { chosenRoutes, routes, wrongVerdicts } from './routes.js';

const CHANGES_PER_FILE = Number(process.env.CHANGES_PER_FILE ?? 40);

const PLAIN_VALUES = [
  null,
  true,
  false,
  0,
  1,
  -1,
  1.5,
  1e9,
  '',
  'x',
  'two words',
  [],
  {},
  [1],
  ['x'],
];

type Holder = Record<string, unknown>;
type Pick = <T>(choices: readonly T[]) => T;

/** Mulberry32, so that every run makes the same changes. */
function seededPick(seed: number): Pick {
  let state = seed;
  return (choices) => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return choices[((bits ^ (bits >>> 14)) >>> 0) % choices.length] as never;
  };
}

/** The way to every value inside this one, itself included. */
function pathsIn(value: unknown, path: string[] = []): string[][] {
  if (typeof value !== 'object' || value === null) return [path];
  const inner = Object.entries(value).flatMap(([key, item]) => pathsIn(item, [...path, key]));
  return [path, ...inner];
}

const valueAt = (root: unknown, path: readonly string[]): unknown =>
  path.reduce((value, key) => (value as Holder)[key], root);

function withChange(
  value: unknown,
  path: readonly string[],
  change: (old: unknown) => unknown,
): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return change(value);
  const changed = withChange((value as Holder)[key], rest, change);
  return Array.isArray(value)
    ? value.with(Number(key), changed)
    : { ...(value as Holder), [key]: changed };
}

/** The keys and values that a schema names. They lead to rules that no listed file reaches. */
function vocabularyOf(schema: unknown): { keys: string[]; values: unknown[] } {
  const paths = pathsIn(schema);
  const keys = paths
    .filter((path) => path.at(-2) === 'properties')
    .map((path) => path.at(-1) as string);
  const isNamed = (path: string[]): boolean =>
    path.at(-2) === 'enum' || /^(const|default|minimum|maximum)$/.test(path.at(-1) ?? '');
  const values = paths.filter(isNamed).map((path) => valueAt(schema, path));
  return { keys: ['unknown', ...keys], values: [null, ...values] };
}

function nearby(old: unknown, other: unknown, key: string, pick: Pick): unknown {
  if (typeof old === 'string')
    return pick([`${old}!`, old.slice(1), old.toUpperCase(), old.repeat(9), [old]]);
  if (typeof old === 'number')
    return pick([old + 1, old - 1, -old, old + 0.5, old * 1000, `${old}`]);
  if (Array.isArray(old))
    return pick([old.slice(1), [...old, ...old.slice(-1)], [...old, other], old.toReversed()]);
  if (typeof old !== 'object' || old === null) return !old;
  const gone = pick(Object.keys(old));
  const fewer = Object.fromEntries(Object.entries(old).filter(([name]) => name !== gone));
  return pick([
    fewer,
    { ...old, [key]: other },
    { ...fewer, [key]: (old as Holder)[gone] ?? null },
  ]);
}

/** The sample with each valid file changed in one place, many times, and judged by Ajv. */
export function mutate(sample: Sample, seed: number): Sample {
  const pick = seededPick(seed);
  const judge = ajvFor(withoutSilencedTypes(sample.schema), { multipleOfPrecision: 9 });
  const { keys, values } = vocabularyOf(sample.schema);
  const tests = sample.tests
    .filter(({ valid }) => valid)
    .flatMap(({ description, data: file }) => {
      const paths = pathsIn(file);
      return Array.from({ length: CHANGES_PER_FILE }, () => {
        const path = pick(paths);
        const other = pick([pick(PLAIN_VALUES), pick(values), valueAt(file, pick(paths))]);
        const data = withChange(file, path, (old) =>
          pick([other, nearby(old, other, pick(keys), pick)]),
        );
        const change = JSON.stringify(valueAt(data, path)).slice(0, 80);
        return {
          description: `${description} with /${path.join('/')} = ${change}`,
          data,
          valid: judge(data),
        };
      });
    });
  return { ...sample, tests };
}

export const run: Section = async (folder) => {
  const samples = loadSchemaStore(folder).map(mutate);
  const tests = samples.flatMap((sample) => sample.tests);
  const note = invalidCounts(samples);
  const results: Result[] = [];
  // Ajv on the export would double the time, and the second import reads the same export.
  for (const route of chosenRoutes().filter((one) => one !== routes.ajv)) {
    const make = await route.open();
    const failures = samples.flatMap((sample) => wrongVerdicts(sample, make));
    const name = `changed files, same verdict as Ajv: import, ${route.title}`;
    results.push({
      name,
      passed: tests.length - failures.length,
      total: tests.length,
      failures,
      note,
    });
  }
  return results;
};
