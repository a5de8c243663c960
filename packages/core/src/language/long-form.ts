import { isPlainObject } from '../values/objects.js';
import { uncompiled } from './compiled.js';
import type { Fail } from './reader.js';
import { formatNamed } from './type-names.js';

export const USE_IMPORTER = 'if this is a JSON Schema, use fromJsonSchema';

/** The short equivalent of a long form. */
export interface LongForm {
  readonly spec: unknown;
  readonly default?: { readonly value: unknown };
}

/** Directly under a long form's `properties` or `items`, a lone `{ type: 'string' }` is `'string'`. */
const shorten = (spec: unknown): unknown =>
  isPlainObject(spec) && typeof spec.type === 'string' && Object.keys(spec).length === 1
    ? spec.type
    : spec;

/** Reads a long form, if this is one. `pasted` is called for what looks like a JSON Schema. */
export function readLongForm(given: object, pasted: Fail | null): LongForm | undefined {
  const spec = given as Record<string, unknown>;
  const { type, format } = spec;
  if (typeof type !== 'string' || Object.hasOwn(spec, '$')) return undefined;
  const properties = uncompiled(spec.properties);
  const name = type.trim().toLowerCase();
  const hasDefault = Object.hasOwn(spec, 'default');
  let short: unknown = type;
  if (name === 'array' && Object.hasOwn(spec, 'items')) short = [shorten(spec.items)];
  if (name === 'object' && isPlainObject(properties)) {
    const fields = Object.entries(properties).map(([key, field]) => [
      key,
      key === '$' ? field : shorten(field),
    ]);
    // These are fields, even if they are named like a long form's keys.
    short = Object.fromEntries(Object.hasOwn(properties, 'type') ? [['$', {}], ...fields] : fields);
  }
  const hasContent = short !== type;
  const longFormKeys = ['type', hasDefault, hasContent].filter(Boolean).length;
  if (longFormKeys > 1 && longFormKeys === Object.keys(spec).length) {
    return hasDefault ? { spec: short, default: { value: spec.default } } : { spec: short };
  }
  const namesFormat = typeof format === 'string' && formatNamed(format);
  if (longFormKeys > 1 || (name === 'string' && namesFormat)) {
    pasted?.(
      'this looks like a JSON Schema',
      'use fromJsonSchema, or add $: {} to say that these keys are fields',
    );
  }
  return undefined;
}
