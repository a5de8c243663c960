import type { CodeCheck, CodeTransform, StepContext } from '@plainspec/core';
import { defined } from '@plainspec/core/internal';
import { type SourceRunner, withArityOf } from '../build.js';
import { pathOf } from '../paths.js';
import type { Payload, RawIssue, Schema, ZodCheck } from './internals.js';
import { runSource } from './internals.js';
import { constantMessage, messageOf } from './messages.js';

function report({ issues }: Payload, schema: Schema, context: StepContext): void {
  for (const issue of issues) {
    context.report({ message: messageOf(issue, schema), path: pathOf(issue.path) });
  }
}

/** A check that is the user's code, or that a spec has no word for. */
export function codeCheck({ _zod }: ZodCheck, schema: Schema): CodeCheck {
  const { fn, error, when, path, check: kind, format } = _zod.def;
  const ownName = fn?.name && fn.name !== 'fn' ? fn.name : undefined;
  const name = format ?? ownName ?? (kind === 'custom' ? 'refine' : kind);
  if (fn && !when && error?.length === 0) {
    const message = constantMessage(error, { code: 'custom' });
    const check = (value: unknown) => fn(value);
    return defined({ name, check, message, path: path?.length ? pathOf(path) : undefined });
  }
  function check(value: unknown, context: StepContext): unknown {
    const payload: Payload = { value, issues: [] };
    if (when && !when(payload)) return true;
    const result = _zod.check(payload);
    report(payload, schema, context);
    // Core answers a promise with its own error.
    return result instanceof Promise ? result : true;
  }
  return { name, check };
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
    const output = change(value, { value, issues, addIssue } as never);
    report({ value, issues }, schema, context);
    return output;
  }
  return { transform: withArityOf(change, transform) };
}

export function sourceRunner(schema: Schema): SourceRunner {
  return (value, context) => {
    const result = runSource(schema, value);
    if (result instanceof Promise) return result;
    report(result, schema, context);
    return result.value;
  };
}
