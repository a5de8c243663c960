import { conjunctsOf, keywordsOf, listedIn } from '../neighbours.js';
import type { Site } from '../site.js';
import {
  type Choice,
  type Dispatch,
  dispatchOf,
  endOf,
  NO_CHOICE,
  unionKeywordOf,
} from './dispatch.js';

/** How the discriminator of `parent` picks a member. The parent itself and `null` need no tag. */
function choiceIn(parent: Site, { choices }: Dispatch, site: Site): Choice | undefined {
  const end = endOf(site);
  if (end === parent || keywordsOf(end).type === 'null') return { ...NO_CHOICE, site };
  const choice = choices.find((one) => one.site && endOf(one.site) === end);
  return choice && { ...choice, site };
}

/**
 * What tells apart the members of a union that has no discriminator, if all are children of one parent
 * that has. That is how springdoc and Swashbuckle write a polymorphic value.
 */
export function dispatchOfSiblings(site: Site): Dispatch | undefined {
  const keyword = unionKeywordOf(site);
  const members = keyword ? listedIn(site, keyword) : [];
  const child = members.find((member) => member && keywordsOf(member).type !== 'null');
  if (!child || members.length < 2) return undefined;
  for (const parent of conjunctsOf(child)) {
    const dispatch = dispatchOf(parent);
    if (!dispatch) continue;
    const choices = members.flatMap(
      (member) => (member && choiceIn(parent, dispatch, member)) ?? [],
    );
    if (choices.length < members.length) continue;
    return { tag: dispatch.tag, keyword, choices, unlisted: [], unused: [], heirs: new Set() };
  }
  return undefined;
}
