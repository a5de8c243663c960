import { SpecError } from '../errors/spec-error.js';
import { memo } from '../interpret/memo.js';
import { isStackOverflow, TOO_DEEP } from '../limits.js';
import type { Node } from '../tree/nodes.js';
import { checkOf } from './nodes.js';
import { constant, instantiate } from './unit.js';

type Verdict = (value: unknown) => boolean;

/** Set at the first refusal, so that a page's security policy reports one violation at most. */
let forbidden = false;

/** The verdict as generated code, or nothing where generating code is forbidden. */
export function codegenVerdict(tree: Node, interpret: Verdict): Verdict | undefined {
  try {
    if (!forbidden) new Function('');
  } catch {
    forbidden = true;
  }
  if (forbidden) return undefined;
  const recover = (error: unknown, value: unknown): boolean => {
    if (error === TOO_DEEP) return false;
    // Only the interpreter knows the path to an async step, and how to go on past the stack's end.
    if (error instanceof SpecError || isStackOverflow(error)) return interpret(value);
    throw error;
  };
  return instantiate('value', (cursor) => {
    const code = `const depth=0;${checkOf(tree, cursor)}return true`;
    if (!cursor.unit.guarded) return code;
    const results = `${constant(cursor, memo)}.results`;
    return (
      `const outer=${results};${results}=undefined;try{${code}}` +
      `catch(error){return ${constant(cursor, recover)}(error,value)}finally{${results}=outer}`
    );
  });
}
