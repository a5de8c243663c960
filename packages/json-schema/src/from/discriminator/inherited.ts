import { givenName } from '../definitions.js';
import { conjunctsOf, keywordsOf } from '../neighbours.js';
import type { Site } from '../site.js';
import { aliasesOf, choiceOf, dispatchOf } from './dispatch.js';
import { mappingOf } from './mapping.js';
import { actingTagOf } from './tags.js';

/** The values by which the discriminator of `parent` names `site`, unless `site` states them itself. */
function valuesNaming(site: Site, parent: Site, tag: string): readonly unknown[] {
  const mapping = [...mappingOf(parent)];
  const own = mapping.filter(([, target]) => aliasesOf(target).includes(site));
  // A parent that its mapping leaves out stands for any of its children.
  const mapped = (own.length === 0 && site === parent ? mapping : own).map(([value]) => value);
  if (mapped.length === 0 && givenName(site) === undefined) return [];
  const { values, checksTag } = choiceOf(site, tag, mapped);
  return checksTag ? [] : values;
}

/**
 * The annotation `x-tag`, for a schema that has or inherits a discriminator without a union: the
 * value of each tag that names it. It tells mocks what a union's `mapping` otherwise would.
 */
export function inheritedTagsOf(site: Site): Record<string, unknown> | undefined {
  const { allOf, discriminator, oneOf, anyOf } = keywordsOf(site);
  if (!(allOf || discriminator) || oneOf || anyOf || dispatchOf(site)) return undefined;
  const tags = new Map<string, unknown>();
  for (const parent of conjunctsOf(site)) {
    const tag = actingTagOf(parent);
    if (tag === undefined || tags.has(tag)) continue;
    const values = valuesNaming(site, parent, tag);
    if (values.length > 0) tags.set(tag, values.length > 1 ? values : values[0]);
  }
  return tags.size > 0 ? Object.fromEntries(tags) : undefined;
}
