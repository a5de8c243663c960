import type { InferInput } from '@plainspec/core';
import { Place } from './construct/place.js';
import { Failure, Halt, type Run } from './construct/run.js';
import { make } from './construct/solve.js';
import { link } from './control/relations.js';
import { spellPath } from './control/rules.js';
import { readSettings, type Settings } from './control/settings.js';
import { ANY_KEY } from './control/spec-paths.js';
import { MockError } from './error.js';
import type { MockOptions, MockSeriesOptions } from './options.js';
import type { Plan } from './plan/plan.js';
import { complaintAbout } from './plan/repairs.js';
import { type Subject, subjectOf } from './subject.js';

/** An overgrown mock is made again, with optional parts down to these levels only. */
const REACHES = [Infinity, 6, 4, 3, 2, 1, 0];
/** How many values may be built and discarded, beyond some for each that is kept. */
const PATIENCE = 60_000;
const MOST_DEPTH = 16;
const MOST_RETRIES = 20;

function startRun(settings: Settings, index: number, depth: number, reach: number): Run {
  const isOrdinary = settings.mode === 'realistic' && settings.probabilities.optional === undefined;
  const extras = isOrdinary ? 1500 : 20_000;
  return {
    settings,
    index,
    make,
    depth,
    reach,
    values: 0,
    effort: 0,
    extras,
    lastFailure: undefined,
    marks: [],
  };
}

/** Makes a value for a plan within the limits, or returns a `Failure`. */
export function attempt(
  plan: Plan,
  place: Place,
  settings: Settings,
  index: number,
  patience = PATIENCE,
): unknown {
  let { depth } = settings;
  let failure: Failure | undefined;
  for (let pass = 0; pass < REACHES.length; ) {
    const run = startRun(settings, index, depth, REACHES[pass] as number);
    run.effort = -patience;
    try {
      const value = make(plan, place, run);
      if (!(value instanceof Failure))
        return (run.marks.length > 0 && link(value, run.marks)) || value;
      // The spec's own demands beat `depth`. A failure is shown where it first arose.
      if (value.kind !== 'deep') return value;
      failure ??= value;
      if (depth >= MOST_DEPTH) break;
      depth = depth < 4 ? depth + 1 : depth * 2;
    } catch (halt) {
      if (!(halt instanceof Halt)) throw halt;
      if (halt.limit === 'values') {
        const reason = `it would hold over ${settings.maxValues} values, the limit that maxValues sets`;
        throw new MockError(
          reason,
          halt.place.path,
          settings.seed,
          'Raise maxValues, or lower size or depth.',
        );
      }
      if (halt.limit === 'effort') {
        failure ??=
          run.lastFailure ??
          new Failure(halt.place, 'no value was found that meets all of its rules');
      }
      // What is hard to make may be optional, so two more passes leave more and more out.
      pass = halt.limit === 'extras' ? pass + 1 : Math.max(pass + 1, REACHES.length - 2);
    }
  }
  return failure ?? new Failure(place, 'it grows too large');
}

function errorFor({ place, reason, kind }: Failure, { seed }: Settings): MockError {
  const { path } = place;
  const option = spellPath(path.map((key) => (typeof key === 'number' ? ANY_KEY : key)));
  const advice =
    kind === 'supplied'
      ? undefined
      : `If a valid value exists, supply it: { overrides: { ${JSON.stringify(option)}: value } }, or a function in generators.`;
  return new MockError(typeof reason === 'string' ? reason : reason(), path, seed, advice);
}

/** An override of one exact path that the mock went without, as when two name different members. */
function lostOverride(value: unknown, { rules }: Settings) {
  return rules.find(({ kind, steps, ...rule }) => {
    const given = 'value' in rule ? rule.value : undefined;
    if (kind !== 'override' || given === undefined || steps.includes(ANY_KEY)) return false;
    const path = typeof given === 'function' ? steps.slice(0, -1) : steps;
    return (path as string[]).reduce(childOf, value) === undefined && path.length > 0;
  });
}

function childOf(value: unknown, key: string): unknown {
  if (value instanceof Map) return value.get(key) ?? value.get(Number(key));
  return Reflect.get(value instanceof Set ? [...value] : Object(value), key);
}

export function mockAt(
  { root, plan, isValid }: Subject,
  settings: Settings,
  index: number,
): unknown {
  const place = Place.root(settings.hash, index, settings.rules);
  for (let count = 0; ; count++) {
    const value = attempt(plan, place.retry(count), settings, index);
    if (value instanceof Failure) throw errorFor(value, settings);
    const lost = settings.rules.length > 0 && lostOverride(value, settings);
    if (!lost && isValid(value)) return value;
    if (count < MOST_RETRIES) continue;
    if (lost) {
      const reason = 'no valid mock has this path together with the other overrides';
      throw new MockError(reason, lost.steps as string[], settings.seed);
    }
    const issue = complaintAbout(root, value);
    const reason = `no value that was tried passes (${issue?.message})`;
    throw new MockError(reason, issue?.path ?? [], settings.seed, 'Supply one in overrides.');
  }
}

/**
 * Makes a valid input for a spec, or throws a `MockError` that says where and why it cannot. A bare
 * number in place of the options is the seed.
 *
 * @example
 * generateMock(Order, { seed: 7, overrides: { 'lines.*.qty': 1 } });
 */
export function generateMock<const S>(spec: S, options: MockOptions | number = {}): InferInput<S> {
  const subject = subjectOf(spec);
  return mockAt(subject, readSettings(subject.root, options), 0) as InferInput<S>;
}

/**
 * Makes `count` mocks from position `start` of the seed's endless series, without making the
 * earlier ones. Position 0 is what `generateMock` gives.
 */
export function generateMocks<const S>(spec: S, options: MockSeriesOptions): InferInput<S>[] {
  const subject = subjectOf(spec);
  const settings = readSettings(subject.root, options ?? {}, true);
  const { count, start = 0 } = options ?? {};
  if (count === undefined) throw new TypeError('generateMocks needs a count: { count: 10 }.');
  return Array.from(
    { length: count },
    (_, at) => mockAt(subject, settings, start + at) as InferInput<S>,
  );
}
