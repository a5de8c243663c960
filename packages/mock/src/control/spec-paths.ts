import type { Node } from '@plainspec/core';
import { ANY, regExpOf } from '@plainspec/core/internal';
import { describingNodes } from '../plan/nodes.js';

/** The `*` of a path, which no key can be mistaken for. */
export const ANY_KEY: unique symbol = Symbol('*');
export type PathStep = string | typeof ANY_KEY;

const partsOf = (nodes: readonly Node[]): Node[] =>
  nodes.flatMap((node) => [...describingNodes(node)]);

function childrenAt(node: Node, step: PathStep): (Node | undefined)[] {
  const isIndex = step === ANY_KEY || /^(0|[1-9]\d*)$/.test(step);
  if (node.kind === 'array' && isIndex) {
    const { prefixItems = [], items = ANY, maxItems = Infinity } = node;
    if (step === ANY_KEY) return [...prefixItems, items];
    return Number(step) < maxItems ? [prefixItems[Number(step)] ?? items] : [];
  }
  if (node.kind === 'map' || (node.kind === 'set' && isIndex)) return [node.values];
  if (node.kind === 'unevaluated') return [node.properties, isIndex ? node.items : undefined];
  if (node.kind !== 'object') return [];
  const named = [
    ...node.fields.filter(({ key }) => step === ANY_KEY || key === step),
    ...(node.patternProperties ?? []).filter(
      ({ pattern }) => step === ANY_KEY || regExpOf(pattern).test(step),
    ),
  ].map((entry) => entry.node);
  if (named.length > 0 && step !== ANY_KEY) return named;
  const isRequired = step !== ANY_KEY && node.required?.includes(step);
  return [...named, node.additionalProperties ?? (isRequired ? ANY : undefined)];
}

/** The nodes that may judge what lies at `step` of a value of `nodes`. None: there is no such path. */
export function follow(nodes: readonly Node[], step: PathStep): Node[] {
  const parts = partsOf(nodes);
  const found = new Set(parts.flatMap((part) => childrenAt(part, step)));
  const children = [...found].filter((child): child is Node => !!child && child.kind !== 'never');
  if (found.size > Number(found.has(undefined)) || keysOf(nodes).length > 0) return children;
  // Nothing is listed, so an `object` without rules or `any` has every key.
  const isOpen = parts.some(
    (part) => part.kind === 'any' || (part.kind === 'object' && !part.patternProperties?.length),
  );
  return isOpen ? [ANY] : [];
}

export function keysOf(nodes: readonly Node[]): string[] {
  const keys = partsOf(nodes).flatMap((part) =>
    part.kind === 'object' ? part.fields.map((field) => field.key) : [],
  );
  return [...new Set(keys)];
}

export function hasSize(nodes: readonly Node[]): boolean {
  return partsOf(nodes).some((part) =>
    part.kind === 'object'
      ? part.fields.length === 0 ||
        !!part.patternProperties?.length ||
        (part.additionalProperties?.kind ?? 'never') !== 'never'
      : part.kind === 'array' || part.kind === 'map' || part.kind === 'set',
  );
}

export function hasPath(node: Node, steps: readonly PathStep[]): boolean {
  return steps.reduce(follow, [node]).length > 0;
}
