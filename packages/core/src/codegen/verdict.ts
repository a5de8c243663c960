import { memo } from '../interpret/memo.js';
import { isStackOverflow, TOO_DEEP } from '../limits.js';
import { runsCode } from '../tree/effects.js';
import type { Node } from '../tree/nodes.js';
import { checkOf } from './nodes.js';
import { constant, instantiate } from './unit.js';

type Verdict = (value: unknown) => boolean;

/** The verdict as generated code, or nothing where generating code is forbidden. */
export function codegenVerdict(tree: Node, interpret: Verdict): Verdict | undefined {
  const recover = (error: unknown, value: unknown): boolean => {
    if (error === TOO_DEEP) return false;
    // Only the interpreter knows how to go on past the stack's end.
    if (isStackOverflow(error)) return interpret(value);
    throw error;
  };
  return instantiate('value', (cursor) => {
    const path = runsCode(tree) ? 'const path=[];' : '';
    const code = `const depth=0;${path}${checkOf(tree, cursor)}return true`;
    if (!cursor.unit.guarded) return code;
    const results = `${constant(cursor, memo)}.results`;
    return (
      `const outer=${results};${results}=undefined;try{${code}}` +
      `catch(error){return ${constant(cursor, recover)}(error,value)}finally{${results}=outer}`
    );
  });
}
