import type { Pattern, StringNode } from '@plainspec/core';
import { memoize } from '@plainspec/core/internal';
import { approximate, type Side } from '../patterns/approximate.js';
import { parsePattern, readsCodePoints, spanOf } from '../patterns/syntax.js';
import type { Budget } from './budget.js';
import { type Case, casesOf, type Rule } from './cases.js';
import { type Outline, outlineOfFormat } from './formats.js';

/** Up to here, a state for each round of a loop costs little. */
const FEW_ROUNDS = 64;

/**
 * States a regular pattern as rules. Where one loop alone decides the length of the whole text, as
 * in `^a.{0,9999}$`, its count becomes a bound on that length, which needs no states.
 */
function rulesFor(pattern: Pattern): StringNode {
  const { source, flags } = pattern;
  const [only, other] = parsePattern(pattern).alternatives;
  const plain: StringNode = { kind: 'string', patterns: [pattern] };
  if (!only || other || flags.includes('m')) return plain;
  const { elements } = only;
  if (elements[0]?.raw !== '^' || elements.at(-1)?.raw !== '$') return plain;
  const loop = elements.find(
    (node) =>
      node.type === 'Quantifier' && (node.max < Infinity ? node.max : node.min) > FEW_ROUNDS,
  );
  if (loop?.type !== 'Quantifier' || spanOf(loop.element).min === 0) return plain;
  const spans = elements.map((node) => spanOf(node === loop ? loop.element : node));
  if (spans.some(({ min, max }) => min !== max)) return plain;
  return {
    kind: 'string',
    patterns: [{ source: `${source.slice(0, loop.element.end)}*${source.slice(loop.end)}`, flags }],
    minLength: spanOf(only).min,
    maxLength: spanOf(only).max,
    lengthUnit: readsCodePoints(flags) ? undefined : 'utf16',
  };
}

const outlineOfPattern = /* @__PURE__ */ memoize((pattern: Pattern): Outline => {
  const [wide, narrow] = [approximate(pattern, 'wider'), approximate(pattern, 'narrower')];
  const wider = rulesFor(wide);
  return { wider, narrower: wide.source === narrow.source ? wider : rulesFor(narrow) };
});

export const outlineOf = (rule: Rule): Outline =>
  typeof rule === 'string' ? outlineOfFormat(rule) : outlineOfPattern(rule);

/** Whether a rule is regular, so that its outline is the rule itself. */
export const isRegular = (rule: Rule): boolean =>
  outlineOf(rule).wider === outlineOf(rule).narrower;

/**
 * Restates a case in regular patterns. The `wider` cases hold all of its strings, the `narrower`
 * ones hold only its strings, and the `usual` ones are the most familiar part of the wider ones.
 */
export function regularCases(
  given: Case,
  view: Side | 'usual',
  budget: Budget,
): Iterable<Case<Pattern>> {
  const [held, failed] = [given.holds.map(outlineOf), given.fails.map(outlineOf)];
  const accept = held.map(({ wider, narrower }) => (view === 'narrower' ? narrower : wider));
  const reject = failed.map(({ wider, narrower }) => (view === 'narrower' ? wider : narrower));
  if (view === 'usual') accept.unshift(...held.flatMap(({ usual }) => usual ?? []));
  const lengths = { ...given, holds: [], fails: [] };
  // An outline has no format, so neither have these cases.
  return casesOf(lengths, { accept, reject }, budget) as Iterable<Case<Pattern>>;
}
