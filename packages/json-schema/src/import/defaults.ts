import { compileTree, defaultOf, type Node } from '@plainspec/core';
import { isObject } from '../keywords.js';
import type { Entry } from './definitions.js';
import { NEVER, type Writable } from './simplify.js';

/** Defaults within a default are filled too. Past these limits that is taken to have no end. */
const MAX_FILLED = 10_000;
const MAX_FILL_DEPTH = 64;

/** The nodes that shape the output of the very value that this one judges. */
function shapersOf(root: Node): Set<Node> {
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (node.kind === 'ref') nodes.add(node.definition.node);
    else if (node.kind === 'unevaluated') nodes.add(node.inner);
    else if (node.kind === 'perType') for (const one of node.cases) nodes.add(one);
    else if ('members' in node) for (const member of node.members) nodes.add(member);
  }
  return nodes;
}

/** Makes a generous count of the steps that parsing a node's default takes. */
function fillCounter(): (node: Node) => number {
  const counts = new Map<Node, number>();

  function ofDefault(node: Node, depth: number): number {
    if (!counts.has(node)) {
      const value = defaultOf(node)?.value;
      counts
        .set(node, Infinity)
        .set(node, value === undefined ? 0 : 1 + ofValue(node, value, depth));
    }
    return counts.get(node) as number;
  }

  function ofValue(root: Node, value: unknown, depth: number): number {
    if (typeof value !== 'object' || value === null) return 0;
    if (depth > MAX_FILL_DEPTH) return Infinity;
    let count = 1;
    for (const node of shapersOf(root)) {
      const parts: [Node | undefined, unknown][] = [];
      if (node.kind === 'array' && Array.isArray(value)) {
        value.forEach(
          (item, index) => void parts.push([node.prefixItems?.[index] ?? node.items, item]),
        );
      } else if (node.kind === 'object' && isObject(value)) {
        const others = [
          node.additionalProperties,
          ...(node.patternProperties ?? []).map((rule) => rule.node),
        ];
        for (const item of Object.values(value))
          for (const other of others) parts.push([other, item]);
        for (const field of node.fields) {
          if (Object.hasOwn(value, field.key)) parts.push([field.node, value[field.key]]);
          else if (field.presence === 'optional') count += ofDefault(field.node, depth + 1);
        }
      }
      for (const [part, item] of parts) {
        if (count > MAX_FILLED) return Infinity;
        if (part) count += ofValue(part, item, depth + 1);
      }
    }
    return count;
  }

  return (node) => ofDefault(node, 0);
}

/**
 * Turns each `default` annotation into a default that `parse` fills, if it is valid for its node and
 * filling it comes to an end. That can be judged only once every definition has been read.
 */
export function settleDefaults(nodes: Iterable<Writable<Node>>, entries: readonly Entry[]): void {
  // Nothing that is kept uses a faulty definition, but judging by one might never end.
  for (const entry of entries) if (entry.fault) entry.node = NEVER;
  const valid = [...nodes].filter((node) => compileTree(node).is(node.annotations?.default));
  for (const node of valid) node.default = { value: node.annotations?.default };
  const countFills = fillCounter();
  const endless = new Set(valid.filter((node) => countFills(node) > MAX_FILLED));
  for (const node of valid) {
    const { default: _, ...others } = node.annotations ?? {};
    if (endless.has(node)) node.default = undefined;
    else node.annotations = Object.keys(others).length > 0 ? others : undefined;
  }
}
