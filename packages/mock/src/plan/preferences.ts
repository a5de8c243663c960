import type { Node } from '@plainspec/core';
import { ignoredBy } from './ignored.js';
import { perPlan } from './memo.js';
import type { Plan } from './plan.js';
import { tagRulesOf } from './tags.js';

/** Nodes that a value is built to from the start, if it can be, and that the plan does not yet hold. */
export const preferencesOf = perPlan((plan: Plan): Node[] =>
  [
    ...[...plan.met].flatMap((node) => ignoredBy(node).plain),
    ...tagRulesOf(plan, 'one value'),
  ].filter((node) => !plan.met.has(node)),
);
