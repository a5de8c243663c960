import type { Node, StringNode } from '@plainspec/core';
import { findText } from '@plainspec/logic';
import { bigintGoalOf } from '../construct/bigint.js';
import { timesOf } from '../construct/date.js';
import { goalOf, indexesOf, pointOf } from '../construct/number.js';
import { acceptedByAll } from '../plan/nodes.js';
import { atomsOf, type Plan } from '../plan/plan.js';
import { crossing, highest, lowest } from './limits.js';
import { type Clash, clashHere, type Proof } from './proof.js';
import { listOf, rule } from './words.js';

const STEPS_FOR_TEXT = 20_000;
/** What a search for a text costs, in plans looked at. */
const COST_OF_TEXT = 20;
/** Beyond this, doubles are too sparse for the arithmetic of a grid to prove anything. */
const LARGEST_EXACT = 2 ** 40;
const MOST_COUNTED = 1000;

interface TextRule {
  readonly node: StringNode;
  readonly rule: string;
  readonly isNegated?: boolean;
}

/** A string node, taken apart into a node for each of its rules. */
export function stringRulesOf(node: StringNode): TextRule[] {
  const { kind, lengthUnit, patterns = [] } = node;
  return [
    ...(['minLength', 'maxLength', 'format'] as const)
      .filter((name) => node[name] !== undefined)
      .map((name) => ({
        node: { kind, lengthUnit, [name]: node[name] },
        rule: rule(name, node[name]),
      })),
    ...patterns.map((pattern) => ({
      node: { kind, patterns: [pattern] },
      rule: rule('pattern', `/${pattern.source}/`),
    })),
  ];
}

export function stringClash(plan: Plan, proof: Proof): Clash | undefined {
  let rules = atomsOf(plan, 'string').flatMap(stringRulesOf);
  for (const check of plan.checks) {
    if (check.kind !== 'not' || check.inner.kind !== 'string') continue;
    const negated = listOf(stringRulesOf(check.inner).map((each) => each.rule));
    rules.push({ node: check.inner, rule: `the \`not\` of ${negated}`, isNegated: true });
  }
  const leavesNoText = (some: readonly TextRule[]): boolean => {
    proof.steps -= COST_OF_TEXT;
    const nodes = (isNegated: boolean): StringNode[] =>
      some.filter((each) => !!each.isNegated === isNegated).map(({ node }) => node);
    const query = { accept: nodes(false), reject: nodes(true) };
    return findText(query, { steps: STEPS_FOR_TEXT }).found === 'all';
  };
  const isLength = ({ node, isNegated }: TextRule): boolean =>
    !isNegated && !node.patterns && !node.format;
  const lengths = rules.filter(isLength).map(({ node }) => node);
  const sharesUnit = lengths.every(({ lengthUnit }) => lengthUnit === lengths[0]?.lengthUnit);
  const crossed = crossing(highest(lengths, 'minLength'), lowest(lengths, 'maxLength'));
  if (sharesUnit && crossed) return crossed;
  if (rules.length === 0 || !leavesNoText(rules)) return undefined;
  for (const spare of rules) {
    const others = rules.filter((each) => each !== spare);
    if (others.length > 0 && proof.steps > 0 && leavesNoText(others)) rules = others;
  }
  return clashHere(`no string meets ${listOf(rules.map((each) => each.rule))}`);
}

function noneWithin(kind: string, atoms: readonly Node[]): Clash {
  const bounds = [
    highest(atoms, 'exclusiveMinimum', 'minimum'),
    lowest(atoms, 'exclusiveMaximum', 'maximum'),
  ];
  return clashHere(`no ${kind} lies within ${listOf(bounds.flatMap((one) => one?.rule ?? []))}`);
}

const kindOfSteps = (steps: readonly unknown[], whole: string): string =>
  steps.length > 0 ? `multiple of ${steps.join(' and ')} (\`multipleOf\`)` : whole;

/** All numbers that a plan's bounds and steps allow, if they are few. */
export function numbersOf(plan: Plan): number[] | undefined {
  const { atoms, range, grid } = goalOf(plan);
  if (range[0] > range[1]) return [];
  // The multiples that a built-in check takes are only near its grid.
  if (!grid || plan.checks.some(({ kind }) => kind === 'refine')) return undefined;
  const [first, last] = indexesOf(grid, range);
  const isExact = [first, last].every((index) => Math.abs(index * grid.units) < LARGEST_EXACT);
  if (!isExact || grid.scale > LARGEST_EXACT || last - first > MOST_COUNTED) return undefined;
  const around = Array.from({ length: last - first + 3 }, (_, at) => pointOf(grid, first + at - 1));
  return around.filter((value) => acceptedByAll(atoms, value));
}

export function numberClash(plan: Plan): Clash | undefined {
  const { atoms, range, steps } = goalOf(plan);
  if (numbersOf(plan)?.length !== 0) return undefined;
  if (range[0] > range[1]) return noneWithin('number', atoms);
  const isInteger = atomsOf(plan, 'number').some(({ integer }) => integer);
  const whole = isInteger && steps.length > 0 ? 'whole ' : '';
  return noneWithin(whole + kindOfSteps(steps, 'integer'), atoms);
}

export function bigintClash(plan: Plan): Clash | undefined {
  const { first, last, step } = bigintGoalOf(plan);
  if (first === undefined || last === undefined || first <= last) return undefined;
  return noneWithin(kindOfSteps(step > 1n ? [step] : [], 'bigint'), atomsOf(plan, 'bigint'));
}

export function dateClash(plan: Plan): Clash | undefined {
  const [first, last] = timesOf(plan);
  return first > last ? noneWithin('date', atomsOf(plan, 'date')) : undefined;
}
