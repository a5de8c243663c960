import { changesValue, type Node } from '@plainspec/core';
import { reaching, type ScalarNode, successorsOf } from '@plainspec/core/internal';
import { mayAccept } from '@plainspec/logic';

/** May the node accept a value that Superstruct copies and walks into? */
export const mayNest = (node: Node): boolean =>
  mayAccept(node, 'object') || mayAccept(node, 'array');

/** Of a node that changes values: can it do more than fill defaults and pass on its children's changes? */
function reshapesItself(node: Node): boolean {
  switch (node.kind) {
    case 'transform':
    case 'fallback':
    case 'map':
    case 'set':
      return true;
    case 'object':
      return Boolean(node.strip || node.ignoreProto || node.dropProto);
    case 'array':
    case 'union':
    case 'intersection':
    case 'perType':
    case 'not':
    case 'conditional':
    case 'unevaluated':
    case 'ref':
    case 'refine':
    case 'pipe':
      return false;
    default:
      node satisfies ScalarNode;
      return false;
  }
}

/** Can the node do anything to a value besides filling the defaults of plain objects? */
export const reshapes: (node: Node) => boolean = /* @__PURE__ */ reaching(
  (node: Node) => changesValue(node) && reshapesItself(node),
  (node) => (changesValue(node) ? successorsOf(node) : []),
);
