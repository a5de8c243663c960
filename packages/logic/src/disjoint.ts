import { type Node, tagOf } from '@plainspec/core';
import { isPrimitive, NO_TYPES, typeOf, typesOf } from '@plainspec/core/internal';

/**
 * Whether types and listed values alone show that no value fits two members. While a tree is still
 * being built, `findTypes` stands in for `typesOf`.
 */
export function differInTypeOrValue(
  members: readonly Node[],
  findTypes: (node: Node) => number = typesOf,
): boolean {
  let claimedTypes = NO_TYPES;
  const listed = new Set<unknown>();
  for (const member of members) {
    if (member.kind === 'enum' && member.values.every(isPrimitive)) {
      if (member.values.some((value) => listed.has(value))) return false;
      for (const value of member.values) listed.add(value);
    } else {
      const types = findTypes(member);
      if (types & claimedTypes) return false;
      claimedTypes |= types;
    }
  }
  return [...listed].every((value) => !(typeOf(value) & claimedTypes));
}

/** Whether the members require one key, and no two allow it the same value. */
function differInTag(members: readonly Node[]): boolean {
  const tag = tagOf({ kind: 'union', members });
  return !!tag && [...tag.members.values()].every((named) => named.length === 1);
}

/** Whether it is certain that no value fits two members, so that "exactly one" means "any". */
export const areDisjoint = (members: readonly Node[]): boolean =>
  differInTypeOrValue(members) || differInTag(members);
