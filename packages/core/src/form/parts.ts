import { MAX_DATA_DEPTH, TOO_DEEP } from '../limits.js';
import { childrenOf } from '../tree/children.js';
import type { Node } from '../tree/nodes.js';
import { reachable } from '../tree/reach.js';
import { ALL_TYPES, OBJECT_TYPES, Type, typeSet } from '../tree/value-types.js';
import { isPlainObject, isPrimitive } from '../values/objects.js';
import { type Entry, isBlank, isOwn, ownValues, startsWithIndex } from './entries.js';
import { blankOf, expectedTypes, LIST_TYPES, ofKind, readersOf } from './expected.js';
import { readList } from './lists.js';
import { readObject } from './objects.js';
import { Cost, type Reading } from './reading.js';
import { readScalar } from './scalars.js';
import { shapesOf } from './shapes.js';

/** Reads the entries of one part as what its shapes ask for. Blanks alone may give `undefined`. */
export function readShaped(
  shapes: readonly Node[],
  entries: readonly Entry[],
  reading: Reading,
): unknown {
  const types = expectedTypes(shapes);
  const isUntyped = types === ALL_TYPES;
  const named = entries.filter((entry) => !isOwn(entry));
  const values = ownValues(entries).filter((value) => !isBlank(value));
  const [first] = values;
  const isListed = entries.some(({ rest, value }) => rest === '[]' || Array.isArray(value));

  const hasItems = ofKind(shapes, 'array').length + ofKind(shapes, 'set').length > 0;
  // Where no type is asked for, only the form itself can say that it holds an array.
  const wantsList = isUntyped
    ? named.length > 0 || (hasItems && (isListed || values.length > 1))
    : hasItems && types & LIST_TYPES;
  const isList =
    named.length > 0
      ? reading.depth <= MAX_DATA_DEPTH && named.every(({ rest }) => startsWithIndex(rest))
      : isListed || !(first instanceof Set || entries[0]?.isItem);
  if (wantsList && isList) {
    const list = readList(shapes, entries, reading);
    if (!isListed && values.length === 1) reading.cost += Cost.conversion;
    if (list) return list;
  }

  const wantsKeys = ofKind(shapes, 'object').length + ofKind(shapes, 'map').length > 0;
  const isKeyed =
    values.length > 0 ? values.length === 1 && isPlainObject(first) : !isUntyped && !isListed;
  if (named.length > 0 || (wantsKeys && isKeyed && types & OBJECT_TYPES)) {
    const object = readObject(shapes, named, isKeyed ? first : undefined, reading);
    const clashes = values.length > 0 && !isKeyed;
    if (clashes || !(types & OBJECT_TYPES)) reading.cost += Cost.fault;
    if (!clashes) return object;
    // In `a=1&a.b=2` neither may win, so the check gets both.
    reading.given++;
    return [...values, object];
  }

  if (values.length > 0) reading.given++;
  const [only, other] = entries;
  // An array that was given whole may be just what is asked for: by `any`, or as a listed value.
  const isWhole = !other && Array.isArray(only?.value);
  if (isListed && (isUntyped || types & Type.array)) {
    reading.given++;
    return readScalar(shapes, [isWhole ? only?.value : values], reading);
  }
  if (isListed) reading.cost += Cost.conversion;
  return readScalar(shapes, values, reading);
}

/** Whether `false` may be meant: as the value itself, or as the one item of a list. */
function mayHoldBoolean(nodes: readonly Node[]): boolean {
  if (expectedTypes(nodes) & Type.boolean) return true;
  const readers = [...reachable(nodes, readersOf)];
  const lists = [...ofKind(readers, 'array'), ...ofKind(readers, 'set')];
  return lists.some((list) => {
    const items = childrenOf(list);
    return items.length === 0 || items.some((item) => expectedTypes([item]) & Type.boolean);
  });
}

/** The types that a form says by sending nothing: an unticked box, and a group of such boxes. */
const SILENT_TYPES = /* @__PURE__ */ typeSet('boolean', 'array', 'set');

/**
 * Reads the key or the item that these nodes judge. If its entries are all blank, an optional one
 * is `undefined`, and a required one is what silence means for its type, if anything.
 */
export function readPart(
  nodes: readonly Node[],
  entries: readonly Entry[],
  presence: 'required' | 'optional',
  reading: Reading,
): unknown {
  const { cost, given, depth, filling } = reading;
  const types = expectedTypes(nodes);
  const isAbsent = entries.length === 0;
  if (depth === reading.horizon) {
    reading.given += entries.length;
    return entries[0]?.value;
  }
  // Names stop nesting before this, so only objects that were given whole can get here.
  if (depth > MAX_DATA_DEPTH + 1 && entries.some(({ value }) => !isPrimitive(value)))
    throw TOO_DEEP;
  const sole = entries.length === 1 && entries[0]?.rest === '' ? entries[0].value : undefined;
  if (sole === null && types & Type.null) {
    reading.given++;
    return null;
  }
  // react-hook-form gives these for a radio group, and for a group of boxes, with nothing chosen.
  if (sole === null || (sole === false && types & LIST_TYPES && !mayHoldBoolean(nodes)))
    return readPart(nodes, [], presence, reading);

  const [node] = nodes;
  // Silence is not read where text could stand too, nor as an object that might be `null`.
  const canFill =
    !(types & ~(SILENT_TYPES | Type.null)) || !(types & ~(SILENT_TYPES | OBJECT_TYPES));
  let value: unknown;
  if (!isAbsent || (canFill && node && !filling.has(node))) {
    if (isAbsent) filling.add(node as Node);
    value = readShaped(shapesOf(nodes, entries, reading), entries, reading);
    if (isAbsent) filling.delete(node as Node);
  }
  if (reading.given > given) return value;

  const blank = isAbsent ? undefined : blankOf(nodes);
  if (presence === 'optional' || blank !== undefined) {
    reading.cost = cost;
    return presence === 'optional' ? undefined : blank;
  }
  if (value !== undefined && (canFill || isPlainObject(value))) return value;
  reading.cost = cost + Cost.fault;
  return undefined;
}
