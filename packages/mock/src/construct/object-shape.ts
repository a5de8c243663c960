import type { Node, ObjectNode } from '@plainspec/core';
import { type Handled, judgesOfKey, memoize, NEVER } from '@plainspec/core/internal';
import { hashText } from '../control/random.js';
import type { SomeKeyNode } from '../plan/breaches.js';
import { perPlan } from '../plan/memo.js';
import { acceptedByAll, accepts, DEFINED, describingNodes } from '../plan/nodes.js';
import { and, annotationsOf, atomsOf, type Plan, planOfAll } from '../plan/plan.js';
import { type End, endsAmong } from '../realism/pairs.js';
import { Readings } from '../realism/readings.js';
import type { Topic } from '../realism/topics.js';
import { isIdKey } from '../realism/words.js';

export interface Slot {
  readonly key: string;
  readonly label: number;
  readonly isRequired: boolean;
  /** Many validators read a missing `constructor` from the prototype, so it is better there. */
  readonly isInherited: boolean;
  /** Its value should differ between the items of a list: by its key, or once `plan` says so. */
  isId: boolean;
  /** Made when first needed, since most fields of a large schema never are. */
  plan: Plan | undefined;
  /** That of the last value made for it, which is nearly always that of the next. */
  topic: Topic | undefined;
}

/** Every object rule of a plan, merged. */
export interface ObjectShape {
  readonly atoms: readonly SomeKeyNode[];
  readonly slots: readonly Slot[];
  /** It lists no field, so its keys are there to be made up. */
  readonly isRecord: boolean;
  /** It has a rule for keys beyond its fields. */
  readonly isExtensible: boolean;
  readonly min: number;
  readonly max: number;
  /** The keys that each key brings with it. */
  readonly companions: ReadonlyMap<string, readonly string[]>;
  /** The fields that pair up as the ends of a range. */
  readonly ends: ReadonlyMap<string, End>;
  /** It lists fields, no rule counts its keys, and no field depends on another. */
  readonly isPlain: boolean;
  /** What it is called, where no key says. */
  readonly title: string | undefined;
  /** What it stands for and how its fields agree, which also depend on where it is. */
  readonly readings: Readings;
}

const STRING: Node = { kind: 'string' };

const hasFields = (node: Node): boolean =>
  node.kind === 'object' && node.fields.some((field) => field.node !== NEVER);

const tiesKeys = (atom: SomeKeyNode): boolean =>
  !!(atom.someKey || atom.dependentRequired?.length || atom.minProperties) ||
  atom.maxProperties !== undefined;

export const optionalSlot = (key: string): Slot => ({
  key,
  label: hashText(key),
  isRequired: false,
  isInherited: key in Object.prototype,
  isId: isIdKey(key),
  plan: undefined,
  topic: undefined,
});

export const objectShapeOf = perPlan((plan: Plan): ObjectShape => {
  const atoms = atomsOf(plan, 'object');
  // A mock is a plain object, which meets `only`. `strip`, `ignoreProto` and `dropProto` refuse
  // nothing, and the plan has turned `dependentSchemas` into conditionals.
  atoms satisfies Handled<
    | 'fields'
    | 'required'
    | 'patternProperties'
    | 'additionalProperties'
    | 'propertyNames'
    | 'minProperties'
    | 'maxProperties'
    | 'dependentRequired'
    | 'dependentSchemas'
    | 'inherited'
    | 'only'
    | 'strip'
    | 'ignoreProto'
    | 'dropProto'
  >[];
  const required = new Map<string, boolean>();
  const companions = new Map<string, string[]>();
  for (const atom of atoms) {
    for (const { key, presence, node } of atom.fields) {
      const missing = atom.inherited ? Reflect.get({}, key) : undefined;
      const mayLack =
        presence === 'optional'
          ? missing === undefined || accepts(node, missing)
          : presence === 'checked' && accepts(node, missing);
      required.set(key, required.get(key) || !mayLack);
    }
    for (const { key, required: others } of atom.dependentRequired ?? []) {
      companions.set(key, [...(companions.get(key) ?? []), ...others]);
    }
  }
  for (const key of atoms.flatMap((atom) => atom.required ?? [])) required.set(key, true);
  const isExtensible = atoms.some(
    (atom) =>
      atom.patternProperties?.length || (atom.additionalProperties ?? NEVER).kind !== 'never',
  );
  const listsFields =
    atoms.some(hasFields) ||
    (!isExtensible && atoms.some((atom) => atom.required?.length)) ||
    plan.checks.some(
      (check) => check.kind === 'conditional' && [...describingNodes(check)].some(hasFields),
    );
  const ends = endsAmong(required.keys());
  const title = annotationsOf(plan, 'title').find((text) => typeof text === 'string');
  return {
    atoms,
    slots: Array.from(required, ([key, isRequired]) => ({ ...optionalSlot(key), isRequired })),
    isRecord: !listsFields,
    isExtensible,
    min: Math.max(0, ...atoms.map((atom) => atom.minProperties ?? 0)),
    max: Math.min(...atoms.map((atom) => atom.maxProperties ?? Infinity)),
    companions,
    ends,
    isPlain: listsFields && ends.size === 0 && !atoms.some(tiesKeys),
    title: title ?? plan.definitions[0]?.name,
    readings: new Readings(required.keys(), [
      ...(title === undefined ? [] : [title]),
      ...plan.definitions.map(({ name }) => name),
    ]),
  };
});

const presentKeysOf = memoize(
  (node: ObjectNode) =>
    new Set(node.fields.filter((f) => f.presence === 'present').map((f) => f.key)),
);

/** The plan of the value under a key. Nothing fits it if the key is not allowed. */
export function valuePlan(plan: Plan, key: string): Plan {
  const { atoms } = objectShapeOf(plan);
  const nodes = atoms.flatMap((atom) => judgesOfKey(atom, key));
  for (const check of plan.checks) {
    if (check.kind !== 'unevaluated' || !check.properties) continue;
    const inside = describingNodes(check.inner);
    const isEvaluated =
      atoms.some((atom) => inside.has(atom) && judgesOfKey(atom, key).length > 0) ||
      plan.checks.some(
        (other) => inside.has(other) && other.kind === 'unevaluated' && other.properties,
      );
    if (!isEvaluated) nodes.push(check.properties);
  }
  if (
    !acceptedByAll(
      atoms.flatMap((atom) => atom.propertyNames ?? []),
      key,
    )
  )
    nodes.push(NEVER);
  const value = planOfAll(nodes);
  return atoms.some((atom) => presentKeysOf(atom).has(key)) ? value : and(value, DEFINED);
}

/** The kinds of key that may be made up: one for each pattern, or else any allowed name. */
export const keyPlansOf = perPlan((plan: Plan): Plan[] => {
  const { atoms } = objectShapeOf(plan);
  const names = planOfAll([...atoms.flatMap((atom) => atom.propertyNames ?? []), STRING]);
  const patterned = atoms
    .flatMap((atom) => atom.patternProperties ?? [])
    .filter((entry) => entry.node.kind !== 'never')
    .map(({ pattern }) => and(names, { kind: 'string', patterns: [pattern] }));
  const isClosed = atoms.some((atom) => atom.additionalProperties?.kind === 'never');
  const isTyped = atoms.some(({ additionalProperties: rest }) => rest && rest.kind !== 'any');
  return isClosed || (patterned.length > 0 && !isTyped) ? patterned : [...patterned, names];
});
