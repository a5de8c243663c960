import { count } from '../errors/describe.js';
import { repeatedItem, wrongMatchCount, wrongType } from '../errors/faults.js';
import type { ArrayNode, MapNode, SetNode } from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { findDuplicate } from '../values/duplicates.js';
import { partPasses } from './attempt.js';
import {
  type Context,
  isJudging,
  isOver,
  onMadeValue,
  type Run,
  runPart,
  THE_KEY,
} from './context.js';
import { fail, sizeFault } from './fail.js';
import type { RunMaker } from './interpreter.js';

function checkContains(node: ArrayNode, contains: Run, value: unknown[], context: Context): void {
  let matches = 0;
  let isPending = false;
  for (const [index, item] of value.entries()) {
    const verdict = partPasses(contains, item, context, index);
    isPending ||= verdict === undefined;
    if (!verdict) continue;
    matches++;
    context.evaluated?.add(index);
  }
  if (!isPending && sizeFault(matches, node.minContains ?? 1, node.maxContains))
    fail(wrongMatchCount, node, value, context, { received: count(matches, 'matching item') });
}

/** Fails an array at the first item that equals an earlier one. */
export function checkUnique(items: readonly unknown[], context: Context): void {
  const index = findDuplicate(items);
  if (index >= 0)
    fail(repeatedItem, undefined, items[index], context, { remark: ' again', path: [index] });
}

export function arrayRun(node: ArrayNode, runOf: RunMaker, partRun = runOf): Run {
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
  const { prefixItems = [], items, minItems, maxItems = Infinity, contains, uniqueItems } = node;
  // A closed tuple that is too long has one fault, not one for each extra item.
  if (items?.kind === 'never')
    return arrayRun(
      { ...node, items: undefined, maxItems: Math.min(prefixItems.length, maxItems) },
      runOf,
      partRun,
    );
  const prefix = prefixItems.map(partRun);
  const rest = items && partRun(items);
  return (value, context) => {
    if (!Array.isArray(value)) return fail(wrongType, node, value, context);
    const fault = sizeFault(value.length, minItems, maxItems);
    if (fault) fail(fault, node, value, context);
    let output = value;
    for (let index = 0; index < value.length && !isOver(context); index++) {
      const run = index < prefix.length ? prefix[index] : rest;
      if (!run) break;
      const item = value[index];
      const result = runPart(run, item, context, index);
      context.evaluated?.add(index);
      if (context.failed || Object.is(result, item)) continue;
      if (output === value) output = [...value];
      output[index] = result;
    }
    if (contains && isJudging(context)) checkContains(node, runOf(contains), value, context);
    if (uniqueItems && isJudging(context)) checkUnique(value, context);
    return output;
  };
}

export function mapOrSetRun(node: MapNode | SetNode, runOf: RunMaker, partRun = runOf): Run {
  node satisfies Handled<'keys' | 'values' | 'minSize' | 'maxSize'>;
  const isMap = node.kind === 'map';
  const keyRun = isMap ? onMadeValue(THE_KEY, partRun(node.keys)) : undefined;
  const valueRun = partRun(node.values);
  return (value, context) => {
    if (!(value instanceof (isMap ? Map : Set))) return fail(wrongType, node, value, context);
    const fault = sizeFault(value.size, node.minSize, node.maxSize);
    if (fault) fail(fault, node, value, context);
    // A coercion fills no default, so it does not set `wantsOutput`, but its output is used too.
    const collects = context.wantsOutput || context.mode === 'coercion';
    const entries: [unknown, unknown][] = [];
    let changed = false;
    let index = 0;
    const { address } = context;
    for (const [key, item] of value.entries()) {
      if (isOver(context)) break;
      // Two entries may have one name in the path: the key 1, and an object at index 1.
      context.address = address?.at(index);
      const name = isMap && (typeof key === 'string' || typeof key === 'number') ? key : index;
      const newKey = keyRun ? runPart(keyRun, key, context, name) : key;
      const newItem = runPart(valueRun, item, context, name);
      index++;
      if (!collects) continue;
      changed ||= !Object.is(key, newKey) || !Object.is(item, newItem);
      entries.push([newKey, newItem]);
    }
    context.address = address;
    if (!changed) return value;
    return isMap ? new Map(entries) : new Set(entries.map(([, item]) => item));
  };
}
