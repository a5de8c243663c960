import type { Node, Pattern, UnionNode } from '@plainspec/core';
import type { BoundName } from '@plainspec/core/internal';
import { ALL_SORTS } from './sorts.js';
import type { Output, Term } from './term.js';
import type { Terms } from './terms.js';

type Measure = 'Length' | 'Items' | 'Properties' | 'Size' | 'Contains';

export type SizeName = `${'min' | 'max'}${Measure}`;

/** Where the values lie that a child node judges. */
export type Place =
  /** The value itself, if it meets a condition. */
  | { readonly in: 'itself'; readonly when: Term }
  /** Under one key or index, if what is there meets a condition. */
  | { readonly in: 'key'; readonly key: string | number; readonly when: Term }
  | { readonly in: 'keys'; readonly keys: Term }
  | { readonly in: 'items'; readonly from: number }
  /** The keys (0) or the values (1) of a Map. */
  | { readonly in: 'entries'; readonly side: 0 | 1 }
  | { readonly in: 'output'; readonly output: Output };

/** One thing that a node asks of a value, in the node's own terms. A node's term is that of all its rules. */
export type Rule = {
  readonly term: Term;
  /** What must hold for a breach of this rule to be a fault of its own. */
  readonly applies?: Term;
} & (
  | { readonly is: 'type' | 'values' | 'integer' | 'unique' | 'exclusive' }
  | { readonly is: 'limit'; readonly name: BoundName | SizeName; readonly limit: number | bigint }
  | { readonly is: 'multiple'; readonly step: number | bigint }
  | { readonly is: 'pattern'; readonly pattern: Pattern }
  | { readonly is: 'format'; readonly format: string }
  | { readonly is: 'required'; readonly key: string; readonly by?: string }
  | { readonly is: 'child'; readonly node: Node; readonly place: Place }
  | { readonly is: 'members'; readonly node: UnionNode }
  | { readonly is: 'not'; readonly inner: Node }
  /** `subject` is a noun phrase, such as `the rule for the names of keys`. */
  | { readonly is: 'other'; readonly subject: string }
  | {
      readonly is: 'step';
      readonly subject: string;
      readonly args?: readonly unknown[] | undefined;
    }
  | {
      readonly is: 'unevaluated';
      readonly subject: string;
      /** The node for the keys that are left over, and the condition on which a key is. */
      readonly keys?: { readonly node: Node; leftOver(key: string): Term };
    }
);

/** What makes the terms of a node's children. */
export interface Translator {
  readonly terms: Terms;
  termOf(node: Node): Term;
  rulesOf(node: Node): readonly Rule[];
}

export function throughOutput(terms: Terms, output: Output, value: Term): Term {
  if (!(value.may & output.sorts)) return terms.never;
  if ((value.must & output.sorts) === output.sorts) return terms.any;
  return terms.atom(`${output.id} ${value.id}`, { op: 'output', output, value }, ALL_SORTS);
}

/** Some value at the place fits the term. */
export function somewhere(terms: Terms, place: Place, term: Term): Term {
  switch (place.in) {
    case 'itself':
      return terms.and(place.when, term);
    case 'key':
      return terms.at(place.key, terms.and(place.when, term));
    case 'keys':
      return terms.someKey(place.keys, term);
    case 'items':
      return terms.someItems(term, place);
    case 'entries':
      return terms.someItems(terms.at(place.side, term));
    case 'output':
      return throughOutput(terms, place.output, term);
  }
}

/** Every value at the place fits the term. */
export function everywhere(terms: Terms, place: Place, term: Term): Term {
  if (place.in === 'itself') return terms.implies(place.when, term);
  if (place.in === 'key') return terms.at(place.key, terms.implies(place.when, term));
  if (place.in === 'output') return throughOutput(terms, place.output, term);
  return terms.not(somewhere(terms, place, terms.not(term)));
}

export const childRule = ({ terms, termOf }: Translator, node: Node, place: Place): Rule => ({
  is: 'child',
  node,
  place,
  term: everywhere(terms, place, termOf(node)),
});

/** The rule that the value itself fits another node: always, or on a condition. */
export const inPlace = (translator: Translator, node: Node, when = translator.terms.any): Rule =>
  childRule(translator, node, { in: 'itself', when });

export const typeRule = (terms: Terms, sorts: number): Rule => ({
  is: 'type',
  term: terms.sorts(sorts),
});

/** The rules for a least and a greatest size. `atLeast` gives the term for a size of so much or more. */
export function sizeRules(
  terms: Terms,
  name: Measure,
  [min, max]: readonly [number | undefined, number | undefined],
  atLeast: (size: number) => Term,
): Rule[] {
  const rules: Rule[] = [];
  if (min) rules.push({ is: 'limit', name: `min${name}`, limit: min, term: atLeast(min) });
  // No value is as large as a size to which one cannot be added.
  if (max !== undefined && max < Number.MAX_SAFE_INTEGER)
    rules.push({ is: 'limit', name: `max${name}`, limit: max, term: terms.not(atLeast(max + 1)) });
  return rules;
}
