import { isPlainObject, Type, typeOf } from '@plainspec/core/internal';

/**
 * Core's types, split further where one procedure cannot search them all. Here `number` is finite,
 * `date` is valid and `object` is plain. Every value has one sort, and a number is a set of them.
 */
export const Sort = {
  ...Type,
  instance: 1 << 13,
  infinity: 1 << 14,
  nan: 1 << 15,
  invalidDate: 1 << 16,
  absent: 1 << 17,
} as const;

export type SortName = keyof typeof Sort;

/** What a key or an index holds when it is not there. */
export const ABSENT: unknown = Symbol('absent');

export const ALL_SORTS = (Sort.absent << 1) - 1;

export const DATES = Sort.date | Sort.invalidDate;

/** What an `object` node takes. */
export const OBJECTS = Sort.object | Sort.instance | DATES | Sort.map | Sort.set;

/** What has items. Those of a Map are its entries. */
export const LISTS = Sort.array | Sort.set | Sort.map;

/** Core reads a key that is absent as `undefined`. */
export const MISSING = Sort.undefined | Sort.absent;

export const JSON_SORTS =
  Sort.string | Sort.number | Sort.boolean | Sort.null | Sort.array | Sort.object;

/** In the order that examples are looked for: the plainest first. */
export const SORT_NAMES = Object.keys({
  absent: true,
  string: true,
  number: true,
  boolean: true,
  null: true,
  object: true,
  array: true,
  date: true,
  bigint: true,
  map: true,
  set: true,
  undefined: true,
  infinity: true,
  nan: true,
  invalidDate: true,
  instance: true,
  function: true,
  symbol: true,
} satisfies Record<SortName, true>) as SortName[];

export function sortOf(value: unknown): number {
  if (value === ABSENT) return Sort.absent;
  if (typeof value === 'number' && !Number.isFinite(value))
    return Number.isNaN(value) ? Sort.nan : Sort.infinity;
  if (value instanceof Date && Number.isNaN(value.getTime())) return Sort.invalidDate;
  const type = typeOf(value);
  return type === Type.object && !isPlainObject(value) ? Sort.instance : type;
}
