import { count, describeSize, expectedOf } from '../errors/describe.js';
import { quote } from '../errors/issue.js';
import { didYouMean } from '../errors/suggest.js';
import type { ObjectNode } from '../tree/nodes.js';
import { regExpOf } from '../tree/patterns.js';
import { mergeOutputs } from '../values/merge.js';
import type { Bag } from '../values/objects.js';
import { insist, partPasses, WITHOUT_OUTPUT } from './attempt.js';
import { type Context, isOver, runPart, wantsIssue } from './context.js';
import { fail, sizeFault } from './fail.js';
import { DROPPED, keysOf, type Pass, readKey } from './properties.js';
import { type RunMaker, runOf } from './run.js';

export function rejectKey(key: string, known: Iterable<string>, context: Context): void {
  const hint = wantsIssue(context) && didYouMean(key, known);
  fail('no unknown keys', key, context, 'unknown_key', {
    received: `the key ${quote(key)}${hint ? ` (${hint})` : ''}`,
    path: [key],
  });
}

/** Judges how many keys there are, and their names. */
export function checkKeys(node: ObjectNode, value: Bag, context: Context): void {
  const { minProperties: min, maxProperties: max, propertyNames } = node;
  const keys = keysOf(node, value);
  const fault = sizeFault(keys.length, min, max);
  if (fault) {
    const expected =
      min === 1 && max === undefined
        ? 'a non-empty object'
        : `an object${describeSize(min, max, 'key')}`;
    fail(expected, value, context, fault, { received: count(keys.length, 'key') });
  }
  if (!propertyNames) return;
  for (const key of keys) {
    if (isOver(context)) return;
    if (
      (node.ignoreProto && key === '__proto__') ||
      partPasses(runOf(propertyNames), key, context, key)
    )
      continue;
    const { message } = propertyNames;
    fail(`a key that is ${expectedOf(propertyNames)}`, key, context, 'invalid_key', {
      path: [key],
      message: typeof message === 'string' ? message : undefined,
    });
  }
}

/** Judges the rules that name keys without being fields. */
export function checkDemands(node: ObjectNode, value: Bag, context: Context): void {
  const has = (key: string): boolean => readKey(node, value, key) !== undefined;
  const demand = (keys: readonly string[], expected: string): void => {
    for (const key of keys)
      if (!has(key)) fail(expected, undefined, context, 'required', { path: [key] });
  };
  demand(node.required ?? [], 'a value');
  for (const { key, required } of node.dependentRequired ?? [])
    if (has(key)) demand(required, `a value beside ${quote(key)}`);
  for (const { key, node: schema } of node.dependentSchemas ?? [])
    if (has(key) && !isOver(context)) insist(runOf(schema), value, context, WITHOUT_OUTPUT);
}

/**
 * Makes the pass over the value's own keys, which judges them by `patternProperties` and
 * `additionalProperties`, and drops those that the output leaves out.
 */
export function keysPass(node: ObjectNode, partRun: RunMaker): Pass {
  const { additionalProperties: rest, patternProperties: patterns = [], strip, ignoreProto } = node;
  const fieldNames = new Set(node.fields.map(({ key }) => key));

  /** `fieldOutput` is what the field of this name gave, or else the item itself. */
  function outputOf(key: string, item: unknown, fieldOutput: unknown, context: Context): unknown {
    let known = fieldNames.has(key);
    if (!known && ignoreProto && key === '__proto__') return context.wantsOutput ? DROPPED : item;
    let output = fieldOutput;
    for (const { pattern, node: judge } of patterns) {
      if (!regExpOf(pattern).test(key)) continue;
      const result = runPart(partRun(judge), item, context, key);
      output = known ? mergeOutputs(item, output, result) : result;
      known = true;
    }
    if (known || rest) context.evaluated?.add(key);
    if (known) return output;
    if (rest?.kind === 'never') rejectKey(key, fieldNames, context);
    else if (rest) output = runPart(partRun(rest), item, context, key);
    return strip && context.wantsOutput ? DROPPED : output;
  }

  return (value, context, before) => {
    let changes = before;
    for (const key of keysOf(node, value)) {
      if (patterns.length === 0 && fieldNames.has(key)) continue;
      const item = value[key];
      const output = outputOf(key, item, changes?.has(key) ? changes.get(key) : item, context);
      if (isOver(context)) return undefined;
      if (!context.failed && !Object.is(output, item))
        changes = (changes ?? new Map()).set(key, output);
    }
    return changes;
  };
}
