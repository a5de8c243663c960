/**
 * Of the two specs, the *writer* is the one whose values are sent, and the *reader* the one that
 * must accept them. A change is a rule of the reader's that some value of the writer's breaks.
 */
import type { Node, Path } from '@plainspec/core';
import type { Direction } from '../change.js';
import type { Answer, Solver } from '../solve/answer.js';
import { spend } from '../solve/budget.js';
import { withinSteps } from '../solve/solver.js';
import { type Place, somewhere, type Translator } from '../terms/rule.js';
import { ABSENT } from '../terms/sorts.js';
import type { Term } from '../terms/term.js';
import { partAt } from '../terms/truth.js';

export interface Comparison extends Translator {
  readonly solver: Solver;
  /** The values that have only keys which the node names. */
  readonly namedBy: (node: Node) => Term;
  readonly direction: Direction;
  readonly writer: Node;
  readonly reader: Node;
}

/** A node of the reader's, and what the writer can send to it. */
export interface Spot {
  readonly node: Node;
  /** It holds of all that the writer can put here, and may hold of more. */
  readonly written: Term;
  /** The writer's nodes for this place. They only supply words. */
  readonly writers: readonly Node[];
}

/** A way for a value to break one rule. */
interface Fault {
  readonly term: Term;
  /** The key that it is about, if that is under the value. */
  readonly key?: string | number | undefined;
  readonly message: string;
  /** It is likely to follow from another change, and then not worth a word of its own. */
  readonly isSideEffect?: boolean;
}

/** The way to a part of those values of which `guard` holds. */
interface Hop {
  readonly place: Place;
  readonly guard: Term;
}

export type Lead = Fault | (Hop & { readonly spot: Spot });

/** A spot, as it was reached from the root of the data. */
export interface Site {
  readonly spot: Spot;
  readonly from?: Hop & { readonly site: Site };
  /** The nearest node of the reader's that may be shared, and the way from there. */
  readonly address: string;
  readonly definition?: string | undefined;
}

export type Breach = Fault & {
  readonly site: Site;
  /** It is of all the reader's rules at once. */
  readonly isWhole?: boolean;
};

/** The site of the whole value. */
export function rootOf({ terms, termOf, writer, reader }: Comparison): Site {
  const written = terms.and(termOf(writer), terms.present);
  return { spot: { node: reader, written, writers: [writer] }, address: `${terms.idOf(reader)}` };
}

/** No one question may take more than this share of the steps that are left. */
const SHARE = 1 / 4;

export const ask = ({ solver }: Comparison, term: Term): Answer =>
  withinSteps(solver.budget, solver.budget.steps * SHARE, () => solver.solve(term));

export function isPossible(comparison: Comparison, ...parts: Term[]): boolean {
  spend(comparison.solver.budget, 1);
  return ask(comparison, comparison.terms.and(...parts)).found !== 'none';
}

/** The term for a whole value that has, at the site, one which fits `term`. */
export function atRoot({ terms }: Comparison, site: Site, term: Term): Term {
  let whole = term;
  for (let { from } = site; from; from = from.site.from)
    whole = terms.and(from.guard, somewhere(terms, from.place, whole));
  return whole;
}

/** The parts of a value at a place, each with the keys that lead to it. */
function partsAt(comparison: Comparison, place: Place, value: unknown): [Path, unknown][] {
  switch (place.in) {
    case 'itself':
      return [[[], value]];
    case 'output':
      return place.output.makers.map((make) => [[], make(value)?.value]);
    case 'key':
      return [[[place.key], partAt(value, place.key)]];
    case 'keys':
      return Object.entries(value as object)
        .filter(([key]) => comparison.solver.tryOn(place.keys, key))
        .map(([key, part]) => [[key], part]);
    case 'items':
      return [...(value as unknown[])]
        .map((item, at): [Path, unknown] => [[at], item])
        .slice(place.from);
    case 'entries':
      return [...(value as Map<unknown, unknown>)].map((entry, at) => {
        const [key] = entry;
        return [[typeof key === 'string' || typeof key === 'number' ? key : at], entry[place.side]];
      });
  }
}

function anyKeyOf(place: Place): Path {
  if (place.in === 'itself' || place.in === 'output') return [];
  if (place.in === 'key') return [place.key];
  return [place.in === 'items' ? place.from : '*'];
}

/** Where a breach lies in an example of it, or else in any value. */
export function pathOf(
  comparison: Comparison,
  breach: Breach,
  { example }: { readonly example: unknown } = { example: ABSENT },
): Path {
  const { terms, solver } = comparison;
  const hops: [Place, Term][] = [];
  let inner = breach.term;
  for (let { from } = breach.site; from; from = from.site.from) {
    hops.unshift([from.place, inner]);
    inner = terms.and(from.guard, somewhere(terms, from.place, inner));
  }
  const path: Path[number][] = [];
  let value = example;
  for (const [place, term] of hops) {
    const parts = value === ABSENT ? [] : partsAt(comparison, place, value);
    const [keys, part] = (parts.length === 1
      ? parts[0]
      : parts.find(([, one]) => solver.tryOn(term, one))) ?? [anyKeyOf(place), ABSENT];
    path.push(...keys);
    value = part;
  }
  return breach.key === undefined ? path : [...path, breach.key];
}
