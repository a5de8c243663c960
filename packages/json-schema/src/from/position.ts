import type { Path } from '@plainspec/core';
import { hasClosedPart, opensParts } from './closed-parts.js';
import type { Entry, Variant } from './definitions.js';
import { dispatchOf } from './discriminator/dispatch.js';
import type { Scope } from './scope.js';
import type { Site } from './site.js';
import { hiddenKeysOf, keysToHideIn, NO_KEYS } from './view.js';
import { isLenient } from './warnings.js';

/** Where the reader stands inside the definition that it is reading. */
export interface Position {
  readonly entry: Entry;
  readonly scope: Scope;
  readonly depth: number;
  /** Whether this schema still judges the value that the whole definition judges. */
  readonly inPlace: boolean;
  readonly knownType: string | undefined;
  /** Whether a schema without `type` would be the first to say what the value is. */
  readonly mayImply: boolean;
  /** The keys that the view leaves out because a schema around this one marks them. */
  readonly hiddenKeys: ReadonlySet<string>;
  /** Whether an `unevaluated*` keyword may ask what this schema evaluates. */
  readonly tracked: boolean;
  /** Whether a schema that extends this one closes the object in its stead. */
  readonly isOpened: boolean;
}

export const COMBINING: readonly unknown[] = ['allOf', 'anyOf', 'oneOf'];
export const EXTENDING: readonly unknown[] = ['$ref', 'allOf'];
const INHERITING: readonly unknown[] = [...EXTENDING, 'discriminator'];
export const TESTING: readonly unknown[] = ['not', 'if'];

/** Whether `site` is one of the children that `target` lists, and extends it at `keys`. */
export const inherits = (target: Site, site: Site, keys: Path): boolean =>
  isLenient(site, 'discriminator') &&
  INHERITING.includes(keys[0]) &&
  dispatchOf(target)?.heirs.has(site) === true;

/** How `target` must be read where `site` leads to it, unless that is as everywhere. */
export function variantOf(target: Site, site: Site, keys: Path, at: Position): Variant | undefined {
  const isBase = inherits(target, site, keys);
  const hiddenKeys = at.hiddenKeys.size > 0 ? keysToHideIn(target, at.hiddenKeys).sort() : [];
  const isOpened = at.isOpened && keys[0] !== 'discriminator' && hasClosedPart(target);
  return isBase || isOpened || hiddenKeys.length > 0 ? { isBase, isOpened, hiddenKeys } : undefined;
}

/** The position inside a schema, which may hide more keys from the view, or open its closed parts. */
export function withViewAndOpening(site: Site, around: Position): Position {
  const { view } = site.resource.catalog.policy;
  const hiddenKeys = view ? new Set([...around.hiddenKeys, ...hiddenKeysOf(site)]) : NO_KEYS;
  return { ...around, hiddenKeys, isOpened: around.isOpened || opensParts(site) };
}
