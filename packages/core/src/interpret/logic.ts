import { describeValue, expectedOf } from '../errors/describe.js';
import { changesValue } from '../tree/effects.js';
import { isObjectLike } from '../tree/in-place.js';
import type {
  ConditionalNode,
  IntersectionNode,
  Node,
  NotNode,
  PerTypeNode,
  UnevaluatedNode,
} from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { broadTypeOf, typesNamed } from '../tree/value-types.js';
import { mergeOutputs } from '../values/merge.js';
import { type Bag, isObject } from '../values/objects.js';
import { FAIL, insist, passes, WITHOUT_OUTPUT } from './attempt.js';
import { isOver, type Run, runPart } from './context.js';
import { fail } from './fail.js';
import { rejectKey } from './keys.js';
import { type RunMaker, runOf } from './run.js';

export function intersectionRun(node: IntersectionNode): Run {
  node satisfies Handled<'members'>;
  const members = node.members.map((member) => ({ member, run: runOf(member) }));
  return (value, context) => {
    const merges = context.wantsOutput && changesValue(node);
    let output = FAIL;
    for (const { member, run } of members) {
      const result = insist(run, value, context);
      if (isOver(context)) return;
      if (merges && (changesValue(member) || isObjectLike(member)))
        output = output === FAIL ? result : mergeOutputs(value, output, result);
    }
    return merges ? output : value;
  };
}

export function perTypeRun(node: PerTypeNode, partRun: RunMaker): Run {
  node satisfies Handled<'cases'>;
  const runs = new Map(node.cases.map((one) => [typesNamed(one.kind), partRun(one)]));
  return (value, context) => {
    const run = runs.get(broadTypeOf(value));
    return run && (typeof value !== 'number' || Number.isFinite(value))
      ? run(value, context)
      : value;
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

export function notRun(node: NotNode): Run {
  node satisfies Handled<'inner'>;
  const { inner } = node;
  const run = runOf(inner);
  let expected: string | undefined;
  return (value, context) => {
    if (!passes(run, value, context)) return value;
    expected ??= describeForbidden(inner);
    return fail(expected, value, context, 'forbidden');
  };
}

export function conditionalRun(node: ConditionalNode): Run {
  node satisfies Handled<'if' | 'then' | 'else'>;
  const test = runOf(node.if);
  return (value, context) => {
    const branch = passes(test, value, context) ? node.then : node.else;
    if (branch) insist(runOf(branch), value, context, WITHOUT_OUTPUT);
    return value;
  };
}

export function unevaluatedRun(node: UnevaluatedNode): Run {
  node satisfies Handled<'inner' | 'properties' | 'items'>;
  const inner = runOf(node.inner);
  return (value, context) => {
    const rest = Array.isArray(value) ? node.items : isObject(value) && node.properties;
    if (!rest || context.knownValid) return inner(value, context);
    const { evaluated } = context;
    const own = new Set<string | number>();
    context.evaluated = own;
    const output = insist(inner, value, context);
    context.evaluated = evaluated;
    // What an invalid value left unevaluated is unknown, and reporting it would mislead.
    if (output === FAIL) return;
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value as Bag)) {
      if (isOver(context)) return;
      evaluated?.add(key);
      if (own.has(key)) continue;
      if (rest.kind === 'never' && typeof key === 'string')
        rejectKey(key, own as Set<string>, context);
      else
        runPart(
          (item) => insist(runOf(rest), item, context, WITHOUT_OUTPUT),
          (value as Bag)[key],
          context,
          key,
        );
    }
    return output;
  };
}
