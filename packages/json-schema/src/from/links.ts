import { reachable } from '@plainspec/core/internal';
import { indexed, indexIdentifiers } from './catalog.js';
import { shapeIn } from './dialects.js';
import { dispatchOf } from './discriminator/dispatch.js';
import { resolveReference } from './references.js';
import { loosen, type Resource, type Site } from './site.js';

/** What the schemas that an import can reach say of each other. */
export interface Links {
  /** Where each reference of a site leads, by keyword, before the dynamic scope has its say. */
  readonly targets: Map<Site, Record<string, Site | string>>;
  /** The sites from which a dynamic reference can be reached. Only these depend on the scope. */
  readonly dynamic: Set<Site>;
  /** Whether some `unevaluated*` keyword makes it matter what the other keywords evaluate. */
  tracksEvaluation: boolean;
  hasDiscriminator: boolean;
}

/** The schemas that a discriminator leads to without a reference. */
const unlistedOf = (site: Site): readonly Site[] => dispatchOf(site)?.unlisted ?? [];

/** Resolves every reference that can be reached from `roots`, and marks its target as shared. */
export function link(roots: readonly Site[]): Links {
  const links: Links = {
    targets: new Map(),
    dynamic: new Set(),
    tracksEvaluation: false,
    hasDiscriminator: false,
  };
  const reached = new Set(roots);
  const resources = new Set<Resource>();
  const share = (site: Site): void => {
    site.shared = true;
    reached.add(site);
  };
  const follow = (site: Site, keyword: string, reference: unknown): void => {
    const { resource } = site;
    if (typeof reference !== 'string' || !shapeIn(resource.rules, keyword)) return;
    const target = resolveReference(reference, resource);
    const own = links.targets.get(site) ?? {};
    own[keyword] = target;
    links.targets.set(site, own);
    if (typeof target === 'string') return;
    share(target);
    if (keyword === '$ref') return;
    links.dynamic.add(site);
    // It may end at an anchor in a schema that was deferred when its resource was first met.
    indexIdentifiers(resource.catalog);
    for (const met of resources) met.dynamicAnchors.forEach(share);
  };
  for (const site of reached) {
    const { schema, resource } = indexed(site);
    if (typeof schema === 'boolean') continue;
    for (const child of site.children) reached.add(child);
    if (!resources.has(resource)) {
      resources.add(resource);
      resource.dynamicAnchors.forEach(share);
    }
    if (schema.unevaluatedItems !== undefined || schema.unevaluatedProperties !== undefined) {
      links.tracksEvaluation = true;
    }
    if (schema.discriminator !== undefined) {
      links.hasDiscriminator = true;
      unlistedOf(site).forEach(share);
    }
    if (schema.$ref !== undefined) follow(site, '$ref', schema.$ref);
    if (schema.$dynamicRef !== undefined) follow(site, '$dynamicRef', schema.$dynamicRef);
    if (schema.$recursiveRef !== undefined) follow(site, '$recursiveRef', schema.$recursiveRef);
  }
  if (links.dynamic.size > 0) spreadDynamic(links, reached);
  return links;
}

function spreadDynamic({ targets, dynamic }: Links, sites: Iterable<Site>): void {
  const users = new Map<Site | string, Site[]>();
  for (const site of sites) {
    const referred = Object.values(targets.get(site) ?? {});
    for (const used of [...site.children, ...referred, ...unlistedOf(site)]) {
      const known = users.get(used) ?? [];
      known.push(site);
      users.set(used, known);
    }
  }
  for (const site of reachable(dynamic, (used) => users.get(used) ?? [])) dynamic.add(site);
}

/** Loosens each schema that refers to a loosened one, and says whether that was news for any. */
export function spreadLoosening({ targets }: Links): boolean {
  const isNews = ([site, own]: [Site, Record<string, Site | string>]): boolean =>
    !site.isLoosened && Object.values(own).some((to) => typeof to === 'object' && to.isLoosened);
  const first = [...targets].filter(isNews);
  for (let next = first; next.length > 0; next = [...targets].filter(isNews)) {
    for (const [site] of next) loosen(site);
  }
  return first.length > 0;
}
