import { forCaller } from '../control/async-step.js';
import { MockError } from '../control/error.js';
import type { Settings } from '../control/settings.js';
import { ANY_KEY } from '../control/spec-paths.js';
import type { Plan } from '../plan/plan.js';
import { asAssumed, type Subject } from '../plan/subject.js';
import { complaintAbout } from './complaint.js';
import type { Conformity } from './conform.js';
import { link } from './relations.js';
import { make } from './solve.js';
import { Spot } from './spot.js';
import { Failure, Halt, type Trial } from './trial.js';
import { errorFor } from './unmet.js';

/** An overgrown mock is made again, with optional parts down to these levels only. */
const REACHES = [Infinity, 6, 4, 3, 2, 1, 0];
/** How many values may be built and discarded, beyond some for each that is kept. */
const PATIENCE = 60_000;
const MOST_DEPTH = 16;
const MOST_RETRIES = 20;

/** What all trials for one value share. */
interface Request {
  readonly settings: Settings;
  readonly index: number;
  readonly patience: number;
}

function startTrial(
  { settings, index, patience }: Request,
  conformity: Conformity,
  depth: number,
  reach: number,
): Trial {
  const isOrdinary = settings.mode === 'realistic' && settings.probabilities.optional === undefined;
  const extras = isOrdinary ? 1500 : 20_000;
  return {
    settings,
    index,
    make,
    depth,
    reach,
    values: 0,
    effort: -patience,
    extras,
    lastFailure: undefined,
    marks: [],
    mends: undefined,
    conformity,
  };
}

const RIGORS: readonly Conformity['rigor'][] = ['binding', 'wished', 'ignored'];

/** Makes a value for a plan within the limits, or returns a `Failure`. No convention causes one. */
export function attempt(plan: Plan, spot: Spot, request: Request, rigors = RIGORS): unknown {
  let value: unknown;
  // By index, since an iterator costs a small mock a few percent.
  for (let index = 0; index < rigors.length; index++) {
    const rigor = rigors[index] as Conformity['rigor'];
    const conformity = { rigor, patience: request.patience, isMissed: false };
    value = attemptWith(conformity, plan, spot, request);
    if (!(value instanceof Failure && conformity.isMissed)) break;
  }
  return value;
}

function attemptWith(conformity: Conformity, plan: Plan, spot: Spot, request: Request): unknown {
  const { settings } = request;
  let { depth } = settings;
  let failure: Failure | undefined;
  for (let pass = 0; pass < REACHES.length; ) {
    const trial = startTrial(request, conformity, depth, REACHES[pass] as number);
    try {
      const value = make(plan, spot, trial);
      if (!(value instanceof Failure))
        return (trial.marks.length > 0 && link(value, trial.marks)) || value;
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
          halt.spot.path,
          settings.seed,
          'Raise maxValues, or lower size or depth.',
        );
      }
      if (halt.limit === 'effort') {
        failure ??=
          trial.lastFailure ??
          new Failure(halt.spot, 'no value was found that meets all of its rules');
      }
      // What is hard to make may be optional, so two more passes leave more and more out.
      pass = halt.limit === 'extras' ? pass + 1 : Math.max(pass + 1, REACHES.length - 2);
    }
  }
  return failure ?? new Failure(spot, 'it grows too large');
}

/** An override of one exact path that the mock went without, as when two name different members. */
function lostOverride(value: unknown, { directives }: Settings) {
  return directives.find(({ kind, steps, ...directive }) => {
    if ('mayYield' in directive && directive.mayYield) return false;
    const given = 'value' in directive ? directive.value : undefined;
    if (kind !== 'override' || given === undefined || steps.includes(ANY_KEY)) return false;
    const path = typeof given === 'function' ? steps.slice(0, -1) : steps;
    return (path as string[]).reduce(childOf, value) === undefined && path.length > 0;
  });
}

export function mockAt(subject: Subject, settings: Settings, index: number): unknown {
  try {
    return validMockAt(asAssumed(subject, settings), settings, index);
  } catch (error) {
    throw forCaller(error, subject.root, settings.seed);
  }
}

function validMockAt({ root, plan, isValid }: Subject, settings: Settings, index: number): unknown {
  const spot = Spot.root(settings.hash, index, settings.directives);
  for (let count = 0; ; count++) {
    const value = attempt(plan, spot.retry(count), { settings, index, patience: PATIENCE });
    if (value instanceof Failure) throw errorFor(value, plan, settings);
    const lost = settings.directives.length > 0 && lostOverride(value, settings);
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

function childOf(value: unknown, key: string | number): unknown {
  if (value instanceof Map) return value.get(key) ?? value.get(Number(key));
  return Reflect.get(value instanceof Set ? [...value] : Object(value), key);
}
