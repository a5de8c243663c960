type Entry = readonly [depth: number, result: unknown];

/** What one check has remembered, in either engine, and how many forks it has passed. */
export const memo: {
  forks: number;
  results: Map<unknown, Map<unknown, Entry[]>> | undefined;
} = { forks: 0, results: undefined };

/**
 * Only a fork's result that took more forks than this is kept. That bounds all repeated work, and
 * ordinary data stores nothing.
 */
export const COSTLY = 32;

/** A result of this judge for this value. One from another depth could hide a `too_deep`. */
export const recall = <Result>(
  judge: unknown,
  value: unknown,
  depth: number,
  suits?: (result: Result) => unknown,
): Result | undefined =>
  memo.results
    ?.get(judge)
    ?.get(value)
    ?.find(([at, result]) => at === depth && (!suits || suits(result as Result)))?.[1] as
    | Result
    | undefined;

export function remember(judge: unknown, value: unknown, depth: number, result: unknown): void {
  memo.results ??= new Map();
  const byValue = memo.results.get(judge) ?? new Map<unknown, Entry[]>();
  if (!byValue.get(value)?.push([depth, result]))
    memo.results.set(judge, byValue.set(value, [[depth, result]]));
}
