import { memoize } from '@plainspec/core/internal';
import { combinedIn, conjunctsOf, propertiesOf, requires } from './neighbours.js';
import type { View } from './policy.js';
import type { Site } from './site.js';

export const NO_KEYS: ReadonlySet<string> = new Set();

const HIDING_MARK = { request: 'readOnly', response: 'writeOnly' } as const;

/** A mark counts beside a `$ref` too, and the nearest one decides. */
function isHidden(property: Site, view: View): boolean {
  const marks = conjunctsOf(property).map(({ schema }) => Object(schema)[HIDING_MARK[view]]);
  return marks.find((mark) => typeof mark === 'boolean') === true;
}

/** The keys that the import's view leaves out of a schema, whichever of its `allOf`s marks them. */
export const hiddenKeysOf: (site: Site) => ReadonlySet<string> = /* @__PURE__ */ memoize(
  (site: Site) => {
    const { view } = site.resource.catalog.policy;
    if (!view) return NO_KEYS;
    const properties = conjunctsOf(site).flatMap((conjunct) => [...propertiesOf(conjunct)]);
    return new Set(
      properties.flatMap(([key, property]) => (property && isHidden(property, view) ? [key] : [])),
    );
  },
);

/** Those of `keys` that a schema speaks of, and would not leave out by itself. */
export function keysToHideIn(site: Site, keys: ReadonlySet<string>): string[] {
  const others = [...keys].filter((key) => !hiddenKeysOf(site).has(key));
  const schemas = others.length > 0 ? combinedIn(site) : [];
  return others.filter((key) =>
    schemas.some((at) => requires(at, key) || propertiesOf(at).has(key)),
  );
}

/** Whether the view takes a field from a schema, around which `keys` are left out already. */
export const losesKeys = (site: Site, keys: ReadonlySet<string>): boolean =>
  site.resource.catalog.policy.view !== undefined &&
  (combinedIn(site).some((at) => hiddenKeysOf(at).size > 0) || keysToHideIn(site, keys).length > 0);
