import type { ConversionError, Path } from '@plainspec/core';
import { cureBy, type ImportWarning, type Leniency } from './policy.js';
import { faultAt, loosen, type Place, pointerOf } from './site.js';

export const isLenient = ({ resource }: Place, leniency: Leniency): boolean =>
  resource.catalog.policy.lenient.has(leniency);

/** Whether anyone would hear of a warning. */
export const isHeard = ({ resource }: Place): boolean => resource.catalog.policy.warn !== undefined;

/**
 * Whether only JSON Schema's own words count: no leniency, no view, no listener and no OpenAPI. Such
 * an import need not ask what an author may have meant.
 */
export function isLiteral({ resource }: Place): boolean {
  const { lenient, view, warn } = resource.catalog.policy;
  return lenient.size === 0 && !view && !warn && !resource.rules.openApi;
}

export function warnAt(place: Place, keys: Path, kind: ImportWarning['kind'], message: string) {
  place.resource.catalog.policy.warn?.({ pointer: pointerOf(place, keys), message, kind });
}

/** The error for something broken that a lenient reading would get past. */
export const malformedAt = (place: Place, keys: Path, problem: string): ConversionError =>
  faultAt(place, keys, problem, cureBy('malformed', 'passes over it'));

/** Throws for something broken. Under `'malformed'` it only warns, and the caller goes on without it. */
export function passOver(place: Place, keys: Path, problem: string): undefined {
  if (!isLenient(place, 'malformed')) throw malformedAt(place, keys, problem);
  loosen(place);
  warnAt(place, keys, 'malformed', `${problem}; it is passed over until the document is corrected`);
}
