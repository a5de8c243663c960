import type { Definition, Node } from '@plainspec/core';
import {
  ANY,
  defined,
  mapChildren,
  memoize,
  reachable,
  runsCode,
  successorsOf,
} from '@plainspec/core/internal';
import { judgeOnly, type SourceRunner, transformed } from './build.js';
import { finished } from './reader.js';

const outlines = new WeakSet<Node>();

/**
 * The last resort, for what no node can say: the source itself gives verdict and output. `outline`
 * takes at least what the source takes, and is there for mocks and exports.
 */
export function opaque(runner: SourceRunner, outline: Node = ANY): Node {
  const judge = judgeOnly(outline);
  outlines.add(judge);
  return transformed(judge, { transform: runner });
}

/** Whether the node may call a step of the user's. It may be asked while a tree is still read. */
export const mayRunCode = (root: Node): boolean =>
  [...reachable([root], (node) => finished(successorsOf(node)))].some((node) => {
    if (node.kind === 'ref') return !node.definition.node;
    if (node.kind === 'refine') return typeof node.step.check === 'function';
    return node.kind === 'transform' && typeof node.step.transform === 'function';
  });

/** A `catch` that reads Zod's own issues. The source would repeat any step of an `inner` that failed. */
export const caughtBySource = (runner: SourceRunner, inner: Node): Node =>
  mayRunCode(inner) ? opaque(runner) : { kind: 'union', members: [inner, opaque(runner)] };

const definitionsWithoutCode = new WeakMap<Definition, Definition>();

function definitionWithoutCode(definition: Definition): Definition {
  if (!definitionsWithoutCode.has(definition)) {
    const copy: { name: string; node?: Node } = { name: `${definition.name}Outline` };
    definitionsWithoutCode.set(definition, copy as Definition);
    copy.node = withoutCode(definition.node);
  }
  return definitionsWithoutCode.get(definition) as Definition;
}

/** A node that takes all that this one takes, and calls no step of the user's. */
const withoutCode: (node: Node) => Node = /* @__PURE__ */ memoize((node: Node): Node => {
  if (!runsCode(node)) return node;
  switch (node.kind) {
    case 'ref':
      return { kind: 'ref', definition: definitionWithoutCode(node.definition) };
    case 'refine':
    case 'transform':
    case 'pipe':
      return withoutCode(node.inner);
    case 'union':
      return { kind: 'union', members: node.members.map(withoutCode) };
    case 'array':
      return mapChildren(defined({ ...node, maxContains: undefined }), withoutCode);
    case 'object':
    case 'map':
    case 'set':
    case 'intersection':
    case 'fallback':
      return mapChildren(node, withoutCode);
    case 'conditional':
      return node.if === ANY && node.then ? judgeOnly(withoutCode(node.then)) : ANY;
    default:
      return ANY;
  }
});

/**
 * The node itself, unless it is an outline. That loses the user's steps, which the source behind it
 * would call a second time. Every definition must be complete.
 */
export const withoutRepeatedCode = (node: Node): Node =>
  outlines.has(node) ? withoutCode(node) : node;
