import { givenName, inventName } from './definitions.js';
import type { Links } from './links.js';
import type { Site } from './site.js';

/** A longer way may be a loop, which is left for the check of chains to report. */
const MAX_HOPS = 8;

/** Where a schema leads that is a `$ref` and nothing else. */
function forwardedTo(site: Site, { targets }: Links): Site | undefined {
  const target = targets.get(site)?.$ref;
  return typeof target === 'object' && Object.keys(site.schema).length === 1 ? target : undefined;
}

/** The schema of another document that a definition only stands for. */
function originalOf(site: Site, links: Links): Site | undefined {
  const isElsewhere = (other: Site): boolean => other.resource.document !== site.resource.document;
  let at = forwardedTo(site, links);
  for (let hops = 0; at && isElsewhere(at) && hops < MAX_HOPS; hops++) {
    const next = forwardedTo(at, links);
    if (!next) return at;
    at = next;
  }
  return undefined;
}

/**
 * Finds the definitions that only fetch a schema from another document, as the components of an
 * OpenAPI description in several files do. Each maps to that schema, which takes its name.
 */
export function findAliases(links: Links): Map<Site, Site> {
  const byOriginal = new Map<Site, Site[]>();
  for (const site of links.targets.keys()) {
    // To skip a step on the way to a dynamic reference could change its scope.
    if (givenName(site) === undefined || links.dynamic.has(site)) continue;
    const original = originalOf(site, links);
    if (!original) continue;
    const aliases = byOriginal.get(original) ?? [];
    aliases.push(site);
    byOriginal.set(original, aliases);
  }
  const originals = new Map<Site, Site>();
  for (const [original, aliases] of byOriginal) {
    const [first, other] = new Set(aliases.map(givenName));
    // An alias that adds a second name stays, so that no name of the author's is lost.
    const name = givenName(original) ?? (other === undefined ? first : inventName(original));
    for (const alias of aliases.filter((alias) => givenName(alias) === name)) {
      original.alias ??= alias;
      originals.set(alias, original);
    }
  }
  return originals;
}
