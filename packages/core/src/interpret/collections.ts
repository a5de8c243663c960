import { count, describeSize, describeValue, expectedOf } from '../errors/describe.js';
import type { ArrayNode, MapNode, Node, SetNode } from '../tree/nodes.js';
import { findDuplicate } from '../values/duplicates.js';
import { partPasses } from './attempt.js';
import {
  type Context,
  fail,
  isJudging,
  isOver,
  NO_FAULTS,
  type Run,
  runPart,
  sizeFault,
} from './context.js';
import { type RunMaker, runOf } from './run.js';

function checkContains(
  { minContains = 1, maxContains }: ArrayNode,
  contains: Node,
  value: unknown[],
  context: Context,
): void {
  let matches = 0;
  for (const [index, item] of value.entries()) {
    if (!partPasses(runOf(contains), item, context, index)) continue;
    matches++;
    context.seen?.add(index);
  }
  if (sizeFault(matches, minContains, maxContains)) {
    const amount = describeSize(minContains, maxContains, 'matching item');
    fail(`an array${amount} (${expectedOf(contains)})`, value, context, 'contains', {
      received: count(matches, 'matching item'),
    });
  }
}

export function arrayRun(node: ArrayNode, partRun: RunMaker): Run {
  const { prefixItems = [], items, minItems, maxItems = Infinity, contains, uniqueItems } = node;
  // A closed tuple that is too long has one fault, not one for each extra item.
  if (items?.kind === 'never')
    return arrayRun(
      { ...node, items: undefined, maxItems: Math.min(prefixItems.length, maxItems) },
      partRun,
    );
  const prefix = prefixItems.map(partRun);
  const rest = items && partRun(items);
  return (value, context) => {
    if (!Array.isArray(value)) return fail(node, value, context);
    const fault = sizeFault(value.length, minItems, maxItems);
    if (fault) fail(node, value, context, fault);
    let output = value;
    for (let index = 0; index < value.length && !isOver(context); index++) {
      const run = index < prefix.length ? prefix[index] : rest;
      if (!run) break;
      const item = value[index];
      const result = runPart(run, item, context, index);
      context.seen?.add(index);
      if (context.failed || Object.is(result, item)) continue;
      if (output === value) output = [...value];
      output[index] = result;
    }
    if (contains && isJudging(context)) checkContains(node, contains, value, context);
    const duplicate = uniqueItems && isJudging(context) ? findDuplicate(value) : -1;
    if (duplicate >= 0) {
      fail('unique items', value, context, 'not_unique', {
        received: `${describeValue(value[duplicate])} again`,
        path: [duplicate],
      });
    }
    return output;
  };
}

export function mapOrSetRun(node: MapNode | SetNode, partRun: RunMaker): Run {
  const keys = node.kind === 'map' && partRun(node.keys);
  const values = partRun(node.values);
  return (value, context) => {
    if (!(value instanceof (keys ? Map : Set))) return fail(node, value, context);
    const fault = sizeFault(value.size, node.minSize, node.maxSize);
    if (fault) fail(node, value, context, fault);
    let changed = false;
    const entries: unknown[] = [];
    // Coercion fills nothing, and yet its output is used.
    const keeps = context.wantsOutput || context.room === NO_FAULTS;
    let index = 0;
    for (const [key, item] of value.entries()) {
      if (isOver(context)) return;
      const name = keys && (typeof key === 'string' || typeof key === 'number') ? key : index;
      const newKey = keys ? runPart(keys, key, context, name) : key;
      const newItem = runPart(values, item, context, name);
      index++;
      if (!keeps) continue;
      changed ||= !Object.is(key, newKey) || !Object.is(item, newItem);
      entries.push(keys ? [newKey, newItem] : newItem);
    }
    return changed ? (keys ? new Map(entries as []) : new Set(entries)) : value;
  };
}
