import { isPlainObject, libraryOf, uncompiled } from '@plainspec/core/internal';

/** A value inside a schema, with the key of the nearest field around it. */
interface Part {
  readonly value: unknown;
  readonly key: string | undefined;
}

/** A lazy schema may make new ones without end. */
const MOST_PARTS = 10_000;

const fieldsOf = (shape: object): Part[] =>
  Object.entries(shape).map(([key, value]) => ({ value, key }));

function partsOfZod(schema: unknown, key: string | undefined): Part[] {
  const { _zod, _def = _zod.def } = Object(schema);
  const { shape, getter } = _def;
  if (shape) return fieldsOf(typeof shape === 'function' ? shape() : shape);
  // Reading `defaultValue` would run the user's function.
  const names = Object.keys(_def).filter((name) => name !== 'defaultValue');
  const inner = getter ? [getter()] : names.flatMap((name) => _def[name]);
  return inner.filter(libraryOf).map((value) => ({ value, key }));
}

function partsOf({ value, key }: Part): Part[] {
  const library = libraryOf(value);
  if (library === 'zod') return partsOfZod(value, key);
  if (library === 'superstruct') return [{ value: Object(value).schema, key }];
  if (Array.isArray(value)) return value.map((item) => ({ value: item, key }));
  if (!isPlainObject(value)) return [];
  return fieldsOf(value).map((field) => ({
    value: uncompiled(field.value),
    key: field.key === '$' ? key : field.key?.replace(/[$?]$/, ''),
  }));
}

/**
 * Under which fields one export holds the very objects that others are. A conversion forgets that,
 * and only this tells a `UserId` from an `OrderId` of the same rules.
 */
export function usesIn(
  schema: unknown,
  exported: ReadonlySet<unknown>,
): (value: unknown, key: string | undefined) => boolean {
  const keys = new Map<unknown, Set<string | undefined>>();
  const parts = partsOf({ value: schema, key: undefined });
  for (const part of parts) {
    const { value, key } = part;
    const known = keys.get(value) ?? new Set();
    if (typeof value !== 'object' || known.has(key)) continue;
    keys.set(value, known.add(key));
    if (!exported.has(value) && parts.length < MOST_PARTS) parts.push(...partsOf(part));
  }
  return (value, key) => keys.get(value)?.has(key) ?? false;
}
