import type { Node } from '@plainspec/core';
import { rulesOf, runsCode, Type, typeOf } from '@plainspec/core/internal';
import { complaintAbout } from '../construct/complaint.js';
import { accepts } from '../plan/nodes.js';
import type { Plan } from '../plan/plan.js';
import { buildableAs } from '../plan/types.js';
import { numbersOf, stringRulesOf } from './scalars.js';
import { rule, typeRule } from './words.js';

/** The only values that a plan may take, if its `enum`, its types or its bounds make that a short list. */
export function candidatesOf(plan: Plan): readonly unknown[] | undefined {
  const { atoms, types } = plan;
  const listing = atoms.find((atom) => atom.kind === 'enum');
  if (listing) return listing.values;
  if (types === Type.number) return numbersOf(plan);
  if (types & ~(Type.boolean | Type.null)) return undefined;
  return [true, false, null].filter((value) => typeOf(value) & types);
}

/** How many different values a plan takes, if they are that few. */
export const countOf = (plan: Plan): number | undefined =>
  candidatesOf(plan)?.filter((value) => ruleAgainst(plan, value) === undefined).length;

function ruleBrokenIn(atom: Node, value: unknown): string | undefined {
  if (atom.kind === 'enum' || !(buildableAs(atom) & typeOf(value))) return typeRule(atom);
  if (atom.kind === 'string') {
    return stringRulesOf(atom).find(({ node }) => !accepts(node, value))?.rule;
  }
  if (atom.kind !== 'number' && atom.kind !== 'bigint') return undefined;
  const broken = rulesOf(atom).find(
    (name) => !accepts({ kind: atom.kind, [name]: Reflect.get(atom, name) } as Node, value),
  );
  return broken === 'integer' ? typeRule(atom) : broken && rule(broken, Reflect.get(atom, broken));
}

/** The words for a rule of the plan that refuses the value. What the user's code says proves nothing. */
export function ruleAgainst(plan: Plan, value: unknown): string | undefined {
  const refuses = (node: Node): boolean => !runsCode(node) && !accepts(node, value);
  const atom = plan.atoms.find(
    (node) => (plan.met.has(node) || buildableAs(node) & typeOf(value)) && refuses(node),
  );
  const judge = atom ?? [...plan.met].findLast(refuses);
  if (!judge) return undefined;
  if (judge.kind === 'not') return 'its `not`';
  return (
    (atom && ruleBrokenIn(atom, value)) ??
    `its other rules (${complaintAbout(judge, value)?.message})`
  );
}
