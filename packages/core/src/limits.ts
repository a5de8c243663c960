/** How deep a spec, a type string or a value in a spec may nest. */
export const MAX_SPEC_DEPTH = 256;

/** How many nodes in a row, through references, may judge the same value. */
export const MAX_CHAIN_LENGTH = 1000;

/** How deep data may nest under a recursive spec. */
export const MAX_DATA_DEPTH = 1000;

export const DEFAULT_MAX_ISSUES = 100;

/** Thrown past `MAX_DATA_DEPTH`, so that no union or `not` can absorb it. Never leaves core. */
export const TOO_DEEP = Symbol();

export function refuseDepth(value: unknown, depth: number): void {
  if (depth >= MAX_DATA_DEPTH && typeof value === 'object' && value) throw TOO_DEEP;
}

export const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message);
