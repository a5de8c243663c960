import { isObject } from '@plainspec/core/internal';

export const NOT_JSON: unique symbol = Symbol('not JSON');

/** A fresh copy of a value as JSON holds it, with a `Date` as its text; or else `NOT_JSON`. */
export function jsonFormOf(value: unknown): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : NOT_JSON;
  if (value instanceof Date) return value.toJSON() ?? NOT_JSON;
  if (Array.isArray(value)) {
    const items = Array.from(value, jsonFormOf);
    return items.includes(NOT_JSON) ? NOT_JSON : items;
  }
  if (!isObject(value) || Object.prototype.toString.call(value) !== '[object Object]') {
    return NOT_JSON;
  }
  const entries = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => [key, jsonFormOf(item)]);
  return entries.some(([, item]) => item === NOT_JSON) ? NOT_JSON : Object.fromEntries(entries);
}

export const holdsDate = (value: unknown): boolean =>
  value instanceof Date ||
  (typeof value === 'object' && value !== null && Object.values(value).some(holdsDate));
