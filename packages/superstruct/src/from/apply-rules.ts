import type { Node } from '@plainspec/core';
import { narrow } from './bounds.js';
import type { Rules } from './rules.js';

/** Puts the rules into a node of the domain that they were read for. */
export function applyRules(node: Node, { bounds, patterns }: Rules): Node {
  const counts = (min: number | undefined, max: number | undefined) =>
    narrow({ minimum: min, maximum: max }, bounds);
  if (patterns.length === 0 && Object.keys(bounds).length === 0) return node;
  switch (node.kind) {
    case 'number': {
      const all = narrow(node, bounds);
      const isClosed =
        (all.minimum ?? all.exclusiveMinimum) !== undefined &&
        (all.maximum ?? all.exclusiveMaximum) !== undefined;
      return { ...node, ...all, ...(isClosed && { allowInfinity: undefined }) };
    }
    case 'date':
      return { ...node, ...narrow(node, bounds) };
    case 'string': {
      const { minimum = 0, maximum } = bounds;
      const dependsOnUnit = minimum > 1 || (maximum ?? 0) > 0;
      const hasLengths = node.minLength !== undefined || node.maxLength !== undefined;
      if (dependsOnUnit && hasLengths && !node.lengthUnit) {
        const members = [node, applyRules({ kind: 'string' }, { bounds, patterns })];
        return { kind: 'intersection', members };
      }
      const { minimum: minLength, maximum: maxLength } = counts(node.minLength, node.maxLength);
      const all = [...(node.patterns ?? []), ...patterns];
      const lengthUnit = dependsOnUnit ? 'utf16' : node.lengthUnit;
      return { ...node, minLength, maxLength, lengthUnit, patterns: all.length ? all : undefined };
    }
    case 'array': {
      const { minimum: minItems, maximum: maxItems } = counts(node.minItems, node.maxItems);
      return { ...node, minItems, maxItems };
    }
    case 'map':
    case 'set': {
      const { minimum: minSize, maximum: maxSize } = counts(node.minSize, node.maxSize);
      return { ...node, minSize, maxSize };
    }
    default:
      return node;
  }
}
