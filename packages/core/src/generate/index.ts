import { SpecError } from '../errors/spec-error.js';
import { memo } from '../interpret/memo.js';
import { isStackOverflow, TOO_DEEP } from '../limits.js';
import type { Node } from '../tree/nodes.js';
import { functionOf, reachesFork } from './nodes.js';
import { constant, createUnit, instantiate } from './unit.js';

type Verdict = (value: unknown) => boolean;

/** Set at the first refusal, so that a page's security policy reports one violation at most. */
let forbidden = false;

/** The verdict as generated code, or nothing where generating code is forbidden. */
export function generateTest(tree: Node, interpret: Verdict): Verdict | undefined {
  try {
    if (!forbidden) new Function('');
  } catch {
    forbidden = true;
  }
  if (forbidden) return undefined;
  const unit = createUnit();
  const root = functionOf(tree, unit);
  if (!unit.guarded) return instantiate(unit, `v=>${root}(v,0)`);
  const recover = (error: unknown, value: unknown): boolean => {
    if (error === TOO_DEEP) return false;
    // Only the interpreter knows the path to an async step, and how to go on past the stack's end.
    if (error instanceof SpecError || isStackOverflow(error)) return interpret(value);
    throw error;
  };
  const attempt = `try{return ${root}(v,0)}catch(e){return ${constant(unit, recover)}(e,v)}`;
  if (!reachesFork(tree)) return instantiate(unit, `v=>{${attempt}}`);
  const results = `${constant(unit, memo)}.results`;
  return instantiate(
    unit,
    `v=>{const outer=${results};${results}=undefined;${attempt}finally{${results}=outer}}`,
  );
}
