import type { FallbackNode, PipeNode, RefineNode, TransformNode } from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { copyValue } from '../values/copy.js';
import { attempt, FAIL, insist, isOutput, WITH_OUTPUT } from './attempt.js';
import { callCheck, callTransform } from './calls.js';
import { type Context, onMadeValue, type Run } from './context.js';
import type { RunMaker } from './interpreter.js';
import { PENDING } from './journal.js';
import { recall, remember } from './memo.js';
import { inputFor } from './needs.js';
import { judgedOnce } from './recorded.js';

/** Runs the second half of a pipe on the output of the first. */
function pipeOn(
  node: PipeNode,
  next: Run,
  value: unknown,
  made: unknown,
  context: Context,
): unknown {
  const { evaluated, depth } = context;
  // A check of deep data restarts when the stack ends, and must then meet the same objects.
  const output = recall(node, value, depth) ?? made;
  // The keys that `next` evaluates are another value's.
  context.evaluated = undefined;
  try {
    return insist(onMadeValue(node, next), output, context);
  } catch (error) {
    remember(node, value, depth, output);
    throw error;
  } finally {
    context.evaluated = evaluated;
  }
}

export function refineRun(node: RefineNode, runOf: RunMaker): Run {
  node satisfies Handled<'inner' | 'step'>;
  const inner = runOf(node.inner);
  const { needs } = node.step;
  const inputRun: Run = (value, context) =>
    needs && context.mode === 'issues'
      ? inputFor(needs, inner, value, context)
      : insist(inner, value, context, WITH_OUTPUT);
  return (value, context) => {
    const input = judgedOnce(inputRun, context)(value, context);
    return isOutput(input) ? callCheck(node, input, context) : undefined;
  };
}

export function transformOrPipeRun(node: TransformNode | PipeNode, runOf: RunMaker): Run {
  node satisfies Handled<'inner' | 'step' | 'next'>;
  const inner = runOf(node.inner);
  return (value, context) => {
    // The fields that `inner` reads are not those that a check around this node is given.
    const { validFields } = context;
    context.validFields = undefined;
    const input = insist(judgedOnce(inner, context), value, context, WITH_OUTPUT);
    context.validFields = validFields;
    if (!isOutput(input)) return undefined;
    return node.kind === 'pipe'
      ? pipeOn(node, runOf(node.next), value, input, context)
      : callTransform(node, input, context);
  };
}

/** The value that stands in. A function that makes it is called once, however many rounds come here. */
function standInFor(node: FallbackNode, context: Context): unknown {
  const { value } = node;
  if (typeof value !== 'function') return copyValue(value);
  if (!context.address) return value();
  // In a box, since a promise from this function is data, and is not waited for.
  const box = context.address.at(node).once(() => ({ made: value() as unknown }));
  if (box !== PENDING) return box.made;
  context.waiting = true;
  return PENDING;
}

export function fallbackRun(node: FallbackNode, runOf: RunMaker): Run {
  node satisfies Handled<'inner' | 'mode' | 'value'>;
  const inner = runOf(node.inner);
  const replace: Run = (value, context) =>
    context.wantsOutput ? standInFor(node, context) : value;
  switch (node.mode) {
    case 'prefault':
      return (value, context) => {
        if (value !== undefined) return inner(value, context);
        const made = standInFor(node, context);
        return made === PENDING ? undefined : onMadeValue(node, inner)(made, context);
      };
    case 'fallback':
      return (value, context) => (value === undefined ? replace : inner)(value, context);
    case 'catch':
      return (value, context) => {
        const output = attempt(inner, value, context);
        return output === FAIL ? replace(value, context) : output;
      };
  }
}
