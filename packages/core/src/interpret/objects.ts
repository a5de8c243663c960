import { count, describeSize, describeValue } from '../errors/describe.js';
import { quote } from '../errors/issue.js';
import { didYouMean } from '../errors/suggest.js';
import { defaultOf } from '../tree/defaults.js';
import { changesValue } from '../tree/effects.js';
import type { Node, ObjectNode } from '../tree/nodes.js';
import { sizeFault } from './collections.js';
import {
  addIssue,
  type Context,
  FAIL,
  passes,
  quietly,
  type Run,
  type Seen,
  withMessage,
  withOutput,
} from './context.js';
import { mergeOutputs } from './merge.js';
import {
  type Bag,
  copyObject,
  copyValue,
  hasKey,
  isOwnOnly,
  keysOf,
  objectTest,
  readKey,
  setKey,
} from './properties.js';
import { runOf } from './run.js';
import { expectedOf, mismatch, regExpOf } from './scalars.js';

/** Fails a field that is missing, in its own node's words. */
export const missingRun = (node: Node): Run =>
  withMessage(node, (_value, context, depth) =>
    mismatch(node, 'required', undefined, context, depth),
  );

export function rejectKey(
  key: string,
  known: Iterable<string>,
  context: Context,
  depth: number,
): void {
  if (!context.issues) return;
  const hint = didYouMean(key, known);
  const received = `the key ${quote(key)}${hint ? ` (${hint})` : ''}`;
  addIssue(context, depth, 'unknown_key', 'no unknown keys', received, [key]);
}

/** Judges the rules that name keys without being fields. */
function checkDemands(
  node: ObjectNode,
  value: Bag,
  context: Context,
  depth: number,
  seen?: Seen,
): boolean {
  let valid = true;
  const has = (key: string): boolean => readKey(node, value, key) !== undefined;
  const demand = (keys: readonly string[], cause?: string): void => {
    for (const key of keys) {
      if (has(key)) continue;
      valid = false;
      if (!context.issues) return;
      const expected = cause === undefined ? 'a value' : `a value beside ${quote(cause)}`;
      addIssue(context, depth, 'required', expected, 'undefined', [key]);
    }
  };
  demand(node.required ?? []);
  for (const { key, required } of node.dependentRequired ?? []) if (has(key)) demand(required, key);
  for (const { key, node: schema } of node.dependentSchemas ?? []) {
    if (has(key) && withOutput(false, runOf(schema), value, context, depth, seen) === FAIL)
      valid = false;
  }
  return valid;
}

function checkKeys(
  node: ObjectNode,
  keys: readonly string[],
  context: Context,
  depth: number,
): boolean {
  const { minProperties: min, maxProperties: max, propertyNames } = node;
  const fault = sizeFault(keys.length, min, max);
  let valid = !fault;
  if (fault && context.issues) {
    const expected =
      min === 1 && max === undefined
        ? 'a non-empty object'
        : `an object${describeSize(min, max, 'key')}`;
    addIssue(context, depth, fault, expected, count(keys.length, 'key'));
  }
  if (!propertyNames) return valid;
  for (const key of keys) {
    context.path[depth] = key;
    if (node.ignoreProto && key === '__proto__') continue;
    if (passes(runOf(propertyNames), key, context, depth + 1)) continue;
    if (!context.issues) return false;
    valid = false;
    const expected = `a key that is ${expectedOf(propertyNames)}`;
    const { message } = propertyNames;
    const text = typeof message === 'string' ? message : undefined;
    addIssue(context, depth, 'invalid_key', expected, describeValue(key), [key], text);
  }
  return valid;
}

export function objectRun(node: ObjectNode): Run {
  const { additionalProperties: additional, patternProperties: patterns = [], strip } = node;
  const isType = objectTest(node);
  // A field's run is made when it is first needed: most fields of a large schema never are.
  const fields = node.fields.map(({ key, presence, node: field }) => ({
    key,
    presence,
    field,
    ownOnly: isOwnOnly(node, key),
    run: undefined as Run | undefined,
    changes: undefined as boolean | undefined,
  }));
  const countsKeys = !!(
    node.minProperties ||
    node.maxProperties !== undefined ||
    node.propertyNames
  );
  const hasDemands = !!(node.required || node.dependentRequired || node.dependentSchemas);
  const walksKeys = !!additional || patterns.length > 0;
  const dropsKeys = strip || node.ignoreProto;
  let names: Set<string> | undefined;

  return (value, context, depth, seen) => {
    if (!isType(value)) return mismatch(node, 'invalid_type', value, context, depth);
    let valid = !countsKeys || checkKeys(node, keysOf(node, value), context, depth);
    let changes: Map<string, unknown> | undefined;
    let dropped: Set<string> | undefined;

    for (const entry of fields) {
      if (!valid && !context.issues) return FAIL;
      const { key, presence, field } = entry;
      const item = entry.ownOnly && !Object.hasOwn(value, key) ? undefined : value[key];
      let result: unknown;
      seen?.add(key);
      if (item === undefined && presence === 'optional') {
        const filler = context.output && defaultOf(field);
        if (!filler) continue;
        context.path[depth] = key;
        result = quietly(runOf(field), copyValue(filler.value), context, depth + 1);
        // A default never changes a verdict, even if a check has since changed its mind.
        if (result === FAIL) result = copyValue(filler.value);
      } else {
        if (context.trusted) {
          entry.changes ??= changesValue(field);
          if (!entry.changes) continue;
        }
        const missing =
          item === undefined &&
          (presence === 'required' || (presence === 'present' && !hasKey(node, value, key)));
        context.path[depth] = key;
        entry.run ??= runOf(field);
        result = (missing ? missingRun(field) : entry.run)(item, context, depth + 1);
      }
      if (result === FAIL) valid = false;
      else if (context.output && !Object.is(result, item))
        changes = (changes ?? new Map()).set(key, result);
    }

    if (walksKeys || (dropsKeys && context.output)) {
      names ??= new Set(node.fields.map(({ key }) => key));
      for (const key of keysOf(node, value)) {
        if (!valid && !context.issues) return FAIL;
        let known = names.has(key);
        if (known && patterns.length === 0) continue;
        if (!known && node.ignoreProto && key === '__proto__') {
          dropped = (dropped ?? new Set()).add(key);
          continue;
        }
        const item = value[key];
        let output = changes?.has(key) ? changes.get(key) : item;
        context.path[depth] = key;
        for (const { pattern, node: judge } of patterns) {
          if (!regExpOf(pattern).test(key)) continue;
          const result = runOf(judge)(item, context, depth + 1);
          if (result === FAIL) valid = false;
          else output = known && context.output ? mergeOutputs(item, output, result) : result;
          known = true;
        }
        if (!known && additional?.kind === 'never') {
          valid = false;
          rejectKey(key, names, context, depth);
        } else if (!known && additional) {
          output = runOf(additional)(item, context, depth + 1);
          if (output === FAIL) valid = false;
        }
        if (known || additional) seen?.add(key);
        if (!context.output) continue;
        if (!known && strip) dropped = (dropped ?? new Set()).add(key);
        else if (!Object.is(output, item)) changes = (changes ?? new Map()).set(key, output);
      }
    }

    if (hasDemands && (valid || context.issues))
      valid = checkDemands(node, value, context, depth, seen) && valid;
    if (!valid) return FAIL;
    if (!context.output || !(changes || dropped || strip)) return value;
    const output = copyObject(node, value, dropped);
    for (const [key, result] of changes ?? []) setKey(output, key, result);
    return output;
  };
}
