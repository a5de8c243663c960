import { count } from '../errors/describe.js';
import { missingKey, unknownKey, wrongKey } from '../errors/faults.js';
import { quote } from '../errors/issue.js';
import { suggest } from '../errors/suggest.js';
import type { ObjectNode } from '../tree/nodes.js';
import { regExpOf } from '../tree/patterns.js';
import { mergeOutputs } from '../values/merge.js';
import type { Bag } from '../values/objects.js';
import { insist, partPasses, WITHOUT_OUTPUT } from './attempt.js';
import { type Context, isOver, onMadeValue, runPart, THE_KEY, wantsIssue } from './context.js';
import { fail, sizeFault } from './fail.js';
import type { RunMaker } from './interpreter.js';
import { DROPPED, keysOf, type Pass, readKey } from './properties.js';

export function rejectKey(key: string, known: Iterable<string>, context: Context): void {
  const suggestion = wantsIssue(context) ? suggest(key, known) : undefined;
  fail(unknownKey, { key, suggestion }, key, context, {
    received: `the key ${quote(key)}${suggestion ? ` (did you mean ${suggestion}?)` : ''}`,
    path: [key],
  });
}

/** Judges how many keys there are, and their names. */
export function checkKeys(node: ObjectNode, runOf: RunMaker, value: Bag, context: Context): void {
  const { propertyNames: names } = node;
  const keys = keysOf(node, value);
  const fault = sizeFault(keys.length, node.minProperties, node.maxProperties);
  if (fault) fail(fault, node, value, context, { received: count(keys.length, 'key') });
  if (!names) return;
  const run = onMadeValue(THE_KEY, runOf(names));
  for (const key of keys) {
    if (isOver(context)) return;
    if (node.ignoreProto && key === '__proto__') continue;
    if (partPasses(run, key, context, key) !== false) continue;
    fail(wrongKey, { key, names }, key, context, {
      // The path shows the key in any case.
      received: quote(key),
      path: [key],
      message: typeof names.message === 'string' ? names.message : undefined,
    });
  }
}

/** Judges the rules that name keys without being fields. */
export function checkDemands(
  node: ObjectNode,
  runOf: RunMaker,
  value: Bag,
  context: Context,
): void {
  const has = (key: string): boolean => readKey(node, value, key) !== undefined;
  const demand = (keys: readonly string[], requiredBy?: string): void => {
    for (const key of keys)
      if (!has(key)) fail(missingKey, requiredBy, undefined, context, { path: [key] });
  };
  demand(node.required ?? []);
  for (const { key, required } of node.dependentRequired ?? []) if (has(key)) demand(required, key);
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
    const drops = node.dropProto && key === '__proto__' && !fieldNames.has(key);
    if (known) return drops && context.wantsOutput ? DROPPED : output;
    if (rest?.kind === 'never') rejectKey(key, fieldNames, context);
    else if (rest) output = runPart(partRun(rest), item, context, key);
    return (strip || drops) && context.wantsOutput ? DROPPED : output;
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
