import { memoize } from '../memoize.js';
import { given } from '../tree/children.js';
import { delegatesOf } from '../tree/in-place.js';
import type { Node } from '../tree/nodes.js';
import { reachable } from '../tree/reach.js';
import { ALL_TYPES, NO_TYPES, Type, typeSet, typesOf } from '../tree/value-types.js';

export const LIST_TYPES = /* @__PURE__ */ typeSet('array', 'set');
export const KEYED_TYPES = /* @__PURE__ */ typeSet('object', 'map');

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

const allReadersOf = /* @__PURE__ */ memoize((node: Node) => [...reachable([node], readersOf)]);

/** The types that a form may be read as. An object that is read is never an instance of a class. */
const typesRead = /* @__PURE__ */ memoize(
  (node: Node): number =>
    typesOf(node) &
    allReadersOf(node)
      .filter((one) => readersOf(one).length === 0)
      .reduce(
        (types, leaf) => (leaf.kind === 'instance' ? types | Type.function : types | typesOf(leaf)),
        NO_TYPES,
      ),
);

/** The types that a form may be read as where all these nodes judge it. */
export const expectedTypes = (nodes: readonly Node[]): number =>
  nodes.reduce((types, node) => types & typesRead(node), ALL_TYPES);

const hasFallback = (node: Node): boolean =>
  allReadersOf(node).some(({ kind }) => kind === 'fallback');

export const mayBeMissing = (nodes: readonly Node[]): boolean =>
  nodes.every((node) => typesRead(node) & Type.undefined || hasFallback(node));

/** `null` or `''`, if the nodes name one: a blank input is a form's only way to say it. */
export function blankOf(nodes: readonly Node[]): null | '' | undefined {
  const types = expectedTypes(nodes);
  const named = nodes
    .flatMap(allReadersOf)
    .flatMap((node) => (node.kind === 'enum' ? node.values : node.kind === 'null' ? [null] : []));
  if (named.includes(null) && types & Type.null) return null;
  // Zod's `coerce.string()` would make the word "undefined" of a missing value.
  const makesText = types === Type.string && nodes.every((node) => typesOf(node) === ALL_TYPES);
  return makesText || named.includes('') ? '' : undefined;
}

type NodeOf<Kind> = Extract<Node, { kind: Kind }>;

/** The nodes of one kind, with those that stand as a case of keywords without a `type`. */
export function ofKind<Kind extends Node['kind']>(
  nodes: readonly Node[],
  kind: Kind,
): NodeOf<Kind>[] {
  const found: NodeOf<Kind>[] = [];
  for (const node of nodes) {
    if (node.kind === kind) found.push(node as NodeOf<Kind>);
    else if (node.kind === 'perType') found.push(...ofKind(node.cases, kind));
  }
  return found;
}

/** The nodes for a key or an item: those that name it, or else those for what is unevaluated. */
export const orUnevaluated = (
  named: Node[],
  shapes: readonly Node[],
  part: 'properties' | 'items',
): Node[] =>
  named.length > 0 ? named : given(...ofKind(shapes, 'unevaluated').map((node) => node[part]));
