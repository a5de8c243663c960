import { memoize } from '../memoize.js';
import { soleMember } from './children.js';
import { sameValueNodes } from './in-place.js';
import type { Node } from './nodes.js';
import { reachable } from './reach.js';

type Default = Node['default'];

/** A node's own default, or one behind references, steps or `| null`. */
export function statedDefault(node: Node): Default {
  if (node.default) return node.default;
  if (node.kind === 'ref') return statedDefault(node.definition.node);
  if ('step' in node || node.kind === 'pipe') return statedDefault(node.inner);
  const sole = soleMember(node);
  return sole && statedDefault(sole);
}

/** The nodes of the fields that may be filled while a node's own default is parsed. */
const filledWithin = /* @__PURE__ */ memoize((root: Node): Node[] => {
  const filled: Node[] = [];
  const visit = (start: Node | undefined, value: unknown): void => {
    if (!start || typeof value !== 'object' || !value) return;
    for (const node of sameValueNodes([start])) {
      if (node.kind !== 'object' && node.kind !== 'array') continue;
      for (const [key, item] of Object.entries(value)) {
        if (node.kind === 'array') visit(node.prefixItems?.[Number(key)] ?? node.items, item);
        else {
          visit(
            node.fields.find((field) => field.key === key)?.node ?? node.additionalProperties,
            item,
          );
          for (const entry of node.patternProperties ?? []) visit(entry.node, item);
        }
      }
      if (node.kind === 'array' || Array.isArray(value)) continue;
      for (const { key, presence, node: field } of node.fields) {
        if (presence === 'optional' && !Object.hasOwn(value, key)) filled.push(field);
      }
    }
  };
  visit(root, statedDefault(root)?.value);
  return filled;
});

/**
 * The default that an optional field of this node is filled with: its own, or one behind references,
 * steps or `| null`. One that would have to be filled inside itself, without end, is never filled.
 */
export const defaultOf: (node: Node) => Default = /* @__PURE__ */ memoize((node: Node) => {
  const filler = statedDefault(node);
  if (typeof filler?.value !== 'object') return filler;
  return reachable(filledWithin(node), filledWithin).has(node) ? undefined : filler;
});
