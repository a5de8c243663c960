import { MAX_DATA_DEPTH } from '../limits.js';
import type { Node } from '../tree/nodes.js';
import { addTo } from '../values/groups.js';
import type { Bag } from '../values/objects.js';
import { type Entry, entryOf } from './entries.js';
import { mayBeMissing, ofKind } from './expected.js';
import { keysOf } from './keys.js';
import { readPart } from './parts.js';
import { Cost, type Reading } from './reading.js';

/** The keys that cannot pass without a value. */
const requiredKeys = (shapes: readonly Node[]): string[] =>
  ofKind(shapes, 'object').flatMap(({ fields, required = [] }) => [
    ...required,
    ...fields
      .filter(
        ({ presence, node }) =>
          presence === 'required' || (presence !== 'optional' && !mayBeMissing([node])),
      )
      .map(({ key }) => key),
  ]);

function toMap(pairs: readonly [string, unknown][], keys: Node, reading: Reading): unknown {
  const map = new Map<unknown, unknown>();
  for (const [text, value] of pairs) {
    const key = readPart([keys], [entryOf(text)], 'optional', reading) ?? text;
    map.set(key, value);
  }
  // `1` and `01` are one number, and the later must not replace the earlier unseen.
  return map.size === pairs.length ? map : new Map(pairs);
}

/** Reads an object or a map from the entries named below it, and from an object given for it. */
export function readObject(
  shapes: readonly Node[],
  named: readonly Entry[],
  whole: unknown,
  reading: Reading,
): unknown {
  const { nodesAt, locate } = keysOf(shapes, { nests: reading.depth <= MAX_DATA_DEPTH });
  const groups = new Map<string, Entry[]>();
  for (const [key, value] of Object.entries((whole ?? {}) as Bag))
    addTo(groups, key, entryOf(value));
  // An object that was given empty says so, where blank inputs say nothing.
  if (whole && groups.size === 0) reading.given++;
  for (const entry of named) {
    const [key, rest] = locate(entry);
    addTo(groups, key, { rest, value: entry.value });
  }
  const required = new Set(requiredKeys(shapes));
  for (const key of required) if (!groups.has(key)) groups.set(key, []);
  // `Object.assign` would make a prototype of this key.
  groups.delete('__proto__');

  // The key of a `present` field must exist, even where its value need not.
  const present = ofKind(shapes, 'object').flatMap(({ fields }) =>
    fields.filter(({ presence }) => presence === 'present').map(({ key }) => key),
  );
  const pairs: [string, unknown][] = [];
  reading.depth++;
  for (const [key, entries] of groups) {
    const nodes = nodesAt(key);
    const value = readPart(nodes, entries, required.has(key) ? 'required' : 'optional', reading);
    const staysPresent = entries.length > 0 && present.includes(key) && !required.has(key);
    if (value === undefined && !staysPresent) continue;
    if (nodes.length === 0) reading.cost += Cost.unknownKey;
    pairs.push([key, value]);
  }
  reading.depth--;
  const [map] = ofKind(shapes, 'map');
  return map ? toMap(pairs, map.keys, reading) : Object.fromEntries(pairs);
}
