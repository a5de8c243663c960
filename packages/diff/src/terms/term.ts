/**
 * A *term* is a statement about one value: small atoms, joined by `and`, `or` and `not`. A tree has
 * many ways to say one thing, and terms have few. Equal terms are one object, so that what two
 * specs have in common cancels out at no cost.
 */
import type { Constructor, StringNode } from '@plainspec/core';

/** What some nodes make of a value. Two nodes share one if they agree wherever both accept. */
export interface Output {
  readonly id: number;
  /** The sorts that it can give. */
  readonly sorts: number;
  runsCode: boolean;
  /** Each gives the output in a box, or nothing for a value that its node rejects. */
  readonly makers: ((value: unknown) => { readonly value: unknown } | undefined)[];
}

/** An atom is false of a value of any sort that it is not about. */
export type Atom =
  | { readonly op: 'among'; readonly values: ReadonlySet<unknown> }
  /** The node has one rule. */
  | { readonly op: 'text'; readonly node: StringNode }
  /** A number, a bigint or a Date is at least `limit`, or beyond it if that is `open`. */
  | { readonly op: 'above'; readonly limit: number | bigint; readonly open: boolean }
  | { readonly op: 'multiple'; readonly step: number | bigint }
  /** What is under a key or an index, which may be `ABSENT`. */
  | { readonly op: 'at'; readonly key: string | number; readonly value: Term }
  | { readonly op: 'someKey'; readonly key: Term; readonly value: Term }
  | { readonly op: 'keyCount'; readonly least: number }
  /** Of an array, a Set or a Map, whose items are its entries. */
  | { readonly op: 'someItems'; readonly from: number; readonly least: number; readonly item: Term }
  | { readonly op: 'itemCount'; readonly least: number }
  | { readonly op: 'unique' }
  | { readonly op: 'instance'; readonly of: Constructor }
  | { readonly op: 'output'; readonly output: Output; readonly value: Term }
  /** What can be tried on a value, but not reasoned about. */
  | {
      readonly op: 'opaque';
      /** Such as `the check "adult"`. */
      readonly subject: string;
      /** Why it is undecided, if there is more to say. */
      readonly reason?: string;
      /** The source text, if this is the user's code. */
      readonly code?: string;
      readonly test: (value: unknown) => boolean;
      /** Values that are worth a try. */
      readonly hints?: readonly unknown[];
    };

export type Shape =
  | Atom
  | { readonly op: 'sorts' }
  | { readonly op: 'and' | 'or'; readonly parts: readonly Term[] }
  | { readonly op: 'not'; readonly inner: Term }
  /** A term that is made when it is needed, as one that holds itself must be. */
  | { readonly op: 'lazy'; readonly body: () => Term };

export type Term = Shape & {
  readonly id: number;
  /** The sorts of which some value may fit. */
  readonly may: number;
  /** The sorts of which every value fits. */
  readonly must: number;
  /** Its negation, once that has been made. */
  opposite?: Term;
};

export type TermOf<Op extends Term['op']> = Term & { readonly op: Op };

/** The terms that a conjunction or a disjunction joins, seen through `not` and `lazy`. */
export interface Junction {
  readonly op: 'and' | 'or';
  readonly parts: readonly Term[];
}
