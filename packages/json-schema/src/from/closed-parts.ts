import { memoize } from '@plainspec/core/internal';
import { combinedIn, conjunctsOf, keywordsOf, propertiesOf } from './neighbours.js';
import { cureBy } from './policy.js';
import type { Site } from './site.js';
import { isHeard, isLenient, warnAt } from './warnings.js';

// `additionalProperties: false` knows only the `properties` beside it. Generators write it in a parent
// and in its child all the same, which then forbid each other's fields.

const isClosed = (site: Site): boolean => keywordsOf(site).additionalProperties === false;

/** Whether a schema is closed, or one that it extends. */
export const hasClosedPart = (site: Site): boolean => conjunctsOf(site).some(isClosed);

/** A field that one part of a schema declares, and the part that forbids it. */
const clashIn = /* @__PURE__ */ memoize((site: Site) => {
  const parts = conjunctsOf(site);
  const closed = parts.filter((part) => isClosed(part) && !keywordsOf(part).patternProperties);
  if (parts.length < 2 || closed.length === 0) return undefined;
  const keys = parts.flatMap((part) => [...propertiesOf(part).keys()]);
  for (const part of closed) {
    const known = propertiesOf(part);
    const key = keys.find((one) => !known.has(one));
    if (key !== undefined) return { part, key };
  }
  return undefined;
});

/** Whether the closed parts of a schema are to be read as open. */
export function opensParts(site: Site): boolean {
  const { allOf, $ref, properties } = keywordsOf(site);
  const extended = (Array.isArray(allOf) ? allOf.length : 0) + ($ref ? 1 : 0);
  // A mere reference leaves this to its target.
  if (extended + (properties || isClosed(site) ? 1 : 0) < 2) return false;
  const reads = isLenient(site, 'inheritance');
  const clash = reads || isHeard(site) ? clashIn(site) : undefined;
  if (reads || !clash) return clash !== undefined;
  const problem = `additionalProperties: false forbids ${clash.key}, which a schema combined with this one declares`;
  const message = `${problem}; ${cureBy('inheritance', 'allows the fields of both')}`;
  warnAt(clash.part, ['additionalProperties'], 'inheritance', message);
  return false;
}

/** Whether a schema whose parts were opened is closed instead. A union leaves it no one list of fields. */
export function closesWhole(site: Site): boolean {
  const parts = conjunctsOf(site);
  const members = combinedIn(site).filter((one) => !parts.includes(one));
  if (!members.some((member) => isClosed(member) || propertiesOf(member).size > 0)) return true;
  const message =
    'additionalProperties: false is passed over, since a union among the parts has fields of its own; unevaluatedProperties says that';
  warnAt(site, [], 'inheritance', message);
  return false;
}
