import { compile, type Spec } from '@plainspec/core';
import { fromJsonSchema, toJsonSchema } from '@plainspec/json-schema';
import type { Result } from '../section.js';
import { ajvFor, type Sample } from './load.js';

type Judge = (data: unknown) => boolean;

/** A way from an imported spec to a verdict. */
export interface Route {
  readonly title: string;
  /** Loads what only this route needs. */
  open(): Promise<(spec: Spec, sample: Sample) => Judge>;
  /** Loads the count of a spec's nodes, and of those that the target had to back with a refinement. */
  openCounter?(): Promise<(spec: Spec) => { nodes: number; backed: number }>;
}

/** A spec is interpreted at first, and gets its generated code once it has judged this many values. */
const CALLS_TO_GET_HOT = 64;

function generated(spec: Spec): Judge {
  const { is } = compile(spec);
  for (let call = 0; call < CALLS_TO_GET_HOT; call++) is(undefined);
  return is;
}

export const routes = {
  generated: { title: 'generated code', open: async () => generated },
  interpreted: {
    title: 'JSON text, interpreter',
    open: async () => (spec) => compile(JSON.parse(JSON.stringify(spec)), { jit: false }).is,
  },
  zod: {
    title: 'toZod',
    openCounter: async () => (await import('./zod-backing.js')).countBacked,
    async open() {
      const { toZod } = await import('@plainspec/zod');
      return (spec) => {
        const schema = toZod(spec);
        return (data) => schema.safeParse(data).success;
      };
    },
  },
  superstruct: {
    title: 'toSuperstruct',
    openCounter: async () => (await import('./superstruct-guards.js')).countBacked,
    async open() {
      const { toSuperstruct } = await import('@plainspec/superstruct');
      return (spec) => {
        const struct = toSuperstruct(spec);
        return (data) => !struct.validate(data, { coerce: true })[0];
      };
    },
  },
  reimported: {
    title: 'export, import again',
    open: async () => (spec, sample) =>
      compile(fromJsonSchema(toJsonSchema(spec), { formats: sample.options.formats })).is,
  },
  ajv: { title: 'export, Ajv', open: async () => (spec) => ajvFor(toJsonSchema(spec)) },
} satisfies Record<string, Route>;

/** The routes that the variable `ROUTES` names, separated by commas; or else all. */
export function chosenRoutes(): Route[] {
  const names = process.env.ROUTES?.split(',') ?? Object.keys(routes);
  return names.map((name) => {
    if (Object.hasOwn(routes, name)) return routes[name as keyof typeof routes];
    throw new Error(`ROUTES takes ${Object.keys(routes).join(', ')}, not ${name}`);
  });
}

const specs = new WeakMap<Sample, Spec>();

export function specOf(sample: Sample): Spec {
  if (!specs.has(sample)) specs.set(sample, fromJsonSchema(sample.schema, sample.options));
  return specs.get(sample) as Spec;
}

/** A line for each test of the sample that gets a wrong verdict, or none at all. */
export function wrongVerdicts(
  sample: Sample,
  make: (spec: Spec, sample: Sample) => Judge,
): string[] {
  let judge: Judge | undefined;
  return sample.tests.flatMap(({ description, data, valid }) => {
    try {
      judge ??= make(specOf(sample), sample);
      return judge(data) === valid ? [] : [`${sample.name}: ${description}`];
    } catch (error) {
      return [`${sample.name}: ${description}: ${String(error).slice(0, 200)}`];
    }
  });
}

/** Counts the tests that get the right verdict by a route. */
export async function countTests(
  title: string,
  samples: readonly Sample[],
  route: Route,
): Promise<Result> {
  const make = await route.open();
  const failures = samples.flatMap((sample) => wrongVerdicts(sample, make));
  const total = samples.reduce((sum, { tests }) => sum + tests.length, 0);
  return {
    name: `${title}: import, ${route.title}`,
    passed: total - failures.length,
    total,
    failures,
  };
}

/** Counts the schemas that get every verdict right by a route. */
export async function countSchemas(
  title: string,
  samples: readonly Sample[],
  route: Route,
): Promise<Result> {
  const make = await route.open();
  const failures = samples.flatMap((sample) => wrongVerdicts(sample, make).slice(0, 1));
  const total = samples.length;
  return {
    name: `${title}: import, ${route.title}`,
    passed: total - failures.length,
    total,
    failures,
  };
}
