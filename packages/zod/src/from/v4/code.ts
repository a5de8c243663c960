import type { CodeCheck, CodeTransform, StepContext } from '@plainspec/core';
import { defined } from '@plainspec/core/internal';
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

/** A check that is the user's code, or that a spec has no word for. */
export function codeCheck({ _zod }: ZodCheck, schema: Schema): CodeCheck {
  const { fn, error, when, path, check: kind, format } = _zod.def;
  const ownName = fn?.name && fn.name !== 'fn' ? fn.name : undefined;
  const name = format ?? ownName ?? (kind === 'custom' ? 'refine' : kind);
  if (fn && !when && error?.length === 0) {
    const message = constantMessage(error, { code: 'custom' });
    // Zod waits only for a real promise, where core would wait for any object with `then`.
    const check = (value: unknown) => after(fn(value), Boolean);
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
    return after(change(value, { value, issues, addIssue } as never), (output) => {
      report({ value, issues }, schema, context);
      return output;
    });
  }
  return { transform: withArityOf(change, transform) };
}

export function sourceRunner(schema: Schema): SourceRunner {
  return (value, context) =>
    after(runSource(withWaitingTransforms(schema), value), (result) => {
      report(result, schema, context);
      return result.value;
    });
}
