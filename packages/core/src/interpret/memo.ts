interface Entry {
  readonly depth: number;
  readonly result: unknown;
}

/**
 * What the check in progress has remembered, in either engine: by judge, then by value. A check that
 * starts inside another sets `results` aside, and puts it back when it ends.
 */
export const memo: {
  results: Map<unknown, Map<unknown, Entry[]>> | undefined;
  /** Only ever grows, so the difference between two readings is the work done between them. */
  forksEntered: number;
} = { results: undefined, forksEntered: 0 };

/**
 * A fork's result is kept only if it took more forks than this. That bounds all repeated work, and
 * ordinary data stores nothing.
 */
export const COSTLY_FORKS = 32;

/** A result of this judge for this value. One from another depth could hide a `too_deep`. */
export function recall<Result>(
  judge: unknown,
  value: unknown,
  depth: number,
  suits?: (result: Result) => boolean,
): Result | undefined {
  const entries = memo.results?.get(judge)?.get(value);
  const entry = entries?.find(
    (one) => one.depth === depth && (!suits || suits(one.result as Result)),
  );
  return entry?.result as Result | undefined;
}

export function remember(judge: unknown, value: unknown, depth: number, result: unknown): void {
  memo.results ??= new Map();
  const byValue = memo.results.get(judge) ?? new Map<unknown, Entry[]>();
  const entries = byValue.get(value) ?? [];
  entries.push({ depth, result });
  memo.results.set(judge, byValue.set(value, entries));
}
