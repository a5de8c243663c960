import { memoize } from '../memoize.js';
import { given } from '../tree/children.js';
import { delegatesOf } from '../tree/in-place.js';
import type { Node } from '../tree/nodes.js';
import { reachable } from '../tree/reach.js';
import { ALL_TYPES, NO_TYPES, Type, typesOf } from '../tree/value-types.js';

export const LIST_TYPES = Type.array | Type.set;
export const KEYED_TYPES = Type.object | Type.map;

/**
 * The nodes that say what a node expects of a form. Zod's `coerce` is imported as a pipe from a
 * built-in conversion of anything, so there the second half says it.
 */
export function readersOf(node: Node): readonly Node[] {
  if (node.kind !== 'pipe') return delegatesOf(node);
  const { inner, next } = node;
  const isBuiltin = inner.kind === 'transform' && typeof inner.step.transform === 'string';
  return [(isBuiltin ? inner.inner : inner).kind === 'any' ? next : inner];
}

const leavesOf = /* @__PURE__ */ memoize((node: Node): Node[] =>
  [...reachable([node], readersOf)].filter((one) => readersOf(one).length === 0),
);

/** The types that a form may be read as. An object that is read is never an instance of a class. */
const typesRead = /* @__PURE__ */ memoize(
  (node: Node): number =>
    typesOf(node) &
    leavesOf(node).reduce(
      (types, leaf) => (leaf.kind === 'instance' ? types | Type.function : types | typesOf(leaf)),
      NO_TYPES,
    ),
);

/** The types that a form may be read as where all these nodes judge it. */
export const expectedTypes = (nodes: readonly Node[]): number =>
  nodes.reduce((types, node) => types & typesRead(node), ALL_TYPES);

export const takesUndefined = (nodes: readonly Node[]): boolean =>
  nodes.every((node) => typesOf(node) & Type.undefined);

/** `null` or `''`, if the nodes name one: a blank input is a form's only way to say it. */
export function blankOf(nodes: readonly Node[]): null | '' | undefined {
  const named = nodes
    .flatMap(leavesOf)
    .flatMap((leaf) => (leaf.kind === 'enum' ? leaf.values : leaf.kind === 'null' ? [null] : []));
  if (named.includes(null) && expectedTypes(nodes) & Type.null) return null;
  return named.includes('') ? '' : undefined;
}

/** The nodes of one kind, with those that stand as a case of keywords without a `type`. */
export const ofKind = <Kind extends Node['kind']>(nodes: readonly Node[], kind: Kind) =>
  nodes
    .flatMap((node): readonly Node[] => (node.kind === 'perType' ? node.cases : [node]))
    .filter((node): node is Extract<Node, { kind: Kind }> => node.kind === kind);

/** The nodes for a key or an item: those that name it, or else those for what is unevaluated. */
export const orUnevaluated = (
  named: Node[],
  shapes: readonly Node[],
  part: 'properties' | 'items',
): Node[] =>
  named.length > 0 ? named : given(...ofKind(shapes, 'unevaluated').map((node) => node[part]));
