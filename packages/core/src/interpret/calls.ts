import { builtinChecks, builtinTransforms } from '../builtins/index.js';
import { describeStep, failedStep, unreadable } from '../errors/faults.js';
import { AsyncStepError } from '../errors/spec-error.js';
import type {
  BuiltinCheck,
  BuiltinTransform,
  Check,
  CodeCheck,
  CodeTransform,
  RefineNode,
  StepContext,
  Transform,
  TransformNode,
} from '../tree/nodes.js';
import { FAIL } from './attempt.js';
import { type Context, pathOf, wantsIssue } from './context.js';
import { fail, withoutHiddenValue } from './fail.js';
import { type Address, PENDING } from './journal.js';

type Report = Parameters<StepContext['report']>[0];

type CodeStep = CodeCheck | CodeTransform;

/** One call of a step: what it was given, what it returned, and the issues that it reported. */
interface StepCall {
  readonly input: unknown;
  readonly result: unknown;
  readonly reports: readonly Report[];
}

export const isBuiltin = (step: Check | Transform): step is BuiltinCheck | BuiltinTransform =>
  typeof ('check' in step ? step.check : step.transform) === 'string';

type Builtin = (value: unknown, ...args: unknown[]) => unknown;

const builtinOf = (step: BuiltinCheck | BuiltinTransform): Builtin =>
  ('check' in step ? builtinChecks[step.check] : builtinTransforms[step.transform]) as Builtin;

/** Makes the call of a built-in. It throws for a value of another type than it is for. */
export function builtinCall(step: BuiltinCheck | BuiltinTransform): (value: unknown) => unknown {
  const builtin = builtinOf(step);
  const { args = [] } = step;
  return (value) => builtin(value, ...args);
}

/** Gives `FAIL` if the built-in throws. */
function callBuiltin(step: BuiltinCheck | BuiltinTransform, value: unknown): unknown {
  try {
    return builtinOf(step)(value, ...(step.args ?? []));
  } catch {
    return FAIL;
  }
}

const awaited = async (call: StepCall): Promise<StepCall> => ({
  ...call,
  result: await call.result,
});

/** Gives a promise only if the step does. */
function startCode(step: CodeStep, input: unknown, context: Context): StepCall | Promise<StepCall> {
  const reports: Report[] = [];
  const code = 'check' in step ? step.check : step.transform;
  const result = code(input as never, {
    path: pathOf(context),
    report: (issue) => void reports.push({ ...issue }),
  });
  const isThenable = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function';
  // A promise that a transform merely passed through is data.
  if (!isThenable || ('transform' in step && result === input)) return { input, result, reports };
  return awaited({ input, result, reports });
}

/** For a sync check, which cannot wait. */
function callNow(step: CodeStep, input: unknown, context: Context): StepCall {
  const call = startCode(step, input, context);
  if (!(call instanceof Promise)) return call;
  // Nobody will wait for it, so its rejection must not end the process.
  call.catch(() => {});
  const reason = `${describeStep(step)} returned a promise, but here checks and transforms cannot be async`;
  const suggestion = 'use parseAsync or safeParseAsync';
  throw Object.assign(new AsyncStepError(reason, pathOf(context), { suggestion }), { step });
}

/** For an async check. Gives nothing while the result is pending. */
function callOnce(
  address: Address,
  step: CodeStep,
  input: unknown,
  context: Context,
): StepCall | undefined {
  const call = address.once(() => startCode(step, input, context));
  if (call !== PENDING) return call;
  context.waiting = true;
  return undefined;
}

function failAsReported(step: CodeStep, { input, reports }: StepCall, context: Context): void {
  for (const { message, path = [] } of reports) {
    const discreet =
      typeof message === 'string' && wantsIssue(context)
        ? withoutHiddenValue(message, input, path, context)
        : message;
    fail(failedStep, step, input, context, { message: discreet, path });
  }
}

/** Gives nothing while the result is pending. */
function callStep(
  node: RefineNode | TransformNode,
  input: unknown,
  context: Context,
): StepCall | undefined {
  const { step } = node;
  if (isBuiltin(step)) return { input, result: callBuiltin(step, input), reports: [] };
  const { address } = context;
  const call = address
    ? callOnce(address.at(node), step, input, context)
    : callNow(step, input, context);
  if (call && call.reports.length > 0) failAsReported(step, call, context);
  return call;
}

/** Runs a check on what its inner node gave. */
export function callCheck(node: RefineNode, value: unknown, context: Context): unknown {
  const call = callStep(node, value, context);
  if (!call) return undefined;
  const { step } = node;
  if (call.reports.length === 0 && (!call.result || call.result === FAIL))
    fail(failedStep, step, call.input, context, { message: step.message, path: step.path });
  // In a later round of an async check, `value` may be a new copy of what was checked.
  return call.input;
}

/** Runs a transform on what its inner node gave. */
export function callTransform(node: TransformNode, value: unknown, context: Context): unknown {
  const result = callStep(node, value, context)?.result;
  return result === FAIL ? fail(unreadable, `${node.step.transform}`, value, context) : result;
}
