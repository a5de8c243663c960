import { ConversionError, formatPath } from '@plainspec/core';
import { type Change, diff, type Verdict } from '@plainspec/diff';
import { printValue } from '@plainspec/emit';
import type { State } from '../state.js';
import { afterOf, specOf } from './source.js';

/** A change, all in text. */
export interface Finding {
  readonly verdict: Verdict;
  /** As code would write it; empty for the root. */
  readonly path: string;
  readonly message: string;
  readonly example?: string;
}

export type Comparison = Readonly<
  Record<Change['direction'], { readonly verdict: Verdict; readonly findings: readonly Finding[] }>
>;

/** A long list is cut short, and must not lose what decides its verdict. */
const WORST_FIRST: readonly Verdict[] = ['breaking', 'unknown', 'risky'];

function printExample(example: unknown): string {
  try {
    return printValue(example);
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
    return '// The example has no written form.';
  }
}

const findingOf = (change: Change): Finding => ({
  verdict: change.verdict,
  path: formatPath(change.path),
  message: change.message,
  example: 'example' in change ? printExample(change.example) : undefined,
});

/** What changed from the first schema to the second, or nothing until both give a spec. */
export function compareSchemas(state: State): Comparison | undefined {
  const before = specOf(state);
  const after = specOf(afterOf(state));
  if (!before || !after) return undefined;
  const result = diff(before.spec, after.spec);
  const changes = WORST_FIRST.flatMap((verdict) =>
    result.changes.filter((change) => change.verdict === verdict),
  );
  const side = (direction: Change['direction']) => ({
    verdict: result[direction],
    findings: changes.filter((change) => change.direction === direction).map(findingOf),
  });
  return { backward: side('backward'), forward: side('forward') };
}
