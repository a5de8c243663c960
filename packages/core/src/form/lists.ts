import { given } from '../tree/children.js';
import type { Node } from '../tree/nodes.js';
import { ALL_TYPES, Type } from '../tree/value-types.js';
import { addTo } from '../values/groups.js';
import { type Entry, isBlank, isOwn, ownValues, splitName } from './entries.js';
import { blankOf, expectedTypes, mayBeMissing, ofKind, orUnevaluated } from './expected.js';
import { readPart } from './parts.js';
import { Cost, type Reading } from './reading.js';

/** The entries under each index, in the order of the indexes. */
function byIndex(entries: readonly Entry[]): [number, Entry[]][] {
  const groups = new Map<number, Entry[]>();
  for (const entry of entries) {
    if (isOwn(entry)) continue;
    const [index, rest] = splitName(entry.rest) as [string, string];
    addTo(groups, Number(index), { rest, value: entry.value });
  }
  return [...groups].sort(([a], [b]) => a - b);
}

/**
 * Reads an array or a set from entries that are its own or start with an index. It gives nothing
 * if the indexes are too far apart to keep, and mean too much to close up.
 */
export function readList(
  shapes: readonly Node[],
  entries: readonly Entry[],
  reading: Reading,
): unknown[] | Set<unknown> | undefined {
  const arrays = ofKind(shapes, 'array');
  const sets = ofKind(shapes, 'set');
  const tupleLength = Math.max(0, ...arrays.map(({ prefixItems = [] }) => prefixItems.length));
  const minItems = Math.max(0, ...arrays.map(({ minItems = 0 }) => minItems));
  const nodesAt = (index: number): Node[] =>
    orUnevaluated(
      given(
        ...arrays.map(({ prefixItems, items }) => prefixItems?.[index] ?? items),
        ...sets.map(({ values }) => values),
      ),
      shapes,
      'items',
    );
  const itemNodes = nodesAt(tupleLength);
  const indexed = byIndex(entries);

  // A skipped index is mostly a row that was removed. Among booleans, it is an unticked box.
  const holdsBoxes = (expectedTypes(itemNodes) & ~Type.null) === Type.boolean;
  const gaps = (indexed.at(-1)?.[0] ?? -1) + 1 - indexed.length;
  if (gaps > 0 && expectedTypes(shapes) === ALL_TYPES) return undefined;
  const keepsGaps = holdsBoxes && reading.horizon === undefined;
  if (keepsGaps) {
    if (gaps > reading.gapsLeft) return undefined;
    reading.gapsLeft -= gaps;
  }

  const parts: Entry[][] = [];
  const padTo = (length: number): void => {
    while (parts.length < length) parts.push([]);
  };
  for (const [index, group] of indexed) {
    padTo(keepsGaps ? index : Math.min(index, tupleLength));
    parts.push(group);
  }
  const values = ownValues(entries);
  const keepsBlanks = blankOf(itemNodes) !== undefined;
  for (const value of values)
    if (keepsBlanks || parts.length < tupleLength || !isBlank(value))
      parts.push([{ rest: '', value, isItem: true }]);
  padTo(Math.min(minItems, tupleLength));
  // An array that was given empty says so, where a blank input says nothing.
  if (values.length === 0 && entries.some(isOwn)) reading.given++;

  const items: unknown[] = [];
  reading.depth++;
  for (const [index, part] of parts.entries()) {
    const nodes = index < tupleLength ? nodesAt(index) : itemNodes;
    items.push(readPart(nodes, part, mayBeMissing(nodes) ? 'optional' : 'required', reading));
  }
  reading.depth--;
  while (items.length > minItems && items.at(-1) === undefined) items.pop();
  if (items.length < minItems || arrays.some(({ maxItems = Infinity }) => items.length > maxItems))
    reading.cost += Cost.fault;
  return sets.length > 0 ? new Set(items) : items;
}
