import type { Field, IntersectionNode, Node } from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { checkOf } from './nodes.js';
import { isObjectCondition } from './objects.js';
import { block, type Cursor, freshName, literal } from './unit.js';

/** The field that must be absent, or have a listed value, for an `if` with no `else` to apply. */
function triggerOf(node: Node): Field | undefined {
  if (node.kind !== 'conditional' || node.else) return undefined;
  const tests = node.if.kind === 'perType' ? node.if.cases : [node.if];
  return tests
    .flatMap((test) => (test.kind === 'object' ? test.fields : []))
    .find((field) => field.node.kind === 'enum' && !(field.key in Object.prototype));
}

/** A list of `if`s on one field is a tagged union in all but name, so that field is read once. */
export function intersectionCheck(node: IntersectionNode, cursor: Cursor): string {
  node satisfies Handled<'members'>;
  const triggers = node.members.map(triggerOf);
  const [first, second] = triggers.filter((trigger) => !!trigger);
  if (!first || first.key !== second?.key)
    return node.members.map((member) => checkOf(member, cursor)).join('');
  const name = freshName(cursor);
  const checks = node.members.map((member, index) => {
    const trigger = triggers[index];
    if (trigger?.key !== first.key) return checkOf(member, cursor);
    return block(
      cursor,
      (skip) =>
        `if(${name}!==undefined){${checkOf(trigger.node, { ...skip, name })}}${checkOf(member, cursor)}`,
    );
  });
  const read = `${cursor.name}[${literal(first.key)}]`;
  return `const ${name}=${isObjectCondition(cursor)}?${read}:undefined;${checks.join('')}`;
}
