import { isObject, memoize } from '@plainspec/core/internal';
import { HOLDERS } from '../../detect/named-schemas.js';
import { toPointer } from '../../pointer.js';
import { resolvePointer, resolveReference } from '../references.js';
import { documentOf, type Resource, type Site } from '../site.js';
import { isLenient, warnAt } from '../warnings.js';

/** A mapping's target is a schema's name, or else a reference. */
function resolveTarget(target: string, site: Site): Site | string {
  const { resource } = site;
  const { catalog } = resource;
  for (const document of [documentOf(site), ...catalog.roots.values()].slice(0, 2)) {
    for (const holder of HOLDERS) {
      const named = resolvePointer(toPointer([...holder, target]), document.resource);
      if (typeof named !== 'string') return named;
    }
  }
  if (/^[\w-]*$/.test(target)) return `no schema is named ${target}`;
  // By the standard a mapping adds no member, so it is no reason to load a document.
  const loaded: Resource = { ...resource, catalog: { ...catalog, load: () => undefined } };
  return resolveReference(target, isLenient(site, 'discriminator') ? resource : loaded);
}

/** The schema that each value of the tag names in a discriminator's `mapping`. */
export const mappingOf = /* @__PURE__ */ memoize((site: Site): ReadonlyMap<string, Site> => {
  const { mapping } = Object(Object(site.schema).discriminator);
  const targets = new Map<string, Site>();
  for (const [value, given] of Object.entries(isObject(mapping) ? mapping : {})) {
    const target = typeof given === 'string' ? resolveTarget(given, site) : 'it is no string';
    if (typeof target !== 'string') targets.set(value, target);
    else {
      const message = `the mapping of ${value} is ignored until it is corrected: ${target}`;
      warnAt(site, ['discriminator', 'mapping', value], 'malformed', message);
    }
  }
  return targets;
});
