import {
  childrenOf,
  compileTree,
  type Definition,
  type FallbackNode,
  type Field,
  type Node,
} from '@plainspec/core';
import {
  defined,
  isSameData,
  mapChildren,
  memoize,
  reachable,
  reaching,
  successorsOf,
} from '@plainspec/core/internal';
import { mayAccept } from '@plainspec/logic';
import { annotated, union } from './build.js';
import { leavesNullishAlone } from './nullish.js';
import { withoutRepeatedCode } from './outlines.js';

function isCode(node: Node): boolean {
  if (node.kind === 'refine') return typeof node.step.check === 'function';
  if (node.kind === 'transform') return typeof node.step.transform === 'function';
  return node.kind === 'fallback' && typeof node.value === 'function';
}

const holdsCode = /* @__PURE__ */ reaching(isCode, successorsOf);

/** Whether the node surely runs none of the user's code. It may be asked while a tree is still read. */
export const isSurelyData = (node: Node): boolean =>
  ![...reachable([node], childrenOf)].some((part) => part.kind === 'ref' || isCode(part));

/** The node without its `undefined`, if `undefined` simply passes it. */
export function withoutUndefined(node: Node): Node | undefined {
  if (node.kind === 'any' || node.kind === 'undefined') return node;
  if (node.kind !== 'union' || node.exclusive) return undefined;
  const at = node.members.findIndex(({ kind }) => kind === 'undefined');
  const earlier = node.members.slice(0, at);
  if (at < 0 || !earlier.every(leavesNullishAlone)) return undefined;
  const others = node.members.filter((_, index) => index !== at);
  const rest = annotated(union(others), node.annotations);
  return defined({ ...rest, message: rest.message ?? node.message });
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

/**
 * A copy of the tree with every field simplified. That takes questions to core, which remembers its
 * answers, so it waits until every definition is complete, and changes no node.
 */
export function withSimpleFields(root: Node): Node {
  const copies = new Map<Definition, { name: string; node?: Node }>();
  function copyOfDefinition(definition: Definition): Definition {
    if (!copies.has(definition)) copies.set(definition, { name: definition.name });
    return copies.get(definition) as Definition;
  }
  const copyOf: (node: Node) => Node = memoize((original: Node): Node => {
    const node = { ...withoutRepeatedCode(original) };
    if (node.definitions) node.definitions = node.definitions.map(copyOfDefinition);
    if (node.kind === 'ref') node.definition = copyOfDefinition(node.definition);
    if (node.kind === 'object') {
      node.fields = node.fields.map((field) => ({ ...field, ...simplified(field) }));
    }
    return mapChildren(node, copyOf);
  });
  const tree = copyOf(root);
  // The loop also reaches the definitions that it adds.
  for (const [definition, copy] of copies) copy.node = copyOf(definition.node);
  return tree;
}
