import { MAX_SPEC_DEPTH } from '../limits.js';
import { isObject } from '../values/objects.js';

/**
 * Whether this is what `compile` gives. It is told by shape, so that one from another copy of core
 * counts too, and so does what `JSON.stringify` leaves of one.
 */
export function isCompiled(value: unknown): value is { readonly spec: unknown } {
  if (!isObject(value)) return false;
  const standard = value['~standard'];
  return isObject(standard) && standard.vendor === 'plainspec' && 'spec' in value;
}

/** The spec of a compiled spec, which may have been compiled again. Anything else comes back as it is. */
export function uncompiled(value: unknown): unknown {
  let spec = value;
  for (let depth = 0; depth < MAX_SPEC_DEPTH && isCompiled(spec); depth++) spec = spec.spec;
  return spec;
}
