import { type Check, type Node, type RefineNode, suggest } from '@plainspec/core';
import {
  memoize,
  nameOfCheck,
  reachable,
  splitExtras,
  successorsOf,
} from '@plainspec/core/internal';
import { rewriter } from '../plan/rewrite.js';
import { listKeys } from './directives.js';
import { MockError } from './error.js';
import type { Seed } from './options.js';

/** A check answers to its message too, since Zod gives most checks no name of their own. */
const namesOfCheck = (step: Check): string[] =>
  step.message === undefined ? [nameOfCheck(step)] : [nameOfCheck(step), step.message];

const checksIn = memoize((root: Node): Check[] => {
  const nodes = [...reachable([root], successorsOf)];
  return [...new Set(nodes.flatMap((node) => (node.kind === 'refine' ? [node.step] : [])))];
});

/** What singles a check out: its message, if other checks have its name. */
function ownName(step: Check, checks: readonly Check[]): string {
  const name = nameOfCheck(step);
  const isShared = checks.some((other) => other !== step && nameOfCheck(other) === name);
  return JSON.stringify(isShared ? (step.message ?? name) : name);
}

/** The option that takes a check as passing. */
export const assumption = (root: Node, step: Check): string =>
  `{ assume: [${ownName(step, checksIn(root))}] }`;

function adviceFor(name: string, checks: readonly Check[]): string {
  if (checks.length === 0) return 'The spec has no check.';
  const close = suggest(name, checks.flatMap(namesOfCheck));
  if (close !== undefined) return `Did you mean ${JSON.stringify(close)}?`;
  const names = [...new Set(checks.map((step) => ownName(step, checks)))];
  return `Its checks are ${listKeys(names, '.')}`;
}

function withoutCheck(node: RefineNode): Node {
  const [, { message: _, ...extras }] = splitExtras(node);
  const { inner } = node;
  if (Object.keys(extras).length === 0) return inner;
  return { ...inner, ...extras, annotations: { ...inner.annotations, ...extras.annotations } };
}

const treesOf = memoize((_root: Node) => new Map<string, Node>());

/** The tree without the checks that `assume` names. */
export function withoutAssumed(root: Node, names: readonly string[], seed: Seed): Node {
  const key = JSON.stringify(names);
  const known = treesOf(root).get(key);
  if (known) return known;
  const checks = checksIn(root);
  for (const name of names) {
    if (checks.some((step) => namesOfCheck(step).includes(name))) continue;
    const reason = `assume names ${JSON.stringify(name)}, a check that the spec lacks`;
    throw new MockError(reason, [], seed, adviceFor(name, checks));
  }
  const tree = rewriter(
    (node) =>
      node.kind === 'refine' && namesOfCheck(node.step).some((name) => names.includes(name)),
    (node) => withoutCheck(node as RefineNode),
  )(root);
  treesOf(root).set(key, tree);
  return tree;
}
