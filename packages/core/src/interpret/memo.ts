import { FAIL, type Run } from './context.js';

/**
 * The results of costly forks during one check, shared by both engines. Only a result that took more
 * than `COSTLY` forks is kept: that bounds all repeated work, and ordinary data stores nothing.
 */
export const memo: {
  forks: number;
  results: Map<unknown, Map<unknown, unknown>> | undefined;
} = { forks: 0, results: undefined };

export const COSTLY = 32;

export function remember(fork: unknown, value: unknown, result: unknown): void {
  memo.results ??= new Map();
  memo.results.set(fork, (memo.results.get(fork) ?? new Map()).set(value, result));
}

export function remembering(run: Run): Run {
  return (value, context, depth, seen) => {
    const known = memo.results?.get(run)?.get(value) as [unknown, boolean, typeof seen] | undefined;
    if (known) {
      const [result, hasOutput, evaluated] = known;
      const usable =
        result === FAIL ? !context.issues : (hasOutput || !context.output) && (evaluated || !seen);
      if (usable) {
        for (const key of evaluated ?? []) seen?.add(key);
        return result;
      }
    }
    const before = memo.forks++;
    const own = seen && new Set<string | number>();
    const result = run(value, context, depth, own);
    if (own) for (const key of own) seen?.add(key);
    if (memo.forks - before > COSTLY) remember(run, value, [result, context.output, own]);
    return result;
  };
}
