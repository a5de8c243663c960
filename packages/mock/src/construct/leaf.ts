import { perPlan } from '../plan/memo.js';
import { acceptedByAll, isRecursive, sameValueNodes } from '../plan/nodes.js';
import type { Plan } from '../plan/plan.js';
import { ALL_TYPES, namesOf, OBJECTS, Type, type TypeName, typesOf } from '../plan/types.js';
import { Draw } from '../random.js';
import { topicAt } from '../realism/topics.js';
import { buildArray } from './array.js';
import { buildMap, buildSet } from './collection.js';
import { buildDate } from './date.js';
import { buildInstance } from './instance.js';
import { buildBigint, buildNumber } from './number.js';
import { buildObject } from './object.js';
import type { Place } from './place.js';
import { Failure, moreTelling, type Run } from './run.js';
import { buildString } from './string.js';

const JSON_TYPES = Type.string | Type.number | Type.boolean | Type.object | Type.array | Type.null;

/** Deep enough for any spec that core reads, and shallow enough for the stack. */
const MOST_LEVELS = 300;

/** The types to try: those that some rule speaks of, and then the others. */
const typesToTry = perPlan((plan: Plan): { described: TypeName[]; others: TypeName[] } => {
  const types = plan.types & JSON_TYPES || plan.types;
  const inBranches = plan.checks.flatMap((check) =>
    check.kind === 'conditional' ? [...sameValueNodes(check)] : [],
  );
  const spokenOf = (nodes: Plan['atoms']): number =>
    nodes.map(typesOf).reduce((all, some) => (some === ALL_TYPES ? all : all | some), 0) & types;
  const described = spokenOf(plan.atoms) || spokenOf(inBranches);
  return { described: namesOf(described), others: namesOf(types & ~described) };
});

/** Builds to a plan's atoms, once no choice is left. */
export function buildLeaf(plan: Plan, place: Place, run: Run): unknown {
  const { described, others } = typesToTry(plan);
  if (described.length + others.length === 1) {
    return buildType((described[0] ?? others[0]) as TypeName, plan, place, run);
  }
  const random = place.random(Draw.type);
  const likely = topicAt(place).type;
  // Inside a wild value, any type would mean containers of containers without end.
  const isAnyTypeWorthTrying = place.isWild && (place.isRetried || described.length > 0);
  const order = isAnyTypeWorthTrying
    ? random.shuffled([...described, ...others])
    : [
        ...random.shuffled(described),
        ...others.toSorted((one, other) => +(other === likely) - +(one === likely)),
      ];
  // A path into a value of any type needs a container.
  const step = place.rules.find(({ steps }) => steps.length > place.level)?.steps[place.level];
  if (step !== undefined) {
    const holder = typeof step === 'string' && !/^\d+$/.test(step) ? 'object' : 'array';
    if (described.length === 0 && order.includes(holder)) order.unshift(holder);
  }
  let failure: Failure | undefined;
  for (const type of order) {
    const value = buildType(type, plan, place, run);
    if (!(value instanceof Failure)) return value;
    failure = moreTelling(failure, value);
    // To leave the value out is a better end to a recursion than a value of an unintended type.
    if (value.kind === 'supplied' || (value.kind === 'deep' && run.depth === run.settings.depth))
      break;
  }
  return failure;
}

function refuseNesting(plan: Plan, place: Place, run: Run): Failure | undefined {
  if (place.level > MOST_LEVELS)
    return new Failure(place, `it nests over ${MOST_LEVELS} levels deep`);
  place.definitions = plan.definitions;
  if (plan.definitions.length === 0) return undefined;
  if (place.rules.some(({ steps }) => steps.length > place.level)) return undefined;
  for (const definition of plan.definitions) {
    let count = 0;
    for (let outer = place.parent; outer; outer = outer.parent) {
      if (outer.definitions?.includes(definition)) count++;
    }
    if (count > run.depth && isRecursive(definition)) {
      return new Failure(
        place,
        `the definition "${definition.name}" requires itself without end`,
        'deep',
      );
    }
  }
  return undefined;
}

function buildType(type: TypeName, plan: Plan, place: Place, run: Run): unknown {
  const value = BUILDERS[type](plan, place, run);
  // A Date, a Map, a Set or an instance is also an object, and was not built to that side of it.
  const isUnchecked =
    type !== 'object' && Type[type] & OBJECTS && plan.atoms.some((atom) => atom.kind !== type);
  if (!isUnchecked || value instanceof Failure) return value;
  const atoms = plan.atoms.filter((atom) => typesOf(atom) & Type[type]);
  return acceptedByAll(atoms, value)
    ? value
    : new Failure(place, `no ${type} with those fields can be made`);
}

export type Builder = (plan: Plan, place: Place, run: Run) => unknown;

const nesting =
  (build: Builder): Builder =>
  (plan, place, run) =>
    refuseNesting(plan, place, run) ?? build(plan, place, run);

const BUILDERS: Readonly<Record<TypeName, Builder>> = {
  string: buildString,
  number: buildNumber,
  boolean: (_, place) => place.random().next() < 0.5,
  object: nesting(buildObject),
  array: nesting(buildArray),
  null: () => null,
  date: buildDate,
  bigint: buildBigint,
  map: nesting(buildMap),
  set: nesting(buildSet),
  instance: buildInstance,
  function: () => doNothing,
  symbol: (_, place) => Symbol.for(`${place.name ?? 'mock'}-${place.random().int(1, 999_999)}`),
  undefined: () => undefined,
};

/** The builder of a plan that leaves one JSON type only. */
export function soleBuilder(plan: Plan): Builder | false {
  const [type, other] = namesOf(plan.types & JSON_TYPES);
  return type !== undefined && other === undefined && BUILDERS[type];
}

/** One function serves every mock, so that two mocks of a seed are deeply equal. */
function doNothing(): void {}
