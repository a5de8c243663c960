import { describeValue } from '../errors/describe.js';

import { inPlaceOf } from '../tree/children.js';
import { changesValue, reaching } from '../tree/effects.js';
import type {
  ConditionalNode,
  IntersectionNode,
  Node,
  NotNode,
  PerTypeNode,
  UnevaluatedNode,
} from '../tree/nodes.js';
import { isObject, Type, typeOf } from '../tree/value-types.js';
import { addIssue, FAIL, passes, type Run, type Seen, withOutput } from './context.js';
import { mergeOutputs } from './merge.js';
import { rejectKey } from './objects.js';
import type { Bag } from './properties.js';
import { runOf } from './run.js';
import { expectedOf } from './scalars.js';

const isObjectNode = /* @__PURE__ */ reaching(
  (node) => node.kind === 'object',
  (node) => (['not', 'conditional', 'perType'].includes(node.kind) ? [] : inPlaceOf(node)),
);

export function intersectionRun(node: IntersectionNode): Run {
  const members = node.members.map((member) => ({ member, run: runOf(member) }));
  return (value, context, depth, seen) => {
    const merges = context.output && changesValue(node);
    let output = FAIL;
    let valid = true;
    for (const { member, run } of members) {
      const result = run(value, context, depth, seen);
      if (result === FAIL) {
        if (!context.issues) return FAIL;
        valid = false;
      } else if (merges && (changesValue(member) || isObjectNode(member))) {
        output = output === FAIL ? result : mergeOutputs(value, output, result);
      }
    }
    return valid ? (merges ? output : value) : FAIL;
  };
}

export function perTypeRun({ cases }: PerTypeNode): Run {
  const runs = new Map<number, Run>(cases.map((node) => [Type[node.kind], runOf(node)]));
  return (value, context, depth, seen) => {
    const run = runs.get(typeOf(value));
    if (!run || (typeof value === 'number' && !Number.isFinite(value))) return value;
    return run(value, context, depth, seen);
  };
}

/** `not: { required }` is how JSON Schema forbids keys, so it gets words of its own. */
function describeForbidden(inner: Node): string {
  const only = inner.kind === 'perType' ? inner.cases[0] : inner;
  if (only?.kind === 'object' && only.required && only.fields.length === 0) {
    return `an object without ${only.required.map(describeValue).join(' together with ')}`;
  }
  const vague = only?.kind === 'object' || expectedOf(inner) === 'a value';
  return vague
    ? 'a value that does not match the forbidden form'
    : `anything but ${expectedOf(inner)}`;
}

export function notRun({ inner }: NotNode): Run {
  const run = runOf(inner);
  return (value, context, depth) => {
    if (!passes(run, value, context, depth)) return value;
    if (context.issues)
      addIssue(context, depth, 'forbidden', describeForbidden(inner), describeValue(value));
    return FAIL;
  };
}

export function conditionalRun(node: ConditionalNode): Run {
  const test = runOf(node.if);
  return (value, context, depth, seen) => {
    const branch = passes(test, value, context, depth, seen) ? node.then : node.else;
    return branch && withOutput(false, runOf(branch), value, context, depth, seen) === FAIL
      ? FAIL
      : value;
  };
}

export function unevaluatedRun(node: UnevaluatedNode): Run {
  const inner = runOf(node.inner);
  return (value, context, depth, seen) => {
    const rest = Array.isArray(value) ? node.items : isObject(value) && node.properties;
    if (!rest || context.trusted) return inner(value, context, depth, seen);
    const own: Seen = new Set();
    let result = inner(value, context, depth, own);
    const keys = Array.isArray(value) ? value.keys() : Object.keys(value as Bag);
    // What an invalid value left unevaluated is unknown, and reporting it would mislead.
    const judged = result !== FAIL;
    for (const key of keys) {
      seen?.add(key);
      if (!judged || own.has(key)) continue;
      context.path[depth] = key;
      if (rest.kind === 'never' && typeof key === 'string') {
        rejectKey(key, own as Set<string>, context, depth);
      } else if (withOutput(false, runOf(rest), (value as Bag)[key], context, depth + 1) !== FAIL)
        continue;
      if (!context.issues) return FAIL;
      result = FAIL;
    }
    return result;
  };
}
