/**
 * Equal terms are one object because their parts are, and that cannot start inside a cycle. So
 * recursive definitions are compared as graphs, and the first of each kind stands for the others.
 */
import type { Definition, Node } from '@plainspec/core';
import {
  ANY,
  isPlainObject,
  mapChildren,
  memoize,
  reaching,
  splitExtras,
  successorsOf,
} from '@plainspec/core/internal';
import type { Identities } from './identities.js';
import type { Terms } from './terms.js';

/** Text that is the same only for values that could stand for each other. */
export function dataKey(terms: Terms, value: unknown): string {
  const keyOf = (part: unknown): string => dataKey(terms, part);
  if (Array.isArray(value)) return `[${value.map(keyOf)}]`;
  if (isPlainObject(value)) return `{${Object.entries(value).map(keyOf)}}`;
  if (value instanceof Date) return `Date(${+value})`;
  if (value instanceof Map) return `Map${keyOf([...value])}`;
  if (value instanceof Set) return `Set${keyOf([...value])}`;
  return Object.is(value, -0) ? '-0' : `${terms.idOf(value)}`;
}

/** The node behind references. One with a default is more than its target. */
export function resolved(start: Node): Node {
  let node = start;
  while (node.kind === 'ref' && !node.default) node = node.definition.node;
  return node;
}

/** Makes a function that gives one definition for all that have the same verdicts and outputs. */
export function createSameness(
  terms: Terms,
  identities: Identities,
): (definition: Definition) => Definition {
  const code = (held: unknown): unknown =>
    typeof held === 'function' ? `code ${identities.idOf(held)}` : [held];

  function ownRules(node: Node): object {
    const [rules] = splitExtras(mapChildren(node, () => ANY));
    if (rules.kind === 'ref') return { kind: 'ref' };
    if (rules.kind === 'instance') return { ...rules, of: code(rules.of) };
    if (rules.kind === 'fallback') return { ...rules, value: code(rules.value) };
    if (rules.kind !== 'refine' && rules.kind !== 'transform') return rules;
    const { step } = rules;
    const held = 'check' in step ? step.check : step.transform;
    return {
      kind: rules.kind,
      code: code(held),
      args: 'args' in step && step.args,
      residual: 'residual' in step && step.residual,
    };
  }

  /** All that a node says, apart from what its children do. */
  const labelOf = memoize((node: Node): number => {
    const rules = Object.entries(ownRules(node)).sort(([a], [b]) => (a < b ? -1 : 1));
    return terms.idOf(dataKey(terms, [rules, node.default]));
  });

  const pairOf = memoize((left: Node) => memoize((right: Node) => ({ left, right })));
  const differ = reaching<{ left: Node; right: Node }>(
    ({ left, right }) => labelOf(left) !== labelOf(right),
    ({ left, right }) => {
      if (left === right || labelOf(left) !== labelOf(right)) return [];
      const others = successorsOf(right);
      return successorsOf(left).map((child, index) =>
        pairOf(resolved(child))(resolved(others[index] as Node)),
      );
    },
  );

  const known = new Map<string, Definition[]>();
  return memoize((definition: Definition): Definition => {
    const node = resolved(definition.node);
    const outline = `${[node, ...successorsOf(node).map(resolved)].map(labelOf)}`;
    const alike = known.get(outline) ?? [];
    const same = alike.find((other) => !differ(pairOf(resolved(other.node))(node)));
    if (!same) known.set(outline, [...alike, definition]);
    return same ?? definition;
  });
}
