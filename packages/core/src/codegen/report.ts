import type { Run } from '../interpret/context.js';
import { missingRun } from '../interpret/objects.js';
import { runOf } from '../interpret/run.js';
import { soleMember } from '../tree/children.js';
import type { Node } from '../tree/nodes.js';
import { arrayHead, eachItem } from './arrays.js';
import { ifValid, isTooWide } from './nodes.js';
import { isObjectCondition, readCode } from './objects.js';
import { block, constant, demand, inside, instantiate, literal, type Place } from './unit.js';

/** Past this size, the rest of a spec is reported by the interpreter. */
const REPORT_SIZE = 300;

/** Whether a node has only the rules that the walk below knows, and no message of its own. */
const isWalkable = (node: Node): boolean =>
  Object.keys(node).every((key) =>
    /^(kind|fields|items|m..Items|members|default|annotations|definitions|strip)$/.test(key),
  );

const explain = (run: Run, place: Place, path: readonly string[]): string =>
  `r.path=[${path}];r.depth=${place.level};r.messages=undefined;` +
  `${constant(place, run)}(${place.name},r);if(r.issues.length>=r.room)return;`;

/** Goes on to the parts of a plain container. It exits if the container itself is at fault. */
function walk(node: Node, place: Place, path: readonly string[]): string | false {
  if (place.unit.size > REPORT_SIZE || !isWalkable(node) || isTooWide(node)) return false;
  const sole = soleMember(node);
  if (sole) return walk(sole, place, path);
  if (node.kind === 'array') {
    const { items } = node;
    return (
      !!items &&
      items.kind !== 'never' &&
      arrayHead(node, place) +
        eachItem(place, 0, (item, index) => report(items, item, [...path, index]))
    );
  }
  if (node.kind !== 'object' || !node.fields.every(({ presence }) => /^(req|opt)/.test(presence)))
    return false;
  const fields = node.fields.map(({ key, presence, node: field }) =>
    inside(place, readCode(node, place, key), (item) => {
      const below = [...path, literal(key)];
      const missing = presence === 'required' ? explain(missingRun(field), item, below) : '';
      return `if(${item.name}===undefined){${missing}}else ${report(field, item, below)}`;
    }),
  );
  return demand(place, isObjectCondition(place)) + fields.join('');
}

const report = (node: Node, place: Place, path: readonly string[]): string =>
  block(place, ({ exit }) => {
    const passing = block(place, (trial) => {
      const parts = walk(node, trial, path);
      // A test that ends in `too_deep` is left to the interpreter too, which knows where.
      return parts ? parts + exit : `try{${ifValid(node, place, exit)}}catch{}`;
    });
    return passing + explain(runOf(node), place, path);
  });

/**
 * Finds the issues of a value that is known to be invalid. The code only walks to the parts that
 * fail, with their paths spelled out; the interpreter, given each such part, words the issues.
 */
export const generateReport = (tree: Node): Run =>
  instantiate('v,r', (place) => `const d=0;${report(tree, place, [])}r.failed=true`);
