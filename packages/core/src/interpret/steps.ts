import { builtinChecks, builtinTransforms } from '../builtins/index.js';
import { describeValue } from '../errors/describe.js';
import { quote } from '../errors/issue.js';
import { SpecError } from '../errors/spec-error.js';
import type {
  Check,
  FallbackNode,
  PipeNode,
  RefineNode,
  StepContext,
  Transform,
  TransformNode,
} from '../tree/nodes.js';
import { addIssue, type Context, FAIL, quietly, type Run, withOutput } from './context.js';
import { copyValue } from './properties.js';
import { runOf } from './run.js';

type Callable = (value: unknown, ...rest: unknown[]) => unknown;

function refusePromise(result: unknown, what: string, context: Context, depth: number): void {
  const promise = result as Promise<unknown> | undefined;
  if (typeof promise?.then !== 'function') return;
  // Nobody will wait for it, so its rejection must not end the process.
  promise.then(undefined, () => {});
  const reason = `${what} returned a promise, but checks and transforms cannot be async`;
  throw new SpecError(reason, context.path.slice(0, depth));
}

/** Calls the user's function. Gives `FAIL` if it reported an issue. */
function callUser(
  code: Callable,
  name: string,
  value: unknown,
  context: Context,
  depth: number,
): unknown {
  const reports: Parameters<StepContext['report']>[0][] = [];
  const result = code(value, { report: (issue) => void reports.push(issue) } satisfies StepContext);
  // A promise that was merely passed through is data.
  if (result !== value || name !== TRANSFORM) refusePromise(result, name, context, depth);
  for (const { message, path } of context.issues ? reports : []) {
    addIssue(
      context,
      depth,
      'custom',
      `a value that passes ${name}`,
      describeValue(value),
      path,
      message,
    );
  }
  return reports.length > 0 ? FAIL : result;
}

const TRANSFORM = 'a transform';

/** Runs a check on a value that its inner node has passed. */
export function checkRun(step: Check): Run {
  const name = `the check ${quote('name' in step ? step.name : step.check)}`;
  const args = ('args' in step && step.args) || [];
  return (value, context, depth) => {
    const { check } = step;
    const verdict =
      typeof check === 'string'
        ? (builtinChecks[check] as Callable)(value, ...args)
        : callUser(check as Callable, name, value, context, depth);
    if (verdict && verdict !== FAIL) return value;
    if (!verdict && context.issues) {
      const expected = `a value that passes ${name}`;
      addIssue(context, depth, 'custom', expected, describeValue(value), step.path, step.message);
    }
    return FAIL;
  };
}

function transformRun(step: Transform): Run {
  const { transform } = step;
  const args = ('args' in step && step.args) || [];
  return (value, context, depth) => {
    if (typeof transform !== 'string')
      return callUser(transform as Callable, TRANSFORM, value, context, depth);
    try {
      return (builtinTransforms[transform] as Callable)(value, ...args);
    } catch {
      const expected = `a value that ${quote(transform)} can read`;
      if (context.issues) addIssue(context, depth, 'invalid_type', expected, describeValue(value));
      return FAIL;
    }
  };
}

export function stepRun(node: RefineNode | TransformNode | PipeNode): Run {
  const inner = runOf(node.inner);
  let next: Run | undefined;
  return (value, context, depth, seen) => {
    const output = withOutput(true, inner, value, context, depth, seen);
    if (output === FAIL) return FAIL;
    next ??=
      node.kind === 'pipe'
        ? runOf(node.next)
        : node.kind === 'refine'
          ? checkRun(node.step)
          : transformRun(node.step);
    return next(output, context, depth);
  };
}

export function fallbackRun({ inner, mode, value: standIn }: FallbackNode): Run {
  const run = runOf(inner);
  const make = (): unknown => (typeof standIn === 'function' ? standIn() : copyValue(standIn));
  return (value, context, depth, seen) => {
    if (mode === 'catch') {
      const result = quietly(run, value, context, depth, seen);
      return result === FAIL ? context.output && make() : result;
    }
    if (value !== undefined) return run(value, context, depth, seen);
    return mode === 'prefault' ? run(make(), context, depth, seen) : context.output && make();
  };
}
