import type { StringNode } from '@plainspec/core';
import { findText } from '@plainspec/logic';
import {
  type Answer,
  found,
  type Literal,
  literalsOf,
  NONE,
  type Solver,
  unknown,
} from './answer.js';
import { spend } from './budget.js';

/** The most that one search for a string may take, in its own steps. */
const TEXT_STEPS = 20_000;

/** One of its steps is about as much work as this many of ours. */
const STEP_RATIO = 4;

const LONGEST = 2 ** 24;

export function buildText({ budget, truthOf }: Solver, literals: readonly Literal[]): Answer {
  const rules = literalsOf(literals, 'text');
  const nodes = (wanted: boolean): StringNode[] =>
    rules.filter(({ holds }) => holds === wanted).map(({ atom }) => atom.node);
  const except = literalsOf(literals, 'among')
    .flatMap(({ atom }) => [...atom.values])
    .filter((value) => typeof value === 'string');
  if (rules.length === 0 && !except.includes('a')) return found('a');
  const own = { steps: TEXT_STEPS };
  const result = findText({ accept: nodes(true), reject: nodes(false), except }, own);
  spend(budget, STEP_RATIO * (1 + TEXT_STEPS - own.steps));
  if (result.found === 'some') return found(result.texts[0]);
  if (result.found === 'all') return NONE;
  // A search by characters cannot reach a great length.
  const length = Math.max(0, ...nodes(true).map(({ minLength = 0 }) => minLength));
  if (length > LONGEST) return unknown(`an example would need ${length} characters`);
  const isOnlyLengths = rules.every(({ atom }) => atom.node.minLength !== undefined);
  const text = 'a'.repeat(isOnlyLengths ? length : 0);
  const fits = literals.every(
    ({ atom, term }) => (atom.op !== 'text' && atom.op !== 'among') || truthOf(term, text),
  );
  return fits ? found(text) : unknown(result.reason);
}
