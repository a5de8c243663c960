import { compile, formatPath } from '@plainspec/core';
import type { State } from '../state.js';
import { readDocument } from './document.js';
import { errorAt, type Problem } from './problem.js';
import { specOf } from './source.js';

export interface Verdict {
  readonly status: 'valid' | 'invalid' | 'unreadable' | 'no-data' | 'no-spec';
  readonly problems: readonly Problem[];
  /** There are more issues than these. */
  readonly truncated?: boolean;
}

export function checkData(state: State): Verdict {
  const { document, problems } = readDocument(state.data);
  if (!document) return { status: problems.length > 0 ? 'unreadable' : 'no-data', problems };
  const named = specOf(state);
  if (!named) return { status: 'no-spec', problems };
  const { safeParse } = compile(named.spec, { jit: false, coerce: state.coerce });
  const result = safeParse(document.value);
  if (result.success) return { status: 'valid', problems };
  const { issues, truncated } = result.error;
  const marks = issues.map(({ code, path, message }) => {
    const key = code === 'unknown_key' || code === 'invalid_key';
    return errorAt(document.locate(path, { key }), message, formatPath(path));
  });
  return { status: 'invalid', problems: [...marks, ...problems], truncated };
}
