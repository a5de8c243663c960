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

/**
 * Adds rules to a node of their kind. Two bounds leave the stricter; other rules that clash each
 * get a node of their own.
 */
export function addRules(node: Node, rules: object): Node {
  const merged: Record<string, unknown> = { ...node };
  for (const [key, rule] of Object.entries(rules) as [string, number & unknown[]][]) {
    const old = merged[key] as (number & unknown[]) | undefined;
    const vacant = old === undefined || old.length === 0 || (old as unknown as Node).kind === 'any';
    if (key === 'prefixItems' && merged.items && merged.items !== (rules as { items?: Node }).items)
      return apart(node, rules);
    if (vacant || key === 'kind') merged[key] = rule;
    else if (key === 'patterns') merged[key] = [...old, ...rule];
    else if (/^m(in|ax)|imum/.test(key))
      merged[key] = rule > old === /^min|Min/.test(key) ? rule : old;
    else if (rule.length !== 0 && rule !== old) return apart(node, rules);
  }
  return merged as unknown as Node;
}

function apart(node: Node, rules: object): Node {
  const [bare, extras] = splitExtras(node);
  const blank = {
    kind: node.kind,
    ...(node.kind === 'map' && { keys: node.keys }),
    ...('values' in node && { values: node.values }),
  };
  return { ...allOf([bare, { ...blank, ...rules } as Node]), ...extras };
}
