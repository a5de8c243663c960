/** The ways to make one part of a value simpler, the boldest first. The caller judges the whole. */
import type { Pattern, UnionNode } from '@plainspec/core';
import { isEqual, isPlainObject, Type, typeOf } from '@plainspec/core/internal';
import { shapeOf } from '../construct/array.js';
import { typesToTry } from '../construct/leaf.js';
import { listedValuesOf } from '../construct/listed.js';
import { keyPlansOf, objectShapeOf } from '../construct/object-shape.js';
import { acceptedByAll } from '../plan/nodes.js';
import { chooseMember, isNullish, type Plan, planOf } from '../plan/plan.js';
import { collectionOf } from './draw-list.js';
import { planUnder } from './draw-object.js';
import { fitsScalar, isHarmless } from './fit.js';
import { simplerBigints, simplerDates, simplerNumbers } from './shrink-number.js';
import { simplerTexts } from './shrink-text.js';
import { type Site, sitesIn } from './sites.js';
import { NONE } from './sketch.js';
import { minimalOf, sizeOf } from './solved.js';
import { spansOf, without } from './spans.js';

type Hazards = readonly Pattern[];

/** The simplest value of each type, in the order of simplicity. */
const EMPTY_VALUES = [null, false, 0, '', [], {}];

/** `empty` with those values of `value` that its plan has a place for. */
function refilled(empty: unknown, value: unknown, plan: Plan): unknown {
  if (!isPlainObject(empty) || !isPlainObject(value)) return empty;
  const kept = objectShapeOf(plan).slots.filter(
    ({ key }) => Object.hasOwn(value, key) && acceptedByAll(planUnder(plan, key).nodes, value[key]),
  );
  return Object.fromEntries([
    ...Object.entries(empty),
    ...kept.map(({ key }) => [key, value[key]] as const),
  ]);
}

/** Values of a union's other members: smaller ones, and as small ones of `null` or an earlier member. */
function* inOtherMembers({ value, choices }: Site): Generator<unknown, void> {
  if (value === null || value === undefined || choices.length === 0) return;
  const size = sizeOf(value);
  for (const { plan, index } of choices) {
    const members = (plan.unions[0] as UnionNode).members.map(planOf);
    const nullish = members.flatMap((member, at) => (isNullish(member) ? [at] : []));
    for (const other of new Set([...nullish, ...members.keys()])) {
      const largest = other < index || nullish.includes(other) ? size : size - 1;
      if (other === index || largest === 0) continue;
      const member = chooseMember(plan, other);
      const minimal = minimalOf(member).value;
      if (minimal === NONE) continue;
      for (const each of new Set([minimal, refilled(minimal, value, member)]))
        if (sizeOf(each) <= largest) yield each;
    }
  }
}

/** Where the spec leaves the type open, the empty values of the simpler types. */
function ofOtherTypes({ value, plan }: Site): unknown[] {
  const { described, others } = typesToTry(plan);
  // Beside a type that the spec describes, or before a coercion, they are valid but say little.
  if (described.length > 0 || others.length < 2 || plan.pipes.length > 0) return [];
  const own = EMPTY_VALUES.findIndex((empty) => typeOf(empty) === typeOf(value));
  return own < 0 ? EMPTY_VALUES : EMPTY_VALUES.slice(0, own);
}

function earlierListed({ value, plan }: Site): readonly unknown[] | undefined {
  const listed = listedValuesOf(plan);
  if (!listed) return undefined;
  const values = plan.types === Type.boolean ? listed.values.toSorted() : listed.values;
  const all = [...listed.nullish, ...values];
  const own = all.findIndex((other) => isEqual(other, value));
  return own < 0 ? [] : all.slice(0, own);
}

/** Other choices than the value has made. They need be no smaller, so they could lead in a circle. */
export function* otherChoices(site: Site): Generator<unknown, void> {
  yield* inOtherMembers(site);
  yield* earlierListed(site) ?? ofOtherTypes(site);
}

/** In a recursion, the parts that could stand in the place of the whole. */
function innerValues(site: Site): unknown[] {
  const { definitions } = site.plan;
  const isOpen = typesToTry(site.plan).described.length === 0;
  if (!isOpen && definitions.length === 0) return [];
  return sitesIn(site)
    .slice(1)
    .filter(({ plan }) => isOpen || plan.definitions.some((each) => definitions.includes(each)))
    .map(({ value }) => value);
}

function* shorterLists<T>(items: readonly T[], min: number): Generator<T[], void> {
  for (const span of spansOf(items.length, items.length - min)) yield without(items, span);
}

const keptKeysOf = (plan: Plan): string[] =>
  objectShapeOf(plan).slots.flatMap((slot) =>
    slot.isRequired || slot.isInherited ? [slot.key] : [],
  );

function* smallerObjects(object: object, site: Site, hazards: Hazards): Generator<object, void> {
  const { slots, companions } = objectShapeOf(site.plan);
  const entries = Object.entries(object);
  const keys = Object.keys(object);
  const lacking = (gone: readonly string[]): object =>
    Object.fromEntries(entries.filter(([key]) => !gone.includes(key)));
  const [needed, alwaysNeeded] = [keptKeysOf(site.plan), keptKeysOf(site.declared)];
  const spare = keys.filter((key) => !needed.includes(key));
  for (const span of spansOf(spare.length)) yield lacking(spare.slice(...span));
  for (const key of keys) {
    // Another member or branch may do without it, and keys that need each other go together.
    if (needed.includes(key) && !alwaysNeeded.includes(key)) yield lacking([key]);
    if (companions.has(key)) yield lacking([key, ...(companions.get(key) as string[])]);
  }
  for (const [at, [key, value]] of entries.entries()) {
    if (slots.some((slot) => slot.key === key)) continue;
    const plan = keyPlansOf(site.plan).find(({ nodes }) => acceptedByAll(nodes, key));
    if (!plan) continue;
    for (const other of simplerScalars(key, plan, hazards) as Iterable<string>)
      if (!Object.hasOwn(object, other)) yield Object.fromEntries(entries.with(at, [other, value]));
  }
}

function simplerScalars(value: unknown, plan: Plan, hazards: Hazards): Iterable<unknown> {
  // A text that has got past the hazards as it is may be edited like any other.
  const avoided = isHarmless(value, hazards) ? hazards : [];
  const fits = (other: unknown): boolean => fitsScalar(plan, other, avoided);
  if (typeof value === 'string') return simplerTexts(value, plan, fits);
  if (typeof value === 'number') return simplerNumbers(value, plan, fits);
  if (typeof value === 'bigint') return simplerBigints(value, plan, fits);
  if (value instanceof Date) return simplerDates(value, plan, fits);
  return value === true ? [false] : [];
}

/** Values of the same kind with less in them. */
export function* smallerValues(site: Site, hazards: Hazards): Generator<unknown, void> {
  const { value, plan } = site;
  if (listedValuesOf(plan)) return;
  yield* innerValues(site);
  if (Array.isArray(value)) yield* shorterLists(value, shapeOf(plan).min);
  else if (value instanceof Set) {
    for (const items of shorterLists([...value], collectionOf(plan, 'set').min))
      yield new Set(items);
  } else if (value instanceof Map) {
    for (const entries of shorterLists([...value], collectionOf(plan, 'map').min))
      yield new Map(entries);
  } else if (isPlainObject(value)) yield* smallerObjects(value, site, hazards);
  else yield* simplerScalars(value, plan, hazards);
}
