import type { ObjectNode } from '../tree/nodes.js';
import { type Bag, isObject, setKey } from '../values/objects.js';
import type { Context } from './context.js';

/** Whether this key counts only as an own key, because every object inherits one of its name. */
export const isOwnOnly = (node: ObjectNode, key: string): boolean =>
  !node.inherited && key in Object.prototype;

export const readKey = (node: ObjectNode, value: Bag, key: string): unknown =>
  isOwnOnly(node, key) && !Object.hasOwn(value, key) ? undefined : value[key];

export const hasKey = (node: ObjectNode, value: Bag, key: string): boolean =>
  isOwnOnly(node, key) ? Object.hasOwn(value, key) : key in value;

export function keysOf(node: ObjectNode, value: Bag): string[] {
  if (!node.inherited) return Object.keys(value);
  const keys: string[] = [];
  for (const key in value) keys.push(key);
  return keys;
}

/** The new values of an object's keys, or nothing while it has none. */
type Changes = Map<string, unknown> | undefined;

/** Judges some of an object's keys, and adds their changes to those so far. */
export type Pass = (value: Bag, context: Context, changes: Changes) => Changes;

/** The change that leaves a key out. */
export const DROPPED: unknown = Symbol();

/** A plain object with the value's keys and the fields that it only inherits, once they are changed. */
export function withChanges(
  node: ObjectNode,
  value: Bag,
  changes: ReadonlyMap<string, unknown>,
): Bag {
  const copy: Bag = {};
  const put = (key: string): void => {
    const item = changes.has(key) ? changes.get(key) : value[key];
    if (item !== DROPPED) setKey(copy, key, item);
  };
  for (const key of keysOf(node, value)) put(key);
  for (const { key } of node.fields) {
    // Every object inherits `__proto__`, and the copy must not gain it as a key of its own.
    const isInherited = key !== '__proto__' && hasKey(node, value, key);
    if (!Object.hasOwn(copy, key) && (changes.has(key) || isInherited)) put(key);
  }
  return copy;
}

export function isObjectOf(only: ObjectNode['only'], value: unknown): value is Bag {
  if (!isObject(value)) return false;
  if (!only) return true;
  if (only === 'plain') {
    const made = value.constructor;
    // Only a realm's own `Object.prototype` has this method itself.
    return typeof made !== 'function' || Object.hasOwn(made.prototype ?? {}, 'isPrototypeOf');
  }
  const promised = typeof value.then === 'function' && typeof value.catch === 'function';
  return !(promised || value instanceof Date || value instanceof Map || value instanceof Set);
}
