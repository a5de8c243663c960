import type { Run } from '../interpret/context.js';
import { missingRun } from '../interpret/objects.js';
import { runOf } from '../interpret/run.js';
import { soleMember } from '../tree/children.js';
import type { ArrayNode, Node, ObjectNode } from '../tree/nodes.js';
import { hasOnlyRules } from '../tree/rules.js';
import { arrayHead, eachItem } from './arrays.js';
import { ifValid, isTooWide } from './nodes.js';
import { isObjectCondition, readCode } from './objects.js';
import { block, type Cursor, constant, demand, inside, literal, type UnitPlan } from './unit.js';

/** Past this size, the rest of a spec is reported by the interpreter. */
const REPORT_SIZE = 300;

/** Has the interpreter record the issues of the value, and returns if no more are wanted. */
const interpretedReport = (run: Run, cursor: Cursor): string =>
  `context.path=[${cursor.keys}];context.depth=${cursor.keys.length};context.messages=undefined;` +
  `${constant(cursor, run)}(${cursor.name},context);` +
  'if(context.issues.length>=context.issueLimit)return;';

function itemReports(node: ArrayNode, cursor: Cursor): string | undefined {
  const { items } = node;
  if (!items || items.kind === 'never') return undefined;
  if (!hasOnlyRules(node, ['items', 'minItems', 'maxItems'])) return undefined;
  return arrayHead(node, cursor) + eachItem(cursor, 0, (item) => reportOf(items, item));
}

function fieldReports(node: ObjectNode, cursor: Cursor): string | undefined {
  const areOrdinary = node.fields.every(
    ({ presence }) => presence === 'required' || presence === 'optional',
  );
  if (!areOrdinary || !hasOnlyRules(node, ['fields', 'strip'])) return undefined;
  const reports = node.fields.map(({ key, presence, node: field }) =>
    inside(cursor, { key: literal(key), read: readCode(node, cursor, key) }, (item) => {
      const missing = presence === 'required' ? interpretedReport(missingRun(field), item) : '';
      return `if(${item.name}===undefined){${missing}}else ${reportOf(field, item)}`;
    }),
  );
  return demand(cursor, isObjectCondition(cursor)) + reports.join('');
}

/**
 * Reports on each part of an array or an object that has no other rules. The code exits if the
 * container itself is at fault. Gives nothing for any other node.
 */
function partReports(node: Node, cursor: Cursor): string | undefined {
  if (cursor.unit.size > REPORT_SIZE || node.message !== undefined || isTooWide(node))
    return undefined;
  if (node.kind === 'array') return itemReports(node, cursor);
  if (node.kind === 'object') return fieldReports(node, cursor);
  const sole = hasOnlyRules(node, ['members']) ? soleMember(node) : undefined;
  return sole && partReports(sole, cursor);
}

/** Reports on the value's parts, or passes over it if it is valid, or else leaves it to the interpreter. */
function reportOf(node: Node, cursor: Cursor): string {
  return block(cursor, ({ exit: done }) => {
    const shortcut = block(cursor, (trial) => {
      const parts = partReports(node, trial);
      if (parts !== undefined) return parts + done;
      // A test that throws `TOO_DEEP` is left to the interpreter too, which knows the path.
      return `try{${ifValid(node, cursor, done)}}catch{}`;
    });
    return shortcut + interpretedReport(runOf(node), cursor);
  });
}

/**
 * Finds the issues of a value that is known to be invalid. The code only walks to the parts that
 * fail, with their paths spelled out; the interpreter, given each such part, words the issues.
 */
export const reportPlan = (tree: Node): UnitPlan => ({
  parameters: 'value,context',
  write: (cursor) => `const depth=0;${reportOf(tree, cursor)}context.failed=true`,
});
