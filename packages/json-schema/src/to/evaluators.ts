import type { Node } from '@plainspec/core';

/** The nodes that judge the same value as this one: those that always do, and those that may. */
function inPlace(node: Node): [always: readonly Node[], maybe: readonly (Node | undefined)[]] {
  switch (node.kind) {
    case 'intersection':
      return [node.members, []];
    case 'perType':
      return [node.cases, []];
    case 'ref':
      return [[node.definition.node], []];
    case 'unevaluated':
    case 'refine':
    case 'transform':
    case 'pipe':
      return [[node.inner], []];
    case 'fallback':
      return [[], [node.inner]];
    case 'union':
      return [[], node.members];
    case 'conditional':
      return [[], [node.if, node.then, node.else]];
    case 'object':
      return [[], (node.dependentSchemas ?? []).map((dependency) => dependency.node)];
    case 'any':
    case 'never':
    case 'null':
    case 'undefined':
    case 'boolean':
    case 'symbol':
    case 'function':
    case 'enum':
    case 'string':
    case 'number':
    case 'bigint':
    case 'date':
    case 'array':
    case 'map':
    case 'set':
    case 'instance':
    case 'not':
      return [[], []];
  }
}

/** The nodes whose keys and items count as evaluated by these: `surely`, or for some values. */
export function evaluators(roots: readonly Node[], surely: boolean): Set<Node> {
  const nodes = new Set(roots);
  for (const node of nodes) {
    const [always, maybe] = inPlace(node);
    for (const next of surely ? always : [...always, ...maybe]) if (next) nodes.add(next);
  }
  return nodes;
}
