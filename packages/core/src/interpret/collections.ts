import { count, describeSize, describeValue } from '../errors/describe.js';
import type { ArrayNode, MapNode, SetNode } from '../tree/nodes.js';
import { addIssue, type Context, FAIL, passes, type Run } from './context.js';
import { findDuplicate } from './equality.js';
import { runOf } from './run.js';
import { expectedOf, mismatch } from './scalars.js';

/** The code for a size out of range, if it is. */
export const sizeFault = (
  size: number,
  min = 0,
  max = Infinity,
): 'too_small' | 'too_big' | undefined =>
  size < min ? 'too_small' : size > max ? 'too_big' : undefined;

function checkContains(node: ArrayNode, matches: number, context: Context, depth: number): boolean {
  const { minContains = 1, maxContains, contains } = node;
  if (!sizeFault(matches, minContains, maxContains)) return true;
  if (context.issues && contains) {
    const amount = describeSize(minContains, maxContains, 'matching item');
    const expected = `an array${amount} (${expectedOf(contains)})`;
    addIssue(context, depth, 'contains', expected, count(matches, 'matching item'));
  }
  return false;
}

export function arrayRun(node: ArrayNode): Run {
  const { prefixItems = [], contains, uniqueItems, minItems } = node;
  // A closed tuple that is too long has one fault, not one for each extra item.
  const closed = node.items?.kind === 'never';
  const maxItems = closed ? Math.min(prefixItems.length, node.maxItems ?? Infinity) : node.maxItems;
  const sized = closed ? { ...node, maxItems } : node;
  const prefix = prefixItems.map(runOf);
  const rest = closed ? undefined : node.items && runOf(node.items);
  return (value, context, depth, seen) => {
    if (!Array.isArray(value)) return mismatch(sized, 'invalid_type', value, context, depth);
    let output = value;
    let valid = true;
    const fault = sizeFault(value.length, minItems, maxItems);
    if (fault) {
      valid = false;
      mismatch(sized, fault, value, context, depth);
      if (!context.issues) return FAIL;
    }
    const end = rest ? value.length : Math.min(value.length, prefix.length);
    for (let index = 0; index < end; index++) {
      const item = value[index];
      context.path[depth] = index;
      const result = ((index < prefix.length ? prefix[index] : rest) as Run)(
        item,
        context,
        depth + 1,
      );
      seen?.add(index);
      if (result === FAIL) {
        if (!context.issues) return FAIL;
        valid = false;
      } else if (context.output && !Object.is(result, item)) {
        if (output === value) output = [...value];
        output[index] = result;
      }
    }
    if (contains) {
      const run = runOf(contains);
      let matches = 0;
      for (let index = 0; index < value.length; index++) {
        context.path[depth] = index;
        if (!passes(run, value[index], context, depth + 1)) continue;
        matches++;
        seen?.add(index);
      }
      valid = checkContains(node, matches, context, depth) && valid;
    }
    const duplicate = uniqueItems ? findDuplicate(value) : -1;
    if (duplicate >= 0 && context.issues) {
      const received = `${describeValue(value[duplicate])} again`;
      addIssue(context, depth, 'not_unique', 'unique items', received, [duplicate]);
    }
    return valid && duplicate < 0 ? output : FAIL;
  };
}

export function mapOrSetRun(node: MapNode | SetNode): Run {
  const keys = node.kind === 'map' ? runOf(node.keys) : undefined;
  const values = runOf(node.values);
  return (value, context, depth) => {
    if (!(value instanceof (keys ? Map : Set))) {
      return mismatch(node, 'invalid_type', value, context, depth);
    }
    const fault = sizeFault(value.size, node.minSize, node.maxSize);
    let valid = !fault;
    let changed = false;
    let index = 0;
    if (fault) mismatch(node, fault, value, context, depth);
    const entries: [unknown, unknown][] = [];
    for (const [key, item] of value.entries()) {
      if (!valid && !context.issues) break;
      const named = keys && (typeof key === 'string' || typeof key === 'number');
      context.path[depth] = named ? key : index;
      index++;
      const newKey = keys ? keys(key, context, depth + 1) : key;
      const newItem = values(item, context, depth + 1);
      if (newKey === FAIL || newItem === FAIL) valid = false;
      changed ||= !Object.is(key, newKey) || !Object.is(item, newItem);
      if (context.output) entries.push([newKey, newItem]);
    }
    if (!valid) return FAIL;
    if (!changed || !context.output) return value;
    return keys ? new Map(entries) : new Set(entries.map(([, item]) => item));
  };
}
