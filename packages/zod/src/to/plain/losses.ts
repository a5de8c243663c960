import { changesValue, type FallbackNode, type Node, type TransformNode } from '@plainspec/core';
import { ANY, memoize, reaching, successorsOf } from '@plainspec/core/internal';
import { globalNameOf } from '@plainspec/emit';
import { areDisjoint } from '@plainspec/logic';
import { COERCIBLE, STRING_METHODS, staysString } from '../steps.js';
import { evaluatedKeys, withListedKeys } from './evaluated.js';
import { nodeOfValue } from './restate.js';

/** A rule that a plain module leaves out, and the node that accepts more in its place. */
interface Lost {
  readonly reason: string;
  readonly instead: Node;
}

/** The kind of value that a transform converts to, if `z.coerce` does the same. */
export const coercionOf = ({ step }: TransformNode): string | undefined =>
  COERCIBLE.find((kind) => step.transform === `to-${kind}`);

function lostTransform(node: TransformNode): Lost | undefined {
  const { inner, step } = node;
  const name = typeof step.transform === 'string' ? step.transform : undefined;
  if (name === 'freeze' || coercionOf(node)) return undefined;
  if (name && Object.hasOwn(STRING_METHODS, name) && staysString(inner)) return undefined;
  const what = name ? `Zod has no transform ${name}` : 'a transform cannot be written as source';
  return { reason: `${what}, so the value stays as it is`, instead: inner };
}

function lostFallback({ inner, mode, value }: FallbackNode): Lost | undefined {
  if (typeof value !== 'function') return undefined;
  const optional: Node = { kind: 'union', members: [{ kind: 'undefined' }, inner] };
  const reason = 'a function that makes a fallback cannot be written as source';
  return { reason, instead: mode === 'catch' ? ANY : optional };
}

/** What is lost of a node's own rules, whatever the nodes inside it lose. */
const ownLossOf = /* @__PURE__ */ memoize((node: Node): Lost | undefined => {
  switch (node.kind) {
    case 'refine': {
      const { step } = node;
      const reason =
        'name' in step
          ? `the check ${step.name} cannot be written as source`
          : `Zod has no check ${step.check}`;
      return { reason, instead: node.inner };
    }
    case 'transform':
      return lostTransform(node);
    case 'fallback':
      return lostFallback(node);
    case 'instance':
      if (globalNameOf(node)) return undefined;
      return { reason: 'a class that is not global cannot be written as source', instead: ANY };
    case 'enum':
      if (node.values.every(nodeOfValue)) return undefined;
      return { reason: 'Zod has no literal for a map, a set or an instance', instead: ANY };
    case 'unevaluated': {
      const { items, ...rest } = node;
      if (items && items.kind !== 'any') {
        return { reason: 'Zod has no unevaluatedItems', instead: rest };
      }
      if (!node.properties || node.properties.kind === 'any') return undefined;
      if (evaluatedKeys(node.inner).isCertain) return undefined;
      const reason = 'unevaluatedProperties passes over the keys that only some values evaluate';
      return { reason, instead: withListedKeys(node) };
    }
    default:
      return undefined;
  }
});

const isWidened: (node: Node) => boolean = /* @__PURE__ */ reaching(
  (node: Node) => !!ownLossOf(node),
  successorsOf,
);

/** A part that accepts more would make these rules accept less, so they go too. */
function lossAround(node: Node): Lost | undefined {
  const lost = (rule: string, instead: Node) => ({
    reason: `${rule} depends on a rule that is left out`,
    instead,
  });
  switch (node.kind) {
    case 'not':
      return isWidened(node.inner) ? lost('not', ANY) : undefined;
    case 'conditional': {
      const { then, else: otherwise } = node;
      const either: Node = then && otherwise ? { kind: 'union', members: [then, otherwise] } : ANY;
      // Under a condition, neither branch shapes the output.
      const judge: Node = { kind: 'conditional', if: ANY, then: either };
      return isWidened(node.if) ? lost('if', either === ANY ? ANY : judge) : undefined;
    }
    case 'union': {
      const counts = node.exclusive && node.members.some(isWidened) && !areDisjoint(node.members);
      return counts ? lost('the "exactly one" of oneOf', { ...node, exclusive: false }) : undefined;
    }
    case 'array': {
      const { maxContains, ...rest } = node;
      const counts = maxContains !== undefined && node.contains && isWidened(node.contains);
      return counts ? lost('maxContains', rest) : undefined;
    }
    case 'pipe':
    case 'transform': {
      const { inner } = node;
      const mayGetAnother = isWidened(inner) && (changesValue(inner) || node.kind === 'transform');
      return mayGetAnother ? lost('a later step', inner) : undefined;
    }
    default:
      return undefined;
  }
}

/** What a plain module leaves out of this node, if anything. */
export const lossOf: (node: Node) => Lost | undefined = /* @__PURE__ */ memoize(
  (node: Node) => ownLossOf(node) ?? lossAround(node),
);
