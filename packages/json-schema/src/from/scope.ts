import type { Resource, Site } from './site.js';

/**
 * What the resources entered so far mean to a dynamic reference: the outermost schema of each
 * dynamic anchor. The same steps give the same object, so a scope can be a key.
 */
export interface Scope {
  readonly anchors: ReadonlyMap<string, Site>;
  readonly entered: Map<Resource, Scope>;
}

export const emptyScope = (): Scope => ({ anchors: new Map(), entered: new Map() });

export function enter(scope: Scope, resource: Resource): Scope {
  if (resource.dynamicAnchors.size === 0) return scope;
  let next = scope.entered.get(resource);
  if (!next) {
    const anchors = new Map([...resource.dynamicAnchors, ...scope.anchors]);
    next = anchors.size === scope.anchors.size ? scope : { anchors, entered: new Map() };
    scope.entered.set(resource, next);
  }
  return next;
}
