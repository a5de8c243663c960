import { memoize } from '../memoize.js';
import { addTo } from '../values/groups.js';
import { isObject } from '../values/objects.js';
import type { ScalarNode } from './children.js';
import type { Node, UnionNode } from './nodes.js';

/** A key whose value says which members of a union can apply. */
export interface Tag {
  readonly key: string;
  readonly members: ReadonlyMap<unknown, readonly Node[]>;
}

type Listed = ReadonlyMap<string, readonly unknown[]>;

const isTagValue = (value: unknown): boolean =>
  value === null || (typeof value !== 'object' && value !== undefined && !Number.isNaN(value));

/** All that a node takes, if that is a list of primitives. */
const valuesOf = /* @__PURE__ */ memoize((node: Node): readonly unknown[] | undefined => {
  if (node.kind === 'ref') return valuesOf(node.definition.node);
  if (node.kind === 'null') return [null];
  if (node.kind === 'enum') return node.values.every(isTagValue) ? node.values : undefined;
  if (node.kind !== 'union') return undefined;
  const lists = node.members.map(valuesOf);
  return lists.every(Boolean) ? [...new Set(lists.flat())] : undefined;
});

/** The keys that a node requires of an object, where it lists their values. Empty unless it takes objects only. */
const listedKeys = /* @__PURE__ */ memoize((node: Node): Listed => {
  switch (node.kind) {
    case 'object':
      return new Map(
        node.fields.flatMap(({ key, presence, node: field }) => {
          const values = presence !== 'optional' && !(key in Object.prototype) && valuesOf(field);
          return values ? [[key, values] as const] : [];
        }),
      );
    case 'intersection':
      return new Map(node.members.flatMap((member) => [...listedKeys(member)]));
    case 'union': {
      const all = node.members.map(listedKeys);
      const common = [...(all[0]?.keys() ?? [])].filter((key) =>
        all.every((keys) => keys.has(key)),
      );
      return new Map(
        common.map((key) => [key, [...new Set(all.flatMap((keys) => keys.get(key)))]]),
      );
    }
    case 'ref':
      return listedKeys(node.definition.node);
    case 'unevaluated':
    case 'refine':
    case 'transform':
    case 'pipe':
      return listedKeys(node.inner);
    default:
      node satisfies
        | ScalarNode
        | { kind: 'array' | 'map' | 'set' | 'perType' | 'not' | 'conditional' | 'fallback' };
      return new Map();
  }
});

/**
 * Finds the tag of a union: a key that every member requires of an object, with listed values that
 * tell at least some of them apart. Several members may share a value.
 */
export const tagOf: (union: UnionNode) => Tag | undefined = /* @__PURE__ */ memoize((union) => {
  let best: Tag | undefined;
  // The best key is the one whose largest group of members is the smallest.
  let smallest = union.members.length;
  for (const key of listedKeys(union).keys()) {
    const members = new Map<unknown, Node[]>();
    let largest = 0;
    for (const member of union.members) {
      for (const value of new Set(listedKeys(member).get(key))) {
        largest = Math.max(largest, addTo(members, value, member));
      }
    }
    if (key === union.tag) return { key, members };
    if (largest < smallest) {
      best = { key, members };
      smallest = largest;
    }
  }
  return best;
});

/** The member that a union's `mapping` names for a value, if any. */
export function mappedMember(
  { tag, mapping, members }: UnionNode,
  given: unknown,
): Node | undefined {
  if (!mapping || tag === undefined || !isObject(given)) return undefined;
  const tagValue = given[tag];
  const entry = mapping.find(({ value }) => value === tagValue);
  return entry && members[entry.member];
}

/** The node that judges a value once only these members of a union are left. */
export const narrowed = (members: readonly Node[], { exclusive }: UnionNode): Node =>
  members.length > 1 ? { kind: 'union', members, exclusive } : (members[0] as Node);
