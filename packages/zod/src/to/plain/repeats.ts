import type { Node } from '@plainspec/core';
import {
  hasOnlyRules,
  isEqual,
  type RuleName,
  rulesOf,
  type TypeName,
  typesNamed,
  typesOf,
} from '@plainspec/core/internal';
import { both } from './merge.js';

/** Rules that mean the same whatever stands beside them. */
const SEPARATE_RULES: readonly RuleName[] = [
  'minLength',
  'maxLength',
  'patterns',
  'format',
  'integer',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'items',
  'minItems',
  'maxItems',
  'uniqueItems',
];

/** One string, number or array that means both, or the first where the second says the same. */
function joinAlike(a: Node, b: Node): Node | undefined {
  if (a.kind === 'ref' && b.kind === 'ref') return a.definition === b.definition ? a : undefined;
  if (a.kind !== b.kind || !['string', 'number', 'array'].includes(a.kind)) return undefined;
  if (!hasOnlyRules(a, SEPARATE_RULES) || !hasOnlyRules(b, SEPARATE_RULES)) return undefined;
  if (b.message !== undefined) return undefined;
  const joined: Record<string, unknown> = { ...a };
  for (const name of rulesOf(b)) {
    const [first, second] = [joined[name], Reflect.get(b, name)];
    if (first === undefined) joined[name] = second;
    else if (name === 'items') joined[name] = both(first as Node, second);
    else if (!isEqual(first, second)) return undefined;
  }
  return joined as unknown as Node;
}

/** Whether the member says only a type, which the others say too. */
function isImplied(member: Node, others: readonly Node[]): boolean {
  if (member.kind === 'any') return true;
  const isType = ['string', 'array', 'object', 'boolean'].includes(member.kind);
  if (!isType || rulesOf(member).length > 0 || member.message !== undefined) return false;
  return others.some((one) => !(typesOf(one) & ~typesNamed(member.kind as TypeName)));
}

/** The members of an intersection, with each thing that they say said once. */
export function withoutRepeats(members: readonly Node[]): Node[] {
  const kept: Node[] = [];
  for (const [index, member] of members.entries()) {
    if (isImplied(member, [...kept, ...members.slice(index + 1)])) continue;
    const joined = kept.map((one) => joinAlike(one, member));
    const at = joined.findIndex(Boolean);
    if (at < 0) kept.push(member);
    else kept[at] = joined[at] as Node;
  }
  return kept;
}
