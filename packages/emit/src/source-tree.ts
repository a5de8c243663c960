import { ConversionError, type Node, parseSpec } from '@plainspec/core';
import { definitionsIn, withoutResiduals } from '@plainspec/core/internal';

/** In place of a root that is not written, a node that only lists the root's definitions. */
export function listingDefinitions(root: Node): Node {
  const definitions = [...new Set([...(root.definitions ?? []), ...definitionsIn(root)])];
  if (definitions.length > 0) return { kind: 'any', definitions };
  throw new ConversionError([{ path: [], reason: 'the spec has no definitions to write' }]);
}

/** The tree that a module of schemas is written from. It has no residual checks, which are code. */
export function sourceTree(spec: unknown, { definitionsOnly = false } = {}): Node {
  // This refuses a spec that is nested too deep, on which `withoutResiduals` would overflow.
  parseSpec(spec);
  const root = parseSpec(withoutResiduals(spec));
  return definitionsOnly ? listingDefinitions(root) : root;
}
