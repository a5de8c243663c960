/** What the writer can put at a place inside a value. */
import type { Node } from '@plainspec/core';
import { inPlaceOf, judgesOfKey, reachable } from '@plainspec/core/internal';
import type { Place } from '../terms/rule.js';
import { LISTS, OBJECTS, Sort } from '../terms/sorts.js';
import type { Term } from '../terms/term.js';
import { type Comparison, isPossible, type Spot } from './site.js';

export type Inside = Exclude<Place, { in: 'itself' }>;

function sortsWith(place: Inside): number {
  if (place.in === 'key') return typeof place.key === 'string' ? OBJECTS : Sort.array;
  if (place.in === 'keys') return OBJECTS;
  return place.in === 'output' ? -1 : LISTS;
}

/** What an atom, or its negation, says of everything at the place. */
function saidBy(comparison: Comparison, literal: Term, place: Inside): Term | undefined {
  const { terms, solver } = comparison;
  const [atom, holds] = literal.op === 'not' ? [literal.inner, false] : [literal, true];
  const isAbout =
    (atom.op === 'at' && place.in === 'key' && atom.key === place.key) ||
    (atom.op === 'output' && place.in === 'output' && atom.output === place.output);
  if (isAbout) return holds ? atom.value : terms.not(atom.value);
  if (holds) return undefined;
  if (atom.op === 'someKey') {
    const covers =
      place.in === 'key'
        ? solver.truthOf(atom.key, place.key)
        : place.in === 'keys' &&
          !isPossible(comparison, place.keys, terms.sorts(Sort.string), terms.not(atom.key));
    return covers ? terms.implies(atom.value, terms.absent) : undefined;
  }
  if (atom.op !== 'someItems' || atom.least > 1) return undefined;
  if (place.in === 'entries')
    return writtenAt(comparison, terms.not(atom.item), {
      in: 'key',
      key: place.side,
      when: terms.any,
    });
  const first = place.in === 'items' ? place.from : place.in === 'key' && place.key;
  return typeof first === 'number' && atom.from <= first
    ? terms.implies(atom.item, terms.absent)
    : undefined;
}

/** A term that holds of whatever is at the place, in any value that fits `whole`. */
export function writtenAt(comparison: Comparison, whole: Term, place: Inside): Term {
  const { terms } = comparison;
  const sorts = sortsWith(place) & whole.may;
  const known = new Map<Term, Term>();
  function project(term: Term): Term {
    if (!(term.may & sorts)) return terms.never;
    const junction = terms.junctionOf(term);
    if (!junction) return saidBy(comparison, term, place) ?? terms.any;
    if (!known.has(term)) {
      const said = junction.parts.map(project);
      const silent = junction.parts.filter((_, at) => said[at] === terms.any);
      // As where a condition is known to hold, the one option that says nothing may be ruled out.
      const isMoot =
        junction.op === 'or' &&
        silent.length === 1 &&
        said.some((one) => one !== terms.any && one !== terms.never) &&
        !isPossible(comparison, whole, ...silent);
      known.set(
        term,
        terms.join(junction.op, isMoot ? said.filter((one) => one !== terms.any) : said),
      );
    }
    return known.get(term) as Term;
  }
  return project(whole);
}

/** Of a wider union, every member is taken to apply. */
const MOST_ASKED = 40;

/** The writer's nodes that can have a say on a value which fits `term`. */
export function activeWriters(comparison: Comparison, { writers }: Spot, term: Term): Node[] {
  const mayApply = (node: Node): boolean => isPossible(comparison, term, comparison.termOf(node));
  const next = (node: Node): readonly Node[] => {
    const others = inPlaceOf(node, ['all', 'some', 'byType', 'conditional']);
    if (node.kind === 'conditional') return others.slice(1).filter(mayApply);
    return node.kind === 'union' && others.length <= MOST_ASKED ? others.filter(mayApply) : others;
  };
  return [
    ...reachable(
      writers.length > 1 && writers.length <= MOST_ASKED ? writers.filter(mayApply) : writers,
      next,
    ),
  ];
}

function childrenAt(node: Node, place: Inside): (Node | undefined)[] {
  if (place.in === 'output') return node.kind === 'pipe' ? [node.next] : [];
  if (node.kind === 'object' && place.in === 'key')
    return typeof place.key === 'string' ? judgesOfKey(node, place.key) : [];
  if (node.kind === 'object' && place.in === 'keys')
    return [...(node.patternProperties ?? []).map((one) => one.node), node.additionalProperties];
  if (node.kind === 'array' && place.in === 'key')
    return typeof place.key === 'number' ? [node.prefixItems?.[place.key] ?? node.items] : [];
  if (node.kind === 'array' && place.in === 'items')
    return [...(node.prefixItems ?? []).slice(place.from), node.items];
  if (node.kind === 'map' && place.in === 'entries') return [place.side ? node.values : node.keys];
  return node.kind === 'set' && place.in === 'items' ? [node.values] : [];
}

export const writersAt = (nodes: readonly Node[], place: Inside): Node[] => [
  ...new Set(nodes.flatMap((node) => childrenAt(node, place)).filter((node) => !!node)),
];

export const fieldKeysOf = (nodes: Iterable<Node>): Set<string> =>
  new Set(
    [...nodes].flatMap((node) => (node.kind === 'object' ? node.fields.map(({ key }) => key) : [])),
  );
