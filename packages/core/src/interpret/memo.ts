/**
 * The costly results of one check, for both engines. Branches that enter the same data would
 * otherwise repeat each other's work, level after level.
 */
export const memo: {
  work: number;
  results: Map<unknown, Map<unknown, unknown[]>> | undefined;
} = { work: 0, results: undefined };

/** Only a result that took more work than this is kept, so that ordinary data stores nothing. */
export const COSTLY = 32;

export const recall = <Result>(judge: unknown, value: unknown): Result[] | undefined =>
  memo.results?.get(judge)?.get(value) as Result[] | undefined;

export function remember(judge: unknown, value: unknown, result: unknown): void {
  memo.results ??= new Map();
  const byValue = memo.results.get(judge) ?? new Map<unknown, unknown[]>();
  if (!byValue.get(value)?.push(result)) memo.results.set(judge, byValue.set(value, [result]));
}
