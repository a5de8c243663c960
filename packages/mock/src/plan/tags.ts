import type { Node } from '@plainspec/core';
import { isObject, isPrimitive, judgesOfKey } from '@plainspec/core/internal';
import { perPlan } from './memo.js';
import { acceptedByAll, describingNodes } from './nodes.js';
import { atomsOf, type Plan } from './plan.js';

/** The values by which a discriminator names the object of a plan. They are no part of its verdict. */
export interface Tag {
  readonly key: string;
  readonly values: readonly unknown[];
}

/** From the unions whose member is chosen. */
function mappedTags({ met, unions }: Plan): Tag[] {
  return [...met].flatMap((node) => {
    if (node.kind !== 'union' || node.tag === undefined || unions.includes(node)) return [];
    const chosen = node.mapping?.filter(({ member }) => met.has(node.members[member] as Node));
    return { key: node.tag, values: chosen?.map(({ value }) => value) ?? [] };
  });
}

/** From `x-tag`, which an import gives to a schema that inherits a discriminator. A child's come first. */
function inheritedTags({ met }: Plan): Tag[] {
  return [...met]
    .filter(({ annotations }) => isObject(annotations?.['x-tag']))
    .sort((one, other) => describingNodes(other).size - describingNodes(one).size)
    .flatMap(({ annotations }) => Object.entries(annotations?.['x-tag'] as object))
    .map(([key, values]) => ({ key, values: [values].flat().filter(isPrimitive) }));
}

/** One tag for each key, with those of its values that the object's own rules allow. */
export const tagsOf = perPlan((plan: Plan): Tag[] => {
  const tags = new Map<string, Tag>();
  for (const { key, values } of [...mappedTags(plan), ...inheritedTags(plan)]) {
    if (values.length === 0 || tags.has(key)) continue;
    const judges = atomsOf(plan, 'object').flatMap((atom) => judgesOfKey(atom, key));
    const allowed = values.filter((value) => acceptedByAll(judges, value));
    if (allowed.length > 0) tags.set(key, { key, values: allowed });
  }
  return [...tags.values()];
});

function isStated({ key, values }: Tag, plan: Plan): boolean {
  const lists = (node: Node): boolean =>
    node.kind === 'enum' && node.values.every((value) => values.includes(value));
  return atomsOf(plan, 'object').some(({ fields }) =>
    fields.some((field) => field.key === key && field.presence === 'required' && lists(field.node)),
  );
}

/** A member that takes `null` as well may still give it. */
function ruleOf({ key, values }: Tag): Node {
  const field = { key, presence: 'required', node: { kind: 'enum', values } } as const;
  return { kind: 'perType', cases: [{ kind: 'object', fields: [field] }] };
}

/** The rules that make an object carry its tags, once no member is left to choose. */
export function tagRulesOf(plan: Plan, among: 'one value' | 'several values'): Node[] {
  if (plan.unions.length > 0) return [];
  return tagsOf(plan)
    .filter((tag) => (tag.values.length === 1) === (among === 'one value') && !isStated(tag, plan))
    .map(ruleOf);
}
