/** What is known of core's built-in steps, without running them. */
import type { BuiltinTransform, Node, RefineNode, TransformNode } from '@plainspec/core';
import { classOf } from './scalar-rules.js';
import { ALL_SORTS, DATES, Sort } from './sorts.js';
import type { Term } from './term.js';
import type { Terms } from './terms.js';

const PRIMITIVES = Sort.string | Sort.number | Sort.boolean | Sort.null | Sort.bigint;
const NUMBERS = Sort.number | Sort.infinity | Sort.nan;

interface Effect {
  /** The sorts on which it never fails, given sound arguments. */
  readonly takes: number;
  readonly gives: number;
  /** The sorts whose values it gives back as they are. */
  readonly keeps?: number;
}

const ON_TEXT: Effect = { takes: Sort.string, gives: ALL_SORTS };

export const EFFECTS: Record<BuiltinTransform['transform'], Effect> = {
  trim: ON_TEXT,
  lowercase: ON_TEXT,
  uppercase: ON_TEXT,
  normalize: ON_TEXT,
  replace: ON_TEXT,
  'to-href': { takes: 0, gives: Sort.string },
  'to-string': { takes: PRIMITIVES | NUMBERS, gives: Sort.string, keeps: Sort.string },
  'to-number': { takes: PRIMITIVES | NUMBERS | Sort.date, gives: NUMBERS, keeps: NUMBERS },
  'to-boolean': { takes: ALL_SORTS, gives: Sort.boolean, keeps: Sort.boolean },
  'to-bigint': { takes: Sort.bigint | Sort.boolean, gives: Sort.bigint, keeps: Sort.bigint },
  'to-date': { takes: Sort.string | NUMBERS | Sort.date, gives: DATES, keeps: Sort.date },
  'to-map': { takes: Sort.object, gives: Sort.map },
  'to-object': { takes: 0, gives: Sort.object },
  'is-one-of': { takes: ALL_SORTS, gives: Sort.boolean },
  constant: { takes: ALL_SORTS, gives: ALL_SORTS },
  get: { takes: Sort.object, gives: ALL_SORTS },
  pad: { takes: Sort.array, gives: Sort.array },
  freeze: { takes: ALL_SORTS, gives: ALL_SORTS, keeps: PRIMITIVES },
};

export const isBlobClass = (of: unknown): boolean =>
  typeof of === 'function' &&
  typeof Blob === 'function' &&
  (of === Blob || of.prototype instanceof Blob);

const isBlob = (node: Node): boolean =>
  node.kind === 'refine'
    ? isBlob(node.inner)
    : node.kind === 'instance' && isBlobClass(classOf(node));

/** All that a check of a file asks, if the node is one. */
export function fileTerm(terms: Terms, node: RefineNode | TransformNode): Term | undefined {
  if (node.kind !== 'refine' || !('args' in node.step) || !isBlob(node.inner)) return undefined;
  const { check, args = [] } = node.step;
  if (check === 'mime')
    return terms.at('type', terms.among(args.filter((type) => typeof type === 'string')));
  const [limit] = args;
  if (typeof limit !== 'number' || (check !== 'min-size' && check !== 'max-size')) return undefined;
  const bound =
    check === 'min-size' ? terms.above(limit, false) : terms.not(terms.above(limit, true));
  return terms.at('size', terms.and(terms.sorts(Sort.number), bound));
}

/** Within these, a quotient neither overflows nor strays beyond the tolerance of `float-multiple`. */
const [SMALLEST_STEP, LARGEST_MULTIPLE] = [1e-15, 1e290];

/** Values that a built-in step is sure to pass. `passes` runs it. */
export function surelyPassed(
  terms: Terms,
  { step }: RefineNode | TransformNode,
  passes: (value: unknown) => boolean,
): Term {
  if ('transform' in step) {
    const takes = typeof step.transform === 'string' ? EFFECTS[step.transform].takes : 0;
    // `replace` and `normalize` fail on all text, if an argument is no pattern or no form.
    return terms.sorts(takes === Sort.string && !passes('') ? 0 : takes);
  }
  const [size] = step.check === 'float-multiple' ? (step.args ?? []) : [];
  if (typeof size !== 'number' || !(size >= SMALLEST_STEP && size < LARGEST_MULTIPLE))
    return terms.never;
  return terms.and(
    terms.multiple(size),
    terms.above(-LARGEST_MULTIPLE, true),
    terms.not(terms.above(LARGEST_MULTIPLE, true)),
  );
}
