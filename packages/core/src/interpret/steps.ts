import { builtinChecks, builtinTransforms } from '../builtins/index.js';
import { quote } from '../errors/issue.js';
import { SpecError } from '../errors/spec-error.js';
import type {
  BuiltinCheck,
  BuiltinTransform,
  Check,
  CodeCheck,
  CodeTransform,
  FallbackNode,
  PipeNode,
  RefineNode,
  StepContext,
  Transform,
  TransformNode,
} from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { copyValue } from '../values/copy.js';
import { attempt, FAIL, insist, WITH_OUTPUT } from './attempt.js';
import { type Context, pathOf, type Run } from './context.js';
import { fail } from './fail.js';
import { recall, remember } from './memo.js';
import { runOf } from './run.js';

type Report = Parameters<StepContext['report']>[0];

/** What a step returned, and the issues that it reported. */
interface StepResult {
  readonly result: unknown;
  readonly reports: readonly Report[];
}

function describeStep(step: Check | Transform): string {
  if (!('check' in step)) return 'a transform';
  return `the check ${quote(isBuiltin(step) ? step.check : step.name)}`;
}

/** Gives `FAIL` if the built-in throws, as it does for a value of another type than it is for. */
function callBuiltin(step: BuiltinCheck | BuiltinTransform, value: unknown): unknown {
  const builtin = 'check' in step ? builtinChecks[step.check] : builtinTransforms[step.transform];
  try {
    return (builtin as (...args: unknown[]) => unknown)(value, ...(step.args ?? []));
  } catch {
    return FAIL;
  }
}

function callCode(step: CodeCheck | CodeTransform, value: unknown, context: Context): StepResult {
  const reports: Report[] = [];
  const code = 'check' in step ? step.check : step.transform;
  const result = code(value as never, {
    path: pathOf(context),
    report: (issue) => void reports.push({ ...issue }),
  });
  const promise = result as Promise<unknown> | undefined;
  // A promise that a transform merely passed through is data.
  if (typeof promise?.then === 'function' && ('check' in step || result !== value)) {
    // Nobody will wait for it, so its rejection must not end the process.
    promise.then(undefined, () => {});
    const reason = `${describeStep(step)} returned a promise, but checks and transforms cannot be async`;
    throw new SpecError(reason, pathOf(context));
  }
  return { result, reports };
}

const isBuiltin = (step: Check | Transform): step is BuiltinCheck | BuiltinTransform =>
  typeof ('check' in step ? step.check : step.transform) === 'string';

function failStep(
  step: Check | Transform,
  value: unknown,
  context: Context,
  { message, path }: Partial<Report>,
): void {
  fail(`a value that passes ${describeStep(step)}`, value, context, 'custom', { message, path });
}

/** Runs a check on a value that its inner node has passed. */
export function callCheck(step: Check, value: unknown, context: Context): unknown {
  const { result, reports } = isBuiltin(step)
    ? { result: callBuiltin(step, value), reports: [] }
    : callCode(step, value, context);
  for (const report of reports) failStep(step, value, context, report);
  if (reports.length === 0 && (!result || result === FAIL)) failStep(step, value, context, step);
  return value;
}

function callTransform(step: Transform, value: unknown, context: Context): unknown {
  if (isBuiltin(step)) {
    const result = callBuiltin(step, value);
    if (result !== FAIL) return result;
    return fail(`a value that ${quote(step.transform)} can read`, value, context);
  }
  const { result, reports } = callCode(step, value, context);
  for (const report of reports) failStep(step, value, context, report);
  return result;
}

/** Runs the second half of a pipe on the output of the first. */
function pipeOn(node: PipeNode, value: unknown, made: unknown, context: Context): unknown {
  const { evaluated, depth } = context;
  // A check of deep data restarts when the stack ends, and must then meet the same objects.
  const output = recall(node, value, depth) ?? made;
  // The keys that `next` evaluates are another value's.
  context.evaluated = undefined;
  try {
    return insist(runOf(node.next), output, context);
  } catch (error) {
    remember(node, value, depth, output);
    throw error;
  } finally {
    context.evaluated = evaluated;
  }
}

export function stepRun(node: RefineNode | TransformNode | PipeNode): Run {
  node satisfies Handled<'inner' | 'step' | 'next'>;
  const inner = runOf(node.inner);
  return (value, context) => {
    const output = insist(inner, value, context, WITH_OUTPUT);
    if (output === FAIL) return;
    if (node.kind === 'refine') return callCheck(node.step, output, context);
    if (node.kind === 'transform') return callTransform(node.step, output, context);
    return pipeOn(node, value, output, context);
  };
}

export function fallbackRun(node: FallbackNode): Run {
  node satisfies Handled<'inner' | 'mode' | 'value'>;
  const { mode, value: standIn } = node;
  const inner = runOf(node.inner);
  const make = (): unknown => (typeof standIn === 'function' ? standIn() : copyValue(standIn));
  const replace: Run = (value, context) => (context.wantsOutput ? make() : value);
  switch (mode) {
    case 'prefault':
      return (value, context) => inner(value === undefined ? make() : value, context);
    case 'fallback':
      return (value, context) => (value === undefined ? replace : inner)(value, context);
    case 'catch':
      return (value, context) => {
        const output = attempt(inner, value, context);
        return output === FAIL ? replace(value, context) : output;
      };
  }
}
