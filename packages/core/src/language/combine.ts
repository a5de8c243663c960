import { ANY, NEVER, NULL } from '../tree/constants.js';
import type { Node } from '../tree/nodes.js';
import { hasExtras, splitExtras } from '../tree/rules.js';

export const allOf = (members: readonly Node[]): Node =>
  members.length > 1 ? { kind: 'intersection', members } : (members[0] ?? ANY);

/** A union, with neighbouring literals joined into one enum. */
export function anyOf(given: readonly Node[]): Node {
  const members: Node[] = [];
  let values: unknown[] | undefined;
  for (const member of given) {
    if (member.kind !== 'enum' || hasExtras(member)) {
      values = undefined;
      members.push(member);
      continue;
    }
    if (!values) {
      values = [];
      members.push({ kind: 'enum', values });
    }
    for (const value of member.values) values.push(value);
  }
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? NEVER);
}

/** What a key with no suffix means. What the node carries describes the field, so it moves outside. */
export function orNull(node: Node): Node {
  const takesNull = (member: Node): boolean => member.kind === 'null' || member.kind === 'any';
  if (takesNull(node) || (node.kind === 'union' && !node.exclusive && node.members.some(takesNull)))
    return node;
  if (!hasExtras(node)) return { kind: 'union', members: [node, NULL] };
  const [rules, extras] = splitExtras(node);
  return { kind: 'union', members: [rules, NULL], ...extras };
}
