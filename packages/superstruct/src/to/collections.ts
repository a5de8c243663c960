import {
  type ArrayNode,
  changesValue,
  type MapNode,
  type Node,
  type SetNode,
} from '@plainspec/core';
import type { Expression } from '@plainspec/emit';
import { mayAccept } from '@plainspec/logic';
import { mayNest } from '../analysis.js';
import { bare, sized } from './scalars.js';
import { list, type Mapper, native } from './vocabulary.js';

export function convertArray(node: ArrayNode, mapper: Mapper): Expression {
  const { prefixItems = [], items, minItems = 0, maxItems = Infinity, message } = node;
  const { length } = prefixItems;
  let struct: Expression;
  if (length === 0) {
    const item = items && items.kind !== 'any' ? [mapper.convert(items)] : [];
    struct = sized(native('array', ...item), minItems, maxItems);
  } else if (
    minItems === length &&
    (maxItems === length || (items?.kind === 'never' && maxItems > length))
  ) {
    // A tuple reads a missing item as `undefined`, and may fill it before a refiner could count.
    const isLenient = prefixItems.some((item) => mayAccept(item, 'undefined'));
    struct = native('tuple', list(prefixItems.map(mapper.convert)));
    if (isLenient) struct = mapper.guard(node, struct, { kind: 'array', minItems, message });
  } else {
    return mapper.guard(node, native('array'), bare(node));
  }
  if (!node.uniqueItems && !node.contains && !message) return struct;
  const { items: _items, prefixItems: _prefix, ...rules } = bare(node);
  const counts = message ? {} : { minItems: undefined, maxItems: undefined };
  return mapper.guard(node, struct, { ...rules, ...counts });
}

/**
 * Superstruct adds a coerced Set item beside the old one, for ever if it is a copy; it never
 * replaces a Map's key; and it takes the key `undefined` for the whole collection.
 */
const isStableKey = (node: Node): boolean =>
  !changesValue(node) && !mayAccept(node, 'undefined') && (node.kind === 'date' || !mayNest(node));

export function convertMap(node: MapNode, mapper: Mapper): Expression {
  const { keys, values } = node;
  if (keys.kind === 'any' && values.kind === 'any') {
    return sized(native('map'), node.minSize, node.maxSize);
  }
  if (!isStableKey(keys)) return mapper.guard(node, native('map'), bare(node));
  const struct = native('map', mapper.convert(keys), mapper.convert(values));
  return sized(struct, node.minSize, node.maxSize);
}

export function convertSet(node: SetNode, mapper: Mapper): Expression {
  if (node.values.kind === 'any') return sized(native('set'), node.minSize, node.maxSize);
  if (!isStableKey(node.values)) return mapper.guard(node, native('set'), bare(node));
  return sized(native('set', mapper.convert(node.values)), node.minSize, node.maxSize);
}
