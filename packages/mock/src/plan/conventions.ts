/**
 * A convention is a rule that is no part of a spec's verdict, but that other readers of the same
 * schema apply, such as the range of `format: int32`. A mock meets it wherever the spec allows.
 */
import type { Node } from '@plainspec/core';
import { memoize } from '@plainspec/core/internal';
import { formatRulesOf } from './format-rules.js';
import { ignoredBy } from './ignored.js';
import { perPlan } from './memo.js';
import { accepts, allOf } from './nodes.js';
import type { Plan } from './plan.js';
import { rewriter } from './rewrite.js';
import { tagRulesOf } from './tags.js';

function ownConventions(node: Node): Node[] {
  if (!node.annotations) return [];
  return [formatRulesOf(node), ignoredBy(node).whole].filter((rule) => rule !== undefined);
}

/** The node with all conventions in it, at any depth, as rules. */
const strictly: (node: Node) => Node = rewriter(
  (node) => ownConventions(node).length > 0,
  (copy, original) =>
    allOf({ ...copy, annotations: undefined }, ...ownConventions(original).map(strictly)),
);

/** A key that the spec lists is never built, so the conventions for keys are their object's to meet. */
const ofKeys = memoize((atom: Node): Node[] => {
  const names = atom.kind === 'object' && atom.propertyNames;
  if (!names || strictly(names) === names) return [];
  const object = { kind: 'object', fields: [], propertyNames: strictly(names) } as const;
  return [{ kind: 'perType', cases: [object] }];
});

/** The conventions that a plan does not yet hold. Those of its value's parts are theirs to meet. */
export const conventionsOf = perPlan((plan: Plan): Node[] => {
  // A value that passes a conditional unaided is never built to its branch.
  const inBranches = plan.checks.filter(({ kind }) => kind === 'conditional').map(strictly);
  const own = [...[...plan.met].flatMap(ownConventions), ...plan.atoms.flatMap(ofKeys)];
  const all = new Set([...own, ...inBranches, ...tagRulesOf(plan, 'several values')]);
  return [...all].filter((node) => !plan.met.has(node));
});

/** Whether a value meets these nodes with all conventions in them. */
export const meetsStrictly = (nodes: readonly Node[], value: unknown): boolean =>
  nodes.every((node) => accepts(strictly(node), value));

/** The same for a value that is known to fit the plan. */
export const isConventional = (plan: Plan, value: unknown): boolean =>
  plan.nodes.every((node) => strictly(node) === node || accepts(strictly(node), value));
