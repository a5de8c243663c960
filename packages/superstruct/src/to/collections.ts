import {
  type ArrayNode,
  changesValue,
  type MapNode,
  type Node,
  type SetNode,
} from '@plainspec/core';
import type { Handled } from '@plainspec/core/internal';
import type { Expression } from '@plainspec/emit';
import { mayAccept } from '@plainspec/logic';
import { forGuard } from './guards.js';
import { mayNest } from './node-facts.js';
import { sized } from './scalars.js';
import { list, type Mapper, native } from './vocabulary.js';

export function convertArray(node: ArrayNode, mapper: Mapper): Expression {
  node satisfies Handled<
    | 'prefixItems'
    | 'items'
    | 'minItems'
    | 'maxItems'
    | 'uniqueItems'
    | 'contains'
    | 'minContains'
    | 'maxContains'
  >;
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
    const takesMissingItems = prefixItems.some((item) => mayAccept(item, 'undefined'));
    struct = native('tuple', list(prefixItems.map(mapper.convert)));
    if (takesMissingItems)
      struct = mapper.guard(node, struct, { kind: 'array', minItems, message });
  } else {
    return mapper.guard(node, native('array'), forGuard(node));
  }
  if (!node.uniqueItems && !node.contains && !message) return struct;
  const { items: _items, prefixItems: _prefix, ...rules } = forGuard(node);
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
  node satisfies Handled<'keys' | 'values' | 'minSize' | 'maxSize'>;
  const { keys, values } = node;
  if (keys.kind === 'any' && values.kind === 'any') {
    return sized(native('map'), node.minSize, node.maxSize);
  }
  if (!isStableKey(keys)) return mapper.guard(node, native('map'), forGuard(node));
  const struct = native('map', mapper.convert(keys), mapper.convert(values));
  return sized(struct, node.minSize, node.maxSize);
}

export function convertSet(node: SetNode, mapper: Mapper): Expression {
  node satisfies Handled<'values' | 'minSize' | 'maxSize'>;
  if (node.values.kind === 'any') return sized(native('set'), node.minSize, node.maxSize);
  if (!isStableKey(node.values)) return mapper.guard(node, native('set'), forGuard(node));
  return sized(native('set', mapper.convert(node.values)), node.minSize, node.maxSize);
}
