export type Workload = 'flat' | 'order';

export type Verdict = (value: unknown) => boolean;

type PerWorkload<T> = (workload: Workload) => T;

/** One library through its best public API. A job that it lacks is left out. */
export interface Library {
  readonly is?: PerWorkload<Verdict>;
  readonly jitless?: PerWorkload<Verdict>;
  /** Parses, and gives the number of issues, with all of them collected. */
  readonly issues?: PerWorkload<(value: unknown) => number>;
  readonly mock?: PerWorkload<(seed: number) => unknown>;
  /** The fastest check for a JSON Schema, with formats off. */
  readonly real?: (schema: object) => Verdict;
  /** The quickest way to one verdict, where that is not `real`. */
  readonly once?: (schema: object, value: unknown) => boolean;
}

export const LIBRARIES = {
  plainspec: () => import('./libraries/plainspec.js'),
  'plainspec, is(data, spec)': () => import('./libraries/plainspec-uncompiled.js'),
  'plainspec, JSON Schema': () => import('./libraries/plainspec-imported.js'),
  'plainspec, fromZod': () => import('./libraries/plainspec-from-zod.js'),
  'plainspec, mocks': () => import('./libraries/plainspec-mock.js'),
  'hand-written': () => import('./libraries/hand-written.js'),
  ArkType: () => import('./libraries/arktype.js'),
  TypeBox: () => import('./libraries/typebox.js'),
  Ajv: () => import('./libraries/ajv.js'),
  Zod: () => import('./libraries/zod.js'),
  'Zod compiled': () => import('./libraries/zod-compiled.js'),
  Valibot: () => import('./libraries/valibot.js'),
  Superstruct: () => import('./libraries/superstruct.js'),
  'json-schema-faker': () => import('./libraries/json-schema-faker.js'),
  'zod-schema-faker': () => import('./libraries/zod-schema-faker.js'),
} satisfies Record<string, () => Promise<{ library: Library }>>;

export type LibraryName = keyof typeof LIBRARIES;
