import { parseSpec, type Spec, SpecError } from '@plainspec/core';
import { isCompiled, isPlainObject, libraryOf, uncompiled } from '@plainspec/core/internal';
import { detectKind } from '@plainspec/json-schema/internal';
import { choose, listed } from './choose.js';
import type { Exports } from './module.js';
import { labelOf, type Origin } from './origin.js';

/** One export of a module, as an origin of its own. */
export interface Export {
  readonly name: string;
  readonly origin: Origin;
}

const exportOf = (module: Origin, name: string, value: unknown): Export => ({
  name,
  origin: { ...module, fragment: undefined, value: uncompiled(value) },
});

/** The export that the fragment names, or without one the default export or the only candidate. */
export function chosenExport(module: Origin): Export {
  const { fragment: name } = module;
  let exports = module.value as Exports;
  // Node cannot see every key of a CommonJS module's `module.exports`, which is its default export.
  if (name !== undefined && Object.hasOwn(Object(exports.default), name))
    exports = { ...Object(exports.default), ...exports };
  const names = Object.keys(exports).filter((key) => typeof exports[key] !== 'function');
  const sole = names.length === 1 ? names[0] : undefined;
  const fallback = names.includes('default') ? 'default' : sole;
  const known = name ? Object.keys(exports) : names;
  const chosen = choose(name ?? fallback, known, labelOf(module), 'export');
  return exportOf(module, chosen, exports[chosen]);
}

/** Keys that hardly anything but a spec or a JSON Schema has. */
const hasTellingKey = (value: object): boolean =>
  Object.keys(value).some((key) => /[$?]$/.test(key) || key === '$schema' || key === '$ref');

/** A constant such as `'3'` would be a valid spec too, of that one value. */
function readsAsSpec(value: unknown): boolean {
  try {
    const tree = parseSpec(value as Spec);
    return tree.kind !== 'enum' || tree.values.length > 1;
  } catch (error) {
    if (error instanceof SpecError) return false;
    throw error;
  }
}

/** A JSON Schema that is an export says what it is for. Options such as `{ maximum: 5 }` do not. */
const SCHEMA_KEYS = ['type', 'properties', 'enum', 'const', 'allOf', 'anyOf', 'oneOf', '$defs'];

/** An API document, or an object of schemas such as `{ Order, Customer }`. */
const holdsSchemas = (value: unknown): boolean =>
  isPlainObject(value) &&
  !libraryOf(value) &&
  !isCompiled(value) &&
  (Object.values(value).some(libraryOf) || detectKind(value) === 'openapi');

/** Whether an export is meant as a schema. One that is, and is broken, must not vanish unnoticed. */
function isMeantAsSchema(value: unknown): boolean {
  if (libraryOf(value) || isCompiled(value)) return true;
  if (typeof value === 'string') return readsAsSpec(value);
  if (Array.isArray(value)) return value.length > 0 && readsAsSpec(value);
  if (!isPlainObject(value) || Object.keys(value).length === 0) return false;
  if (holdsSchemas(value)) return false;
  const kind = detectKind(value);
  if (hasTellingKey(value) || kind === 'ambiguous') return true;
  return kind === 'spec' ? readsAsSpec(value) : SCHEMA_KEYS.some((key) => key in value);
}

/** A default export that only gathers schemas, as a CommonJS module's `module.exports` does. */
function isGathering(value: unknown): value is Exports {
  if (!isPlainObject(value) || isCompiled(value) || hasTellingKey(value)) return false;
  const isNamedSchema = ([name, inner]: [string, unknown]): boolean =>
    libraryOf(inner) !== undefined || (/^[A-Z][a-z]/.test(name) && isMeantAsSchema(inner));
  return Object.entries(value).some(isNamedSchema);
}

/** The exports that are schemas. A default export counts only if it has no other name. */
export function schemaExports(module: Origin): Export[] {
  const { default: main, ...named } = module.value as Exports;
  const unnamed = Object.values(named).includes(main) ? {} : { default: main };
  const exports = isGathering(main) ? { ...main, ...named } : { ...named, ...unnamed };
  const entries = Object.entries(exports);
  const schemas = entries.filter(([, value]) => isMeantAsSchema(value));
  const holders = entries.filter(([, value]) => holdsSchemas(value)).map(([name]) => name);
  if (schemas.length > 0 && holders.length > 0) {
    const note = `the schemas inside ${listed(holders)} are passed over; export each under a name`;
    module.warnings.add('nested-exports', () => `${labelOf(module)}: ${note}`);
  }
  return schemas.map(([name, value]) => exportOf(module, name, value));
}
