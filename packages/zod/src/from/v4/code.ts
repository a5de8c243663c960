import type { CodeCheck, CodeTransform, StepContext } from '@plainspec/core';
import {
  codeBehind,
  defined,
  hiding,
  isPrimitive,
  type LookInto,
  textAround,
  wrapping,
} from '@plainspec/core/internal';
import { after } from '../../waiting.js';
import { type SourceRunner, withArityOf } from '../build.js';
import { pathOf } from '../paths.js';
import type { Payload, RawIssue, Schema, ZodCheck } from './internals.js';
import { runSource } from './internals.js';
import { constantMessage, messageOf } from './messages.js';
import { withWaitingTransforms } from './mini-transforms.js';

function report({ issues }: Payload, schema: Schema, context: StepContext): void {
  for (const issue of issues) {
    context.report({ message: messageOf(issue, schema), path: pathOf(issue.path) });
  }
}

/** All that decides a check's verdict, as text, unless some of it is out of sight. */
function textOfCheck({ def, check }: ZodCheck['_zod'], lookInto?: LookInto): string | undefined {
  // `superRefine` keeps the user's function in a closure of its own, which sets this key.
  const isClosure = /\.addIssue\s*=[^=]/.test(String(check));
  const run = isClosure ? textAround(check, 'fn', lookInto) : check;
  if (run === undefined) return undefined;
  const parts = Object.entries({
    ...def,
    error: undefined,
    path: undefined,
    params: undefined,
    run,
  });
  const texts = parts.map(([key, part]: [string, unknown]) => {
    if (isPrimitive(part) || part instanceof RegExp) return `${key} ${typeof part} ${String(part)}`;
    return typeof part === 'function' ? codeBehind(part).text : undefined;
  });
  return texts.includes(undefined) ? undefined : texts.join('\n');
}

/** A check that is the user's code, or that a spec has no word for. */
export function codeCheck({ _zod }: ZodCheck, schema: Schema): CodeCheck {
  const { fn, error, when, path, check: kind, format } = _zod.def;
  const ownName = fn?.name && fn.name !== 'fn' ? fn.name : undefined;
  const name = format ?? ownName ?? (kind === 'custom' ? 'refine' : kind);
  const marked = <Step extends object>(step: Step): Step =>
    fn && !when && kind === 'custom'
      ? wrapping(step, 'refine', fn)
      : wrapping(step, 'check', _zod, (lookInto) => textOfCheck(_zod, lookInto));
  if (fn && !when && error?.length === 0) {
    const message = constantMessage(error, { code: 'custom' });
    // Zod waits only for a real promise, where core would wait for any object with `then`.
    const check = marked((value: unknown) => after(fn(value), Boolean));
    return defined({ name, check, message, path: path?.length ? pathOf(path) : undefined });
  }
  function check(value: unknown, context: StepContext): unknown {
    const payload: Payload = { value, issues: [] };
    if (when && !when(payload)) return true;
    return after(_zod.check(payload), () => {
      report(payload, schema, context);
      return true;
    });
  }
  return { name, check: marked(check) };
}

export function codeTransform(
  change: (value: unknown, payload: never) => unknown,
  schema: Schema,
): CodeTransform {
  function transform(value: unknown, context: StepContext): unknown {
    const issues: RawIssue[] = [];
    function addIssue(issue: string | object): void {
      const fields = typeof issue === 'string' ? { message: issue } : issue;
      issues.push({ code: 'custom', input: value, ...fields });
    }
    return after(change(value, { value, issues, addIssue } as never), (output) => {
      report({ value, issues }, schema, context);
      return output;
    });
  }
  return { transform: wrapping(withArityOf(change, transform), 'transform', change) };
}

export function sourceRunner(schema: Schema): SourceRunner {
  const run: SourceRunner = (value, context) =>
    after(runSource(withWaitingTransforms(schema), value), (result) => {
      report(result, schema, context);
      return result.value;
    });
  return hiding(run, 'schema', schema);
}
