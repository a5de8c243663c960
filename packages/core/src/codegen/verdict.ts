import { recover } from '../interpret/execute.js';
import { memo } from '../interpret/memo.js';
import { runsCode } from '../tree/effects.js';
import type { Node } from '../tree/nodes.js';
import { checkOf } from './nodes.js';
import { type Cursor, constant, type UnitPlan } from './unit.js';

/** Only the interpreter knows how to go on past the stack's end. */
const restart = (tree: Node, cursor: Cursor): string =>
  `${constant(cursor, recover)}(error,value,${cursor.unit.linker.run(tree)})`;

/** The function `is`. `afterError` writes the verdict on `value` once the code has thrown `error`. */
export const verdictPlan = (tree: Node, afterError = restart): UnitPlan => ({
  parameters: 'value',
  write(cursor) {
    const path = runsCode(tree) ? 'const path=[];' : '';
    const code = `const depth=0;${path}${checkOf(tree, cursor)}return true`;
    if (!cursor.unit.guarded) return code;
    const results = `${constant(cursor, memo)}.results`;
    return (
      `const outer=${results};${results}=undefined;try{${code}}` +
      `catch(error){return ${afterError(tree, cursor)}}finally{${results}=outer}`
    );
  },
});
