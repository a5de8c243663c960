import { childrenOf, type Node, type ObjectNode } from '@plainspec/core';
import {
  hasOnlyRules,
  inPlaceOf,
  isPrimitive,
  judgesOfKey,
  sameValueNodes,
} from '@plainspec/core/internal';
import { changesValue } from '../changes.js';
import {
  hasJsonForm,
  judgesOfItem,
  listedForms,
  reachesJsonForm,
  readDateTime,
} from './json-forms.js';

// An exported schema judges a date's text, and the spec judges the `Date` that is read from it. Where
// a second rule sees the same value and treats the two differently, no reading can please both.

type Pair = readonly [Node, Node];

/** Stands for any key that no field names. */
const OTHER_KEY = Symbol('other key');

const pairsOf = (left: readonly Node[], right: readonly Node[]): Pair[] =>
  left.filter(reachesJsonForm).flatMap((a) => right.map((b): Pair => [a, b]));

/** Both ways round, each pair of these nodes that may have a date to read. */
const pairsAmong = (nodes: readonly Node[]): Pair[] =>
  pairsOf(nodes, nodes).filter(([a, b]) => a !== b);

const patternNodes = (node: ObjectNode): Node[] =>
  (node.patternProperties ?? []).map((entry) => entry.node);

function judgesOfProperty(node: Node, key: string | typeof OTHER_KEY): Node[] {
  if (node.kind === 'unevaluated') return node.properties ? [node.properties] : [];
  if (node.kind !== 'object') return [];
  if (key !== OTHER_KEY) return judgesOfKey(node, key);
  return [...patternNodes(node), ...(node.additionalProperties ? [node.additionalProperties] : [])];
}

function judgesOfIndex(node: Node, index: number): Node[] {
  if (node.kind === 'unevaluated') return node.items ? [node.items] : [];
  if (node.kind !== 'array') return [];
  return [...judgesOfItem(node, index), ...(node.contains ? [node.contains] : [])];
}

const keysOf = (node: Node): string[] =>
  node.kind === 'object' ? node.fields.map(({ key }) => key) : [];

const prefixLength = (node: Node): number =>
  node.kind === 'array' ? (node.prefixItems?.length ?? 0) : 0;

/** The nodes of `a` and of `b` that can meet on one part of a value. */
function pairsOfParts(a: Node, b: Node): Pair[] {
  const keys = [...new Set([...keysOf(a), ...keysOf(b)]), OTHER_KEY] as const;
  const indexes = Array.from(
    { length: Math.max(prefixLength(a), prefixLength(b)) + 1 },
    (_, index) => index,
  );
  return [
    ...keys.flatMap((key) => pairsOf(judgesOfProperty(a, key), judgesOfProperty(b, key))),
    ...indexes.flatMap((index) => pairsOf(judgesOfIndex(a, index), judgesOfIndex(b, index))),
  ];
}

/** Whether the node's verdict on a `Date` can differ from that on its text. A `Date` is an object. */
function tellsDateFromText(node: Node): boolean {
  if (node.kind !== 'enum') return node.kind === 'string' || node.kind === 'object';
  return node.values.some((value) => typeof value === 'string' && readDateTime(value));
}

/** Whether the node is sure to take every value of this kind. */
function takesEvery(node: Node, kind: 'string' | 'date'): boolean {
  const takes = (part: Node | undefined): boolean => !part || takesEvery(part, kind);
  switch (node.kind) {
    case 'union':
      return !node.exclusive && node.members.some(takes);
    case 'intersection':
    case 'ref':
      return inPlaceOf(node).every(takes);
    case 'conditional':
      return takes(node.then) && takes(node.else);
    default:
      return node.kind === 'any' || (node.kind === kind && hasOnlyRules(node, []));
  }
}

/** Whether `other` compares a whole container, in which `node` reads a date. */
function comparesWhole(node: Node, other: Node): boolean {
  if (other.kind === 'array') return node.kind === 'array' && !!other.uniqueItems;
  if (other.kind !== 'enum' || hasJsonForm(other)) return false;
  return (node.kind === 'array' || node.kind === 'object') && !other.values.every(isPrimitive);
}

/** Whether the first node of some pair reads a date that the second would judge differently as text. */
function clash(given: readonly Pair[]): boolean {
  const pairs = [...given];
  const seen = new Map<Node, Set<Node>>();
  for (const [a, b] of pairs) {
    const partners = seen.get(a) ?? new Set<Node>();
    if (a === b || partners.has(b)) continue;
    seen.set(a, partners.add(b));
    const [readers, others] = [[...sameValueNodes([a])], [...sameValueNodes([b])]];
    const mustRead = readers.some(hasJsonForm) && !takesEvery(a, 'string');
    if (mustRead && others.some(tellsDateFromText) && !takesEvery(b, 'date')) return true;
    for (const [reader, other] of pairsOf(readers, others)) {
      if (comparesWhole(reader, other)) return true;
      if (other.kind === 'array' && listedForms(reader).some(({ value }) => Array.isArray(value)))
        return true;
      for (const pair of pairsOfParts(reader, other)) pairs.push(pair);
    }
  }
  return false;
}

/** The pairs of nodes that this node sets to judge one value. */
function pairsIn(node: Node): Pair[] {
  switch (node.kind) {
    case 'intersection':
      return pairsAmong(node.members);
    case 'pipe':
      return changesValue(node.inner) ? [] : pairsAmong([node.inner, node.next]);
    case 'conditional':
      return pairsOf(childrenOf(node), [node.if]);
    case 'array':
      return Array.from({ length: prefixLength(node) + 1 }, (_, index) =>
        pairsAmong(judgesOfIndex(node, index)),
      ).flat();
    case 'object': {
      const { dependentSchemas = [], ...own } = node;
      return [
        ...pairsAmong([own, ...dependentSchemas.map((entry) => entry.node)]),
        ...pairsAmong(patternNodes(node)),
        ...node.fields.flatMap(({ key }) => pairsAmong(judgesOfKey(node, key))),
      ];
    }
    default:
      return [];
  }
}

/** Why JSON that fits this node's schema may still fail the node once its dates are read, if it may. */
export function unreadableAt(node: Node): string | undefined {
  if (!reachesJsonForm(node)) return undefined;
  if (node.kind === 'object' && node.propertyNames && reachesJsonForm(node.propertyNames)) {
    return 'a key cannot be a date';
  }
  if (node.kind === 'array' && node.uniqueItems)
    return 'uniqueItems cannot see that two texts can be one date';
  return clash(pairsIn(node))
    ? 'another rule for the same value tells a date from its text'
    : undefined;
}
