import { FAIL, type Run } from '../interpret/context.js';
import { missingRun } from '../interpret/objects.js';
import { runOf } from '../interpret/run.js';
import { soleMember } from '../tree/children.js';
import type { Node } from '../tree/nodes.js';
import { Type } from '../tree/value-types.js';
import { isArrayCondition } from './arrays.js';
import { conditionOf, inside, isTooWide } from './nodes.js';
import { isObjectCondition, readCode } from './objects.js';
import {
  and,
  between,
  constant,
  createUnit,
  instantiate,
  literal,
  type Place,
  variable,
} from './unit.js';

/** Past this size, the rest of a spec is reported by the interpreter. */
const REPORT_SIZE = 300;

/** Whether a node has only the rules that the walk below knows, and no message of its own. */
const isWalkable = (node: Node): boolean =>
  Object.keys(node).every((key) =>
    /^(kind|fields|items|m..Items|members|default|annotations|definitions|strip)$/.test(key),
  );

/**
 * Finds the issues of a value that is known to be invalid. The code only walks to the parts that
 * fail, with their paths spelled out; the interpreter, given each such part, words the issues.
 */
export function generateReport(tree: Node): Run {
  const unit = createUnit();

  function report(node: Node, place: Place, path: readonly string[]): string {
    const { name } = place;
    const explain = (run: Run, at = place, to = path): string =>
      `r.path=[${to}];${constant(unit, run)}(${at.name},r,${at.level});`;
    const otherwise = `else{${explain(runOf(node))}}`;
    const walks = unit.size < REPORT_SIZE && isWalkable(node);
    const sole = walks && soleMember(node);

    if (sole && (sole.kind === 'object' || sole.kind === 'array')) {
      const hasType = (sole.kind === 'object' ? isObjectCondition : isArrayCondition)(place);
      return `if(${hasType}){${report(sole, place, path)}}${otherwise}`;
    }
    if (walks && node.kind === 'array' && node.items && node.items.kind !== 'never') {
      const { items } = node;
      const index = variable(unit);
      const each = inside(place, `${name}[${index}]`, unit, (item) =>
        report(items, item, [...path, index]),
      );
      const fits = and(
        isArrayCondition(place),
        between(`${name}.length`, node.minItems, node.maxItems),
      );
      return `if(${fits}){for(let ${index}=0;${index}<${name}.length;${index}++){${each}}}${otherwise}`;
    }
    if (
      walks &&
      node.kind === 'object' &&
      !isTooWide(node) &&
      node.fields.every(({ presence }) => /^(req|opt)/.test(presence))
    ) {
      const fields = node.fields.map(({ key, presence, node: field }) =>
        inside(place, readCode(node, name, key), unit, (item) => {
          const below = [...path, literal(key)];
          const missing = presence === 'required' ? explain(missingRun(field), item, below) : '';
          return `if(${item.name}===undefined){${missing}}else{${report(field, item, below)}}`;
        }),
      );
      return `if(${isObjectCondition(place)}){${fields.join('')}}${otherwise}`;
    }
    // A test that ends in `too_deep` is left to the interpreter too, which knows where.
    const passed = variable(unit);
    return `let ${passed};try{${passed}=${conditionOf(node, place, unit)}}catch{}if(${passed}){}${otherwise}`;
  }

  const body = report(tree, { name: 'v', level: 0, types: Type.any }, []);
  return instantiate(unit, `(v,r,d)=>{r.output=false;${body}return ${constant(unit, FAIL)}}`);
}
