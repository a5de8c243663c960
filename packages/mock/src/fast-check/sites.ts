import type { Node, UnionNode } from '@plainspec/core';
import { isPlainObject } from '@plainspec/core/internal';
import { itemPlan } from '../construct/array.js';
import { accepts } from '../plan/nodes.js';
import { and, chooseMember, type Plan } from '../plan/plan.js';
import { collectionOf } from './draw-list.js';
import { planUnder } from './draw-object.js';
import { wishesOf } from './fit.js';

/** A union on the way to a value, and the member that the value belongs to. */
export interface Choice {
  /** Its first union is the one. */
  readonly plan: Plan;
  readonly index: number;
}

/** A part of a value, with the rules that it stands under. */
export interface Site {
  readonly value: unknown;
  /** What any value in its place must meet. */
  readonly declared: Plan;
  /** The same, narrowed to the members, branches and conventions that this value meets. */
  readonly plan: Plan;
  readonly choices: readonly Choice[];
  readonly parts: readonly Site[];
}

/** The branch that a value takes of each conditional. */
const branchesTaken = ({ checks }: Plan, value: unknown): Node[] =>
  checks.flatMap((check) =>
    check.kind === 'conditional'
      ? ((accepts(check.if, value) ? check.then : check.else) ?? [])
      : [],
  );

function narrow(declared: Plan, value: unknown): Pick<Site, 'plan' | 'choices'> {
  const choices: Choice[] = [];
  for (let plan = declared; ; ) {
    const met = [...wishesOf(plan), ...branchesTaken(plan, value)].find(
      (node) => !plan.met.has(node) && accepts(node, value),
    );
    const index = met ? -1 : memberOf(plan.unions[0], value);
    if (!met && index < 0) return { plan, choices };
    if (!met) choices.push({ plan, index });
    plan = met ? and(plan, met) : chooseMember(plan, index);
  }
}

const memberOf = (union: UnionNode | undefined, value: unknown): number =>
  union?.members.findIndex((member) => accepts(member, value)) ?? -1;

/** What a value holds, each with its plan. A Map holds its keys and values by turns. */
function partsOf(value: unknown, plan: Plan): (readonly [unknown, Plan])[] {
  if (Array.isArray(value)) return Array.from(value, (item, at) => [item, itemPlan(plan, at)]);
  if (isPlainObject(value))
    return Object.entries(value).map(([key, part]) => [part, planUnder(plan, key)]);
  if (!(value instanceof Map || value instanceof Set)) return [];
  const { keys, values } = collectionOf(plan, value instanceof Map ? 'map' : 'set');
  if (value instanceof Set) return Array.from(value, (item) => [item, values]);
  return [...value].flatMap(([key, part]) => [[key, keys] as const, [part, values] as const]);
}

/** A container like `value` that holds `parts`, in the order of `partsOf`. */
function holding(value: unknown, parts: unknown[]): unknown {
  if (Array.isArray(value)) return parts;
  if (value instanceof Set) return new Set(parts);
  if (value instanceof Map)
    return new Map(Array.from(value, (_, at) => [parts[2 * at], parts[2 * at + 1]]));
  return Object.fromEntries(Object.keys(value as object).map((key, at) => [key, parts[at]]));
}

/** Reads a value. What is the same as in `earlier`, a site in the same place, is not read again. */
export function siteOf(value: unknown, declared: Plan, earlier?: Site): Site {
  if (earlier?.declared === declared && Object.is(earlier.value, value)) return earlier;
  const { plan, choices } = narrow(declared, value);
  const parts = partsOf(value, plan).map(([part, its], at) =>
    siteOf(part, its, earlier?.parts[at]),
  );
  return { value, declared, plan, choices, parts };
}

/** A site and all in it, each before its parts. */
export const sitesIn = (site: Site): Site[] => [site, ...site.parts.flatMap(sitesIn)];

/** The value of `root` with another value at some sites. All else is shared with it. */
export function replaced(root: Site, sites: ReadonlySet<Site>, value: unknown): unknown {
  if (sites.has(root)) return value;
  const parts = root.parts.map((part) => replaced(part, sites, value));
  const isSame = root.parts.every((part, at) => Object.is(part.value, parts[at]));
  return isSame ? root.value : holding(root.value, parts);
}
