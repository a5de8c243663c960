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

/** How the message starts in V8 and JavaScriptCore, and in SpiderMonkey. */
const OVERFLOWS = ['Maximum call stack', 'too much recursion'];

/** How V8's `SyntaxError` ends, when the stack runs out while it compiles a regular expression. */
const REGEXP_OVERFLOWS = [': Stack overflow', ': Maximum call stack size exceeded'];

/** It may be called with next to no stack left, so it must not use a regular expression itself. */
export function isStackOverflow(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { name } = error;
  const message = String(error.message);
  if (name === 'SyntaxError') return REGEXP_OVERFLOWS.some((words) => message.endsWith(words));
  return OVERFLOWS.some((words) => message.startsWith(words));
}

/** Throws an error again, unless it says that the data is too deep to be judged. */
export function rethrowUnlessTooDeep(error: unknown): false {
  if (error !== TOO_DEEP && !isStackOverflow(error)) throw error;
  return false;
}
