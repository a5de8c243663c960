import {
  childrenOf,
  compileTree,
  type FallbackNode,
  type Field,
  type Node,
  type Presence,
} from '@plainspec/core';
import { mayAccept } from '@plainspec/logic';
import { isSameData } from '../data.js';
import { annotated, compact, isInert, union } from './build.js';
import type { Reader } from './reader.js';

function holdsCode(root: Node): boolean {
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (node.kind === 'refine' && typeof node.step.check === 'function') return true;
    if (node.kind === 'transform' && typeof node.step.transform === 'function') return true;
    if (node.kind === 'fallback' && typeof node.value === 'function') return true;
    for (const child of node.kind === 'ref' ? [node.definition.node] : childrenOf(node)) {
      nodes.add(child);
    }
  }
  return false;
}

/** The node without its `undefined`, if `undefined` simply passes it. */
export function withoutUndefined(node: Node): Node | undefined {
  if (node.kind === 'any' || node.kind === 'undefined') return node;
  if (node.kind !== 'union' || node.exclusive) return undefined;
  const at = node.members.findIndex(({ kind }) => kind === 'undefined');
  const earlier = node.members.slice(0, at);
  if (at < 0 || !earlier.every((one) => isInert(one))) return undefined;
  const others = node.members.filter((_, index) => index !== at);
  const rest = annotated(union(others), node.annotations);
  return compact({ ...rest, message: rest.message ?? node.message });
}

/** The inner node with a plain default, if that gives the same output as the fallback. */
function withDefault(node: FallbackNode): Node | undefined {
  const { inner, mode, value } = node;
  if (mode === 'catch' || value === undefined || holdsCode(node)) return undefined;
  const result = compileTree(inner).safeParse(value);
  if (!result.success || (mode === 'fallback' && !isSameData(result.data, value))) return undefined;
  return { ...annotated(withoutUndefined(inner) ?? inner, node.annotations), default: { value } };
}

/** The same field as a person would write it, with `$` or `?`, where one of those means the same. */
function simplified({ presence, node }: Field): Partial<Field> {
  if (presence === 'optional') return {};
  if (!mayAccept(node, 'undefined')) return { presence: 'required' };
  if (presence !== 'checked') return {};
  const plain = node.kind === 'fallback' ? withDefault(node) : withoutUndefined(node);
  return plain ? { presence: 'optional', node: plain } : {};
}

export function fieldOf(key: string, presence: Presence, node: Node, reader: Reader): Field {
  const field = { key, presence, node };
  reader.later(() => Object.assign(field, simplified(field)));
  return field;
}
