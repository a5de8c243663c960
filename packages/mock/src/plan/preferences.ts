import { type Node, parseSpec, SpecError } from '@plainspec/core';
import { memoize } from '@plainspec/core/internal';
import { perPlan } from './memo.js';
import type { Plan } from './plan.js';

/**
 * Up to draft 7, keywords beside a `$ref` mean nothing, and `fromJsonSchema` keeps them only as
 * this annotation. Ajv applies them all the same, so a mock does well to meet them too.
 */
const ignoredKeywordsOf = memoize(({ annotations }: Node): Node[] => {
  const keywords = annotations?.['x-ignored'];
  if (typeof keywords !== 'object' || keywords === null) return [];
  return Object.entries(keywords).flatMap(([keyword, value]) => {
    try {
      return [
        parseSpec({ $: { [keyword]: keyword === 'type' ? [value].flat().join('|') : value } }),
      ];
    } catch (error) {
      if (error instanceof SpecError) return [];
      throw error;
    }
  });
});

/** Nodes that a value should meet if it can, and that the plan does not yet hold. */
export const preferencesOf = perPlan((plan: Plan): Node[] =>
  [...plan.met].flatMap(ignoredKeywordsOf).filter((node) => !plan.met.has(node)),
);
