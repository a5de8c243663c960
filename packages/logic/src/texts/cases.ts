/**
 * A string fails a node by failing one of its rules. Choosing that rule for each node that is to
 * fail gives a *case*: a plain list of what holds and what does not.
 */
import type { Format, Pattern, StringNode } from '@plainspec/core';
import type { Handled } from '@plainspec/core/internal';
import type { Span } from '../patterns/syntax.js';
import { type Budget, spend } from './budget.js';
import { formatImplies } from './formats.js';

export type Rule = Pattern | Format;

export interface Case<R extends Rule = Rule> {
  /** The length in code points. */
  readonly points: Span;
  /** The length in UTF-16 code units. */
  readonly units: Span;
  readonly holds: readonly R[];
  readonly fails: readonly R[];
}

const ANY_LENGTH: Span = { min: 0, max: Infinity };

export const ANY_STRING: Case = { points: ANY_LENGTH, units: ANY_LENGTH, holds: [], fails: [] };

function implies(rule: Rule, other: Rule): boolean {
  if (typeof rule === 'string') return typeof other === 'string' && formatImplies(rule, other);
  return typeof other !== 'string' && rule.source === other.source && rule.flags === other.flags;
}

const rulesIn = ({ patterns = [], format }: StringNode): Rule[] =>
  format ? [...patterns, format] : [...patterns];

const measureOf = (node: StringNode): 'points' | 'units' => (node.lengthUnit ? 'units' : 'points');

function withLength(known: Case, node: StringNode, { min = 0, max = Infinity }): Case {
  const span = known[measureOf(node)];
  return {
    ...known,
    [measureOf(node)]: { min: Math.max(span.min, min), max: Math.min(span.max, max) },
  };
}

function meeting(known: Case, node: StringNode): Case {
  node satisfies Handled<'minLength' | 'maxLength' | 'lengthUnit' | 'patterns' | 'format'>;
  const added = rulesIn(node).filter((rule) => !known.holds.some((held) => implies(held, rule)));
  const bounded = withLength(known, node, { min: node.minLength, max: node.maxLength });
  return { ...bounded, holds: [...known.holds, ...added] };
}

/** Each way to fail a node, those with the shortest examples first. */
function failing(known: Case, node: StringNode): Case[] {
  const { minLength = 0, maxLength = Infinity } = node;
  return [
    withLength(known, node, { max: minLength - 1 }),
    ...rulesIn(node).map((rule) => ({ ...known, fails: [...known.fails, rule] })),
    ...(maxLength < Infinity ? [withLength(known, node, { min: justOver(maxLength) })] : []),
  ];
}

/** Adding one does nothing to a number beyond the safe integers. */
const justOver = (length: number): number => Math.max(length + 1, length * (1 + Number.EPSILON));

function isPossible({ points, units, holds, fails }: Case): boolean {
  // A code point takes one unit or two.
  const least = Math.max(points.min, Math.ceil(units.min / 2));
  return (
    units.min <= units.max &&
    least <= Math.min(points.max, units.max) &&
    !holds.some((held) => fails.some((failed) => implies(held, failed)))
  );
}

/**
 * Cases that between them cover the strings of `start` that every node of `accept` takes, and no
 * node of `reject`. Those that contradict themselves on their face are left out.
 */
export function* casesOf(
  start: Case,
  { accept, reject }: { accept: readonly StringNode[]; reject: readonly StringNode[] },
  budget: Budget,
): Generator<Case, void> {
  const stack = [{ known: accept.reduce(meeting, start), index: 0 }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { known, index } = top;
    spend(budget, (1 + known.fails.length / 16) / 8);
    if (!isPossible(known)) continue;
    const node = reject[index];
    if (!node) {
      yield known;
      continue;
    }
    const failsAlready = !isPossible(meeting(known, node));
    const ways = failsAlready ? [known] : failing(known, node);
    stack.push(...ways.reverse().map((way) => ({ known: way, index: index + 1 })));
  }
}
