import { ConversionError, type Path } from '@plainspec/core';
import type { SchemaObject } from '../keywords.js';
import { toPointer } from '../pointer.js';
import type { Catalog } from './catalog.js';
import type { Rules } from './dialects.js';

/** A schema with a URI of its own, and all that lies in it up to the next such schema. */
export interface Resource {
  readonly catalog: Catalog;
  readonly uri: string;
  /** The URI under which the surrounding document was given. */
  readonly document: string;
  readonly rules: Rules;
  /** By the schema object, or by pointer for `true` and `false`, which have no identity. */
  readonly sites: Map<unknown, Site>;
  /** The resource's own root is the anchor `''`. */
  readonly anchors: Map<string, Site>;
  /** `$recursiveAnchor` is the dynamic anchor `''`. */
  readonly dynamicAnchors: Map<string, Site>;
}

export interface Place {
  readonly parent: Site | undefined;
  /** The way here from the parent. */
  readonly keys: Path;
  readonly resource: Resource;
  /** Something in it was passed over, so it may accept more than its author meant. */
  isLoosened?: boolean;
}

/** A schema in its place. */
export interface Site extends Place {
  readonly schema: SchemaObject | boolean;
  /** The subschemas that it applies, which leaves out its definitions. */
  readonly children: Site[];
  /** More than one way leads here, so it is read once, as a definition. */
  shared: boolean;
  /** Its name in a map of schemas that is a document of its own, where its keys do not show that. */
  name?: string;
  /** A definition in another document that only refers here, and gives this schema its name. */
  alias?: Site;
  /** Unknown keywords that a pointer leads through: they hold definitions, and are no annotations. */
  containers?: Set<string | number | undefined>;
}

/** Stands in where the caller gives no base URI, so that relative references still resolve. */
export const NO_BASE = 'plainspec:/';

export const showUri = (uri: string): string => uri.replace(NO_BASE, '');

export function documentOf(site: Site): Site {
  let at = site;
  while (at.parent) at = at.parent;
  return at;
}

/** Marks a place, and those around it, as accepting more than their author meant. */
export function loosen(place: Place): void {
  for (let at: Place | undefined = place; at; at = at.parent) at.isLoosened = true;
}

function pathOf(place: Place): Path {
  const parts: Path[] = [];
  for (let at: Place | undefined = place; at; at = at.parent) parts.push(at.keys);
  return parts.reverse().flat();
}

export function pointerOf(place: Place, keys: Path = []): string {
  return `${showUri(place.resource.document)}#${toPointer([...pathOf(place), ...keys])}`;
}

export function faultAt(place: Place, keys: Path, problem: string, cure?: string): ConversionError {
  const path = [...pathOf(place), ...keys];
  const reason = `${problem} (at ${pointerOf(place, keys)})${cure ? `; ${cure}` : ''}`;
  return new ConversionError([{ path, reason }]);
}
