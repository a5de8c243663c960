import { compileTree, type DetailedIssue, type Node } from '@plainspec/core';
import { runsCode } from '@plainspec/core/internal';
import type { Awaitable } from '../waiting.js';

/** Core's answer: the issues, or else the output. */
export interface Verdict {
  readonly value?: unknown;
  readonly issues?: readonly DetailedIssue[] | undefined;
}

export interface CoreJudge {
  /** Throws core's `SpecError` at an async step. */
  now(value: unknown): Verdict;
  /** Gives a promise if a step does. */
  orLater(value: unknown): Awaitable<Verdict>;
}

export function coreJudge(node: Node): CoreJudge {
  const { safeParse, '~standard': standard } = compileTree(node);
  function now(value: unknown): Verdict {
    const result = safeParse(value);
    return result.success ? { value: result.data } : { issues: result.error.issues };
  }
  function orLater(value: unknown): Awaitable<Verdict> {
    try {
      return standard.validate(value) as Awaitable<Verdict>;
    } catch (error) {
      // Thrown through Zod, it would orphan the promises of the fields before this one.
      return Promise.reject(error);
    }
  }
  return { now, orLater: runsCode(node) ? orLater : now };
}
