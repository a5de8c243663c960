import { builtinChecks, builtinTransforms } from '../builtins/index.js';
import { quote } from '../errors/issue.js';
import { SpecError } from '../errors/spec-error.js';
import type {
  Check,
  FallbackNode,
  PipeNode,
  RefineNode,
  StepContext,
  TransformNode,
} from '../tree/nodes.js';
import { copyValue } from '../values/copy.js';
import { attempt, FAIL, insist } from './attempt.js';
import { type Context, fail, type Run } from './context.js';
import { recall, remember } from './memo.js';
import { runOf } from './run.js';

type Callable = (value: unknown, ...rest: unknown[]) => unknown;

/** The fields of any step, as far as it has them. */
type Step = Partial<
  Pick<Check, 'message' | 'path'> & {
    check: unknown;
    transform: unknown;
    name: string;
    args: readonly unknown[];
  }
>;

/** Runs a check or a transform on a value that its inner node has passed. */
export function callStep(step: Step, value: unknown, context: Context): unknown {
  const { check, transform, args = [] } = step;
  const code = check ?? transform;
  const name = (): string =>
    check ? `the check ${quote(step.name ?? (check as string))}` : 'a transform';
  const reports: Step[] = [];
  let result: unknown;
  if (typeof code === 'string') {
    try {
      const builtins: Record<string, unknown> = check ? builtinChecks : builtinTransforms;
      result = (builtins[code] as Callable)(value, ...args);
    } catch {
      if (!check) fail(`a value that ${quote(code)} can read`, value, context);
    }
  } else {
    result = (code as Callable)(value, {
      report: (issue) => void reports.push({ ...issue }),
    } satisfies StepContext);
    const promise = result as Promise<unknown> | undefined;
    // A promise that a transform merely passed through is data.
    if (typeof promise?.then === 'function' && (check || result !== value)) {
      // Nobody will wait for it, so its rejection must not end the process.
      promise.then(undefined, () => {});
      const reason = `${name()} returned a promise, but checks and transforms cannot be async`;
      throw new SpecError(reason, context.path.slice(0, context.depth));
    }
  }
  if (check && !result && reports.length === 0) reports.push(step);
  for (const { message, path } of reports)
    fail(`a value that passes ${name()}`, value, context, 'custom', { message, path });
  return check ? value : result;
}

/** Runs the second half of a pipe on the output of the first. */
function pipeOn(node: PipeNode, value: unknown, made: unknown, context: Context): unknown {
  const { seen, depth } = context;
  // A check of deep data starts again after each detour, and must then meet the same objects.
  const output = recall(node, value, depth) ?? made;
  // The keys that `next` evaluates are another value's.
  context.seen = undefined;
  try {
    return insist(runOf(node.next), output, context);
  } catch (error) {
    remember(node, value, depth, output);
    throw error;
  } finally {
    context.seen = seen;
  }
}

export function stepRun(node: RefineNode | TransformNode | PipeNode): Run {
  const inner = runOf(node.inner);
  return (value, context) => {
    const output = insist(inner, value, context, true);
    if (output === FAIL) return;
    return node.kind === 'pipe'
      ? pipeOn(node, value, output, context)
      : callStep(node.step, output, context);
  };
}

export function fallbackRun({ inner, mode, value: standIn }: FallbackNode): Run {
  const run = runOf(inner);
  const make = (): unknown => (typeof standIn === 'function' ? standIn() : copyValue(standIn));
  return (value, context) => {
    if (mode === 'catch') {
      const output = attempt(run, value, context);
      if (output !== FAIL) return output;
    } else if (value !== undefined || mode === 'prefault')
      return run(value === undefined ? make() : value, context);
    return context.wantsOutput ? make() : value;
  };
}
