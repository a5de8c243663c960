import { MAX_DATA_DEPTH, TOO_DEEP } from '../limits.js';
import { hasContent, isCollection, isEqual } from './equality.js';
import type { Bag } from './objects.js';

const mix = (hash: number, part: number): number => {
  const product = Math.imul(hash ^ part, 0x9e3779b1);
  return product ^ (product >>> 15);
};

/** Equal values hash alike. The seed is random, so that data cannot be built to collide. */
function hashOf(value: unknown, seed: number, depth: number): number {
  let hash = seed;
  if (typeof value === 'number' && (value | 0) === value) hash = mix(hash, value);
  else if (!hasContent(value)) {
    const text = typeof value === 'object' || typeof value === 'function' ? '' : String(value);
    hash = mix(hash, (typeof value).charCodeAt(0));
    for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  } else if (depth >= MAX_DATA_DEPTH) throw TOO_DEEP;
  else if (value instanceof Date) hash = hashOf(+value, seed, depth);
  else if (Array.isArray(value)) {
    for (const item of value) hash = mix(hash + 1, hashOf(item, seed, depth + 1));
  } else if (isCollection(value)) {
    for (const entry of value) hash += hashOf(entry, seed, depth + 1);
  } else {
    for (const key of Object.keys(value)) {
      hash += mix(hashOf(key, seed, depth) * 3, hashOf((value as Bag)[key], seed, depth + 1));
    }
  }
  return mix(hash, 1);
}

/** Up to this length, comparing every pair beats hashing. */
const FEW_ITEMS = 12;

/** The index of the first item that equals an earlier one, or -1. */
export function findDuplicate(items: readonly unknown[]): number {
  if (items.length <= FEW_ITEMS) {
    for (let index = 1; index < items.length; index++) {
      const item = items[index];
      const simple = typeof item === 'string';
      for (let earlier = 0; earlier < index; earlier++) {
        if (simple ? item === items[earlier] : isEqual(item, items[earlier])) return index;
      }
    }
    return -1;
  }
  const seed = (Math.random() * 2 ** 30) | 0;
  const identities = new Set<unknown>();
  // Pairs of a hash and its item's index plus one, half of them free. A Map would miss the cache more.
  let table: Int32Array | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (hasContent(item)) {
      table ??= new Int32Array(4 * items.length);
      const hash = hashOf(item, seed, 0) >>> 1;
      let slot = 2 * (hash % (2 * items.length));
      for (; table[slot + 1]; slot = (slot + 2) % table.length) {
        if (table[slot] === hash && isEqual(item, items[(table[slot + 1] as number) - 1]))
          return index;
      }
      table[slot] = hash;
      table[slot + 1] = index + 1;
    } else {
      // Adding and then comparing sizes is one lookup, where asking first would be two.
      const sizeBefore = identities.size;
      if (identities.add(item).size === sizeBefore) return index;
    }
  }
  return -1;
}
