import { Draw } from '../control/random.js';
import { JSON_TYPES } from '../plan/json.js';
import { perPlan } from '../plan/memo.js';
import { acceptedByAll, describingNodes, isRecursive } from '../plan/nodes.js';
import type { Plan } from '../plan/plan.js';
import {
  ALL_BUILDABLE,
  BUILDABLE,
  BUILDABLE_OBJECTS,
  type Buildable,
  buildableAs,
  namesOf,
} from '../plan/types.js';
import { topicAt } from '../realism/topics.js';
import { buildArray } from './array.js';
import { buildBigint } from './bigint.js';
import { buildMap, buildSet } from './collection.js';
import { buildDate } from './date.js';
import { buildInstance } from './instance.js';
import { buildObject } from './object.js';
import { buildSensibleNumber, buildSensibleString } from './sensible.js';
import type { Spot } from './spot.js';
import { Failure, moreTelling, type Trial } from './trial.js';

/** Deep enough for any spec that core reads, and shallow enough for the stack. */
const MOST_LEVELS = 300;

/** The types to try: those that some rule speaks of, and then the others. */
export const typesToTry = perPlan((plan: Plan): { described: Buildable[]; others: Buildable[] } => {
  const types = plan.types & JSON_TYPES || plan.types;
  const inBranches = plan.checks.flatMap((check) =>
    check.kind === 'conditional' ? [...describingNodes(check)] : [],
  );
  const spokenOf = (nodes: Plan['atoms']): number =>
    nodes.map(buildableAs).reduce((all, some) => (some === ALL_BUILDABLE ? all : all | some), 0) &
    types;
  const described = spokenOf(plan.atoms) || spokenOf(inBranches);
  return { described: namesOf(described), others: namesOf(types & ~described) };
});

/** Builds to a plan's atoms, once no choice is left. */
export function buildLeaf(plan: Plan, spot: Spot, trial: Trial): unknown {
  const { described, others } = typesToTry(plan);
  if (described.length + others.length === 1) {
    return buildType((described[0] ?? others[0]) as Buildable, plan, spot, trial);
  }
  const random = spot.random(Draw.type);
  const likely = topicAt(spot).type;
  // Inside a value that is being explored, any type would mean containers of containers without end.
  const isAnyTypeWorthTrying = spot.isExploring && (spot.isRetried || described.length > 0);
  const order = isAnyTypeWorthTrying
    ? random.shuffled([...described, ...others])
    : [
        ...random.shuffled(described),
        ...others.toSorted((one, other) => Number(other === likely) - Number(one === likely)),
      ];
  // A path into a value of any type needs a container.
  const step = spot.directives.find(({ steps }) => steps.length > spot.level)?.steps[spot.level];
  if (step !== undefined) {
    const holder = typeof step === 'string' && !/^\d+$/.test(step) ? 'object' : 'array';
    if (described.length === 0 && order.includes(holder)) order.unshift(holder);
  }
  let failure: Failure | undefined;
  for (const type of order) {
    const value = buildType(type, plan, spot, trial);
    if (!(value instanceof Failure)) return value;
    failure = moreTelling(failure, value);
    // To leave the value out is a better end to a recursion than a value of an unintended type.
    if (
      value.kind === 'supplied' ||
      (value.kind === 'deep' && trial.depth === trial.settings.depth)
    )
      break;
  }
  return failure;
}

function refuseNesting(plan: Plan, spot: Spot, trial: Trial): Failure | undefined {
  if (spot.level > MOST_LEVELS)
    return new Failure(spot, `it nests over ${MOST_LEVELS} levels deep`);
  spot.definitions = plan.definitions;
  if (plan.definitions.length === 0) return undefined;
  if (spot.directives.some(({ kind, steps }) => kind === 'given' || steps.length > spot.level))
    return undefined;
  for (const definition of plan.definitions) {
    let count = 0;
    for (let outer = spot.parent; outer; outer = outer.parent) {
      if (outer.definitions?.includes(definition)) count++;
    }
    if (count > trial.depth && isRecursive(definition)) {
      return new Failure(
        spot,
        `the definition "${definition.name}" requires itself without end`,
        'deep',
      );
    }
  }
  return undefined;
}

function buildType(type: Buildable, plan: Plan, spot: Spot, trial: Trial): unknown {
  const value = BUILDERS[type](plan, spot, trial);
  // A Date, a Map, a Set or an instance is also an object, and was not built to that side of it.
  const isUnchecked =
    type !== 'object' &&
    BUILDABLE[type] & BUILDABLE_OBJECTS &&
    plan.atoms.some((atom) => atom.kind !== type);
  if (!isUnchecked || value instanceof Failure) return value;
  const atoms = plan.atoms.filter((atom) => buildableAs(atom) & BUILDABLE[type]);
  return acceptedByAll(atoms, value)
    ? value
    : new Failure(spot, `no ${type} with those fields can be made`);
}

export type Builder = (plan: Plan, spot: Spot, trial: Trial) => unknown;

const nesting =
  (build: Builder): Builder =>
  (plan, spot, trial) =>
    refuseNesting(plan, spot, trial) ?? build(plan, spot, trial);

const BUILDERS: Readonly<Record<Buildable, Builder>> = {
  string: buildSensibleString,
  number: buildSensibleNumber,
  boolean: (_, spot) => spot.random().next() < 0.5,
  object: nesting(buildObject),
  array: nesting(buildArray),
  null: () => null,
  date: buildDate,
  bigint: buildBigint,
  map: nesting(buildMap),
  set: nesting(buildSet),
  instance: buildInstance,
  function: () => doNothing,
  symbol: (_, spot) => Symbol.for(`${spot.name ?? 'mock'}-${spot.random().int(1, 999_999)}`),
  undefined: () => undefined,
};

/** The builder of a plan that leaves one JSON type only. */
export function soleBuilder(plan: Plan): Builder | false {
  const [type, other] = namesOf(plan.types & JSON_TYPES);
  return type !== undefined && other === undefined && BUILDERS[type];
}

/** One function serves every mock, so that two mocks of a seed are deeply equal. */
function doNothing(): void {}
