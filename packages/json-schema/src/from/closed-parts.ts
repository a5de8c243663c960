import { memoize } from '@plainspec/core/internal';
import { combinedIn, conjunctsOf, keywordsOf, propertiesOf, siteOf } from './neighbours.js';
import { cureBy } from './policy.js';
import type { Site } from './site.js';
import { isHeard, isLenient, warnAt } from './warnings.js';

// `additionalProperties: false` knows only the `properties` beside it. Generators write it in a parent
// and in its child all the same, which then forbid each other's fields. So does a parent whose other
// keys must have a type that its child's field lacks.

const isClosed = (site: Site): boolean => keywordsOf(site).additionalProperties === false;

/** The one type that a schema states, with an integer as a number. */
function typeStatedBy(site: Site | undefined): string | undefined {
  const stated = (site ? conjunctsOf(site) : []).map((part) => keywordsOf(part).type);
  const type = stated.find((one): one is string => typeof one === 'string');
  return type === 'integer' ? 'number' : type;
}

const typeOfOthers = (site: Site): string | undefined =>
  typeStatedBy(siteOf(site, keywordsOf(site).additionalProperties));

export const limitsOthers = (site: Site): boolean =>
  isClosed(site) || typeOfOthers(site) !== undefined;

/** Whether a schema limits its other keys, or one that it extends does. */
export const hasClosedPart = (site: Site): boolean => conjunctsOf(site).some(limitsOthers);

function forbids(part: Site, field: Site | undefined): boolean {
  const type = typeStatedBy(field);
  return isClosed(part) || (type !== undefined && type !== typeOfOthers(part));
}

/** A field that one part of a schema declares, and the part that forbids it. */
const clashIn = /* @__PURE__ */ memoize((site: Site) => {
  const parts = conjunctsOf(site);
  const closed = parts.filter((part) => limitsOthers(part) && !keywordsOf(part).patternProperties);
  if (parts.length < 2 || closed.length === 0) return undefined;
  const fields = parts.flatMap((part) => [...propertiesOf(part)]);
  for (const part of closed) {
    const known = propertiesOf(part);
    const [key] = fields.find(([one, field]) => !known.has(one) && forbids(part, field)) ?? [];
    if (key !== undefined) return { part, key };
  }
  return undefined;
});

/** Whether the closed parts of a schema are to be read as open. */
export function opensParts(site: Site): boolean {
  const { allOf, $ref, properties } = keywordsOf(site);
  const extended = (Array.isArray(allOf) ? allOf.length : 0) + ($ref ? 1 : 0);
  // A mere reference leaves this to its target.
  if (extended + (properties || limitsOthers(site) ? 1 : 0) < 2) return false;
  const reads = isLenient(site, 'inheritance');
  const clash = reads || isHeard(site) ? clashIn(site) : undefined;
  if (reads || !clash) return clash !== undefined;
  const problem = `additionalProperties${isClosed(clash.part) ? ': false' : ''} forbids ${clash.key}, which a schema combined with this one declares`;
  const message = `${problem}; ${cureBy('inheritance', 'allows the fields of both')}`;
  warnAt(clash.part, ['additionalProperties'], 'inheritance', message);
  return false;
}

/** Whether a schema whose parts were opened is closed instead. A union leaves it no one list of fields. */
export function closesWhole(site: Site): boolean {
  const parts = conjunctsOf(site);
  const members = combinedIn(site).filter((one) => !parts.includes(one));
  const hasFields = members.some((member) => isClosed(member) || propertiesOf(member).size > 0);
  if (!hasFields && parts.some(isClosed)) return true;
  const reason = hasFields
    ? 'a union among the parts has fields of its own'
    : 'its type rules out a field of another part';
  const message = `additionalProperties is passed over, since ${reason}; unevaluatedProperties says that`;
  warnAt(site, [], 'inheritance', message);
  return false;
}
