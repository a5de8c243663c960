import type { Node, ObjectNode, UnevaluatedNode } from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { eachKey } from './keys.js';
import { checkOf, depthCheck } from './nodes.js';
import { isGivenCondition, isObjectCondition } from './objects.js';
import { patternCondition } from './scalars.js';
import { switchOnText } from './switch.js';
import { perTypeCheck } from './unions.js';
import { block, type Cursor, demand, freshName, inside } from './unit.js';

/** The nodes that judge one object are written out in one unit, so there is a limit to them. */
const MOST_NODES = 300;

/** The kinds of which only the interpreter knows what they evaluate. */
const OPAQUE_KINDS: readonly Node['kind'][] = ['refine', 'transform', 'pipe', 'fallback'];

/** Statements that go on to the next key if the node evaluates this one. */
function skipEvaluated(node: ObjectNode, key: Cursor): string {
  if (node.additionalProperties) return 'continue;';
  const named = node.fields.map((field) => [field.key, 'continue;'] as const);
  const matched = (node.patternProperties ?? []).map(
    ({ pattern }) => `if(${patternCondition(pattern, key)})continue;`,
  );
  return switchOnText(key, named) + matched.join('');
}

/**
 * Judges `inner`, with a flag for each branch that passes, and then the keys that no such branch
 * names. It gives nothing for a node that must be left to the interpreter.
 */
export function unevaluatedCheck(root: UnevaluatedNode, start: Cursor): string | undefined {
  root satisfies Handled<'inner' | 'properties' | 'items'>;
  const key = { ...start, name: freshName(start) };
  let skips = '';
  let nodes = 0;
  let isOpaque = !!root.items;

  /** Like `checkOf`. What the node evaluates counts if the condition `when` holds in the end. */
  function noting(node: Node | undefined, cursor: Cursor, when: string): string {
    if (!node) return '';
    isOpaque ||= nodes++ > MOST_NODES || OPAQUE_KINDS.includes(node.kind);
    if (isOpaque) return '';
    const tried = (branch: Node, flag: string): string =>
      `var ${flag}=0;${block(cursor, (trial) => `${noting(branch, trial, `${when}&&${flag}`)}${flag}=1`)}`;
    switch (node.kind) {
      case 'ref':
        return depthCheck(cursor) + noting(node.definition.node, cursor, when);
      case 'intersection':
        return node.members.map((member) => noting(member, cursor, when)).join('');
      case 'perType':
        return perTypeCheck(node, cursor, (one) => noting(one, cursor, when));
      case 'union': {
        const flags = node.members.map(() => freshName(cursor));
        const code = node.members.map((member, index) => tried(member, flags[index] as string));
        const matches = [0, ...flags].join('+');
        return code.join('') + demand(cursor, matches + (node.exclusive ? '===1' : '>0'));
      }
      case 'conditional': {
        const holds = freshName(cursor);
        return (
          `${tried(node.if, holds)}if(${holds}){${noting(node.then, cursor, `${when}&&${holds}`)}}` +
          `else{${noting(node.else, cursor, `${when}&&!${holds}`)}}`
        );
      }
      case 'object': {
        const { dependentSchemas = [], ...own } = node;
        isOpaque ||= !!node.ignoreProto;
        skips += `if(${when}){${skipEvaluated(node, key)}}`;
        const dependents = dependentSchemas.map((one) => {
          const given = isGivenCondition(node, cursor, one.key);
          return `if(${given}){${noting(one.node, cursor, `${when}&&${given}`)}}`;
        });
        return checkOf(own, cursor) + dependents.join('');
      }
      case 'unevaluated':
        isOpaque ||= !node.properties;
        skips += `if(${when})continue;`;
        return checkOf(node, cursor);
      default:
        return checkOf(node, cursor);
    }
  }

  const inner = noting(root.inner, start, 'true');
  if (isOpaque) return undefined;
  const rest = inside(start, { key: key.name }, (item) => checkOf(root.properties, item));
  return `${inner}if(${isObjectCondition(start)}){${eachKey({}, key.name, start, skips + rest)}}`;
}
