import type { ArrayNode } from '@plainspec/core';
import { defined, type Handled } from '@plainspec/core/internal';
import { changesValue } from '../changes.js';
import { allOf, anyOf, isEverything, isNothing, not, orBoolean } from './combine.js';
import { EACH, type Schema, type Writer } from './writer.js';

function writeItems(node: ArrayNode, writer: Writer): Schema {
  const prefix = (node.prefixItems ?? []).map((item, index) => writer.write(item, index));
  const rest = node.items && writer.write(node.items, EACH);
  const isClosed = rest !== undefined && isNothing(rest);
  const maxItems = isClosed ? Math.min(node.maxItems ?? Infinity, prefix.length) : node.maxItems;
  const counts = { minItems: node.minItems || undefined, maxItems };
  if (writer.target === 'openapi-3.0') {
    const all = (maxItems ?? Infinity) <= prefix.length ? prefix : [...prefix, rest ?? {}];
    const distinct = [...new Map(all.map((item) => [JSON.stringify(item), item])).values()];
    if (distinct.length > 1) writer.lose('OpenAPI 3.0 cannot give each item its own schema');
    const isOpen = distinct.length === 0 || distinct.some(isEverything);
    return { items: isOpen ? {} : anyOf(distinct, writer.target), ...counts };
  }
  const says = rest && (!isEverything(rest) || writer.tracksEvaluation);
  const items = says ? orBoolean(rest) : undefined;
  if (prefix.length === 0) return { items, ...counts };
  return writer.target === 'draft-07'
    ? { items: prefix, additionalItems: items, ...counts }
    : { prefixItems: prefix, items, ...counts };
}

function writeContains(node: ArrayNode, writer: Writer): Schema {
  if (!node.contains) return {};
  const { target } = writer;
  const contains = writer.judge(node.contains, EACH);
  const least = node.minContains ?? 1;
  let most = node.maxContains;
  if (most !== undefined && !writer.isExact(node.contains)) {
    writer.giveUp('maxContains', [node.contains]);
    most = undefined;
  }
  if (least === 0 && most === undefined && !writer.tracksEvaluation) return {};
  if (least > (most ?? Infinity)) return { not: { type: 'array' } };
  if (target === 'draft-2020-12') {
    return defined({ contains, minContains: least === 1 ? undefined : least, maxContains: most });
  }
  const none = { items: not(contains) };
  if (most === 0) return { allOf: [none] };
  if (least > 1 || most !== undefined) writer.lose(`${target} cannot count the matching items`);
  if (least === 0) return {};
  return target === 'draft-07' ? { contains } : { not: { type: 'array', ...none } };
}

export function writeArray(node: ArrayNode, writer: Writer): Schema {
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
  const schema = defined<Schema>({ type: 'array', ...writeItems(node, writer) });
  const items = [...(node.prefixItems ?? []), ...(node.items ? [node.items] : [])];
  if (writer.side === 'output' && items.some(changesValue)) {
    if (node.uniqueItems) writer.lose('uniqueItems judges the items before they change');
    if (node.contains) writer.lose('contains judges the items before they change');
    return schema;
  }
  if (node.uniqueItems) schema.uniqueItems = true;
  return allOf([schema, writeContains(node, writer)], writer.target);
}
