import { forbidden } from '../errors/faults.js';
import { changesValue } from '../tree/effects.js';
import { isObjectLike } from '../tree/in-place.js';
import type {
  ConditionalNode,
  IntersectionNode,
  NotNode,
  PerTypeNode,
  UnevaluatedNode,
} from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { broadTypeOf, typesNamed } from '../tree/value-types.js';
import { mergeOutputs } from '../values/merge.js';
import { type Bag, isObject } from '../values/objects.js';
import { FAIL, insist, isOutput, passes, WITHOUT_OUTPUT } from './attempt.js';
import { isOver, type Run, runPart } from './context.js';
import { fail } from './fail.js';
import type { RunMaker } from './interpreter.js';
import { rejectKey } from './keys.js';
import { judgedOnce } from './recorded.js';

export function intersectionRun(node: IntersectionNode, runOf: RunMaker): Run {
  node satisfies Handled<'members'>;
  const members = node.members.map((member) => ({ member, run: runOf(member) }));
  return (value, context) => {
    const merges = context.wantsOutput && changesValue(node);
    let output = FAIL;
    for (const { member, run } of members) {
      const result = insist(judgedOnce(run, context), value, context);
      if (isOver(context)) return;
      if (merges && (changesValue(member) || isObjectLike(member)))
        output = output === FAIL ? result : mergeOutputs(value, output, result);
    }
    return merges ? output : value;
  };
}

export function perTypeRun(node: PerTypeNode, runOf: RunMaker, partRun = runOf): Run {
  node satisfies Handled<'cases'>;
  const runs = new Map(node.cases.map((one) => [typesNamed(one.kind), partRun(one)]));
  return (value, context) => {
    const run = runs.get(broadTypeOf(value));
    return run && (typeof value !== 'number' || Number.isFinite(value))
      ? run(value, context)
      : value;
  };
}

export function notRun(node: NotNode, runOf: RunMaker): Run {
  node satisfies Handled<'inner'>;
  const inner = runOf(node.inner);
  return (value, context) =>
    passes(inner, value, context) ? fail(forbidden, node, value, context) : value;
}

export function conditionalRun(node: ConditionalNode, runOf: RunMaker): Run {
  node satisfies Handled<'if' | 'then' | 'else'>;
  const test = runOf(node.if);
  return (value, context) => {
    const holds = passes(test, value, context);
    if (holds === undefined) return value;
    const branch = holds ? node.then : node.else;
    if (branch) insist(runOf(branch), value, context, WITHOUT_OUTPUT);
    return value;
  };
}

export function unevaluatedRun(node: UnevaluatedNode, runOf: RunMaker): Run {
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
    if (!isOutput(output)) return;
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
