import type { Node } from '@plainspec/core';
import { ANY, hasExtras, hasOnlyRules, NEVER } from '@plainspec/core/internal';

export const all = (members: readonly Node[]): Node =>
  members.length > 1 ? { kind: 'intersection', members } : (members[0] ?? ANY);

/** A union of the nodes, in which a union that says nothing more gives way to its members. */
export function either(nodes: readonly Node[]): Node {
  const members = nodes.flatMap((node) =>
    node.kind === 'union' && hasOnlyRules(node, ['members']) && !hasExtras(node)
      ? node.members
      : [node],
  );
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? NEVER);
}
