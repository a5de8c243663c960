import { changesValue, type Node } from '@plainspec/core';
import {
  dependenciesFirst,
  holdsMark,
  outputPlan,
  reportPlan,
  successorsOf,
  verdictPlan,
  writeUnit,
} from '@plainspec/core/internal';
import {
  coercing,
  executing,
  rethrowUnlessTooDeep,
  showingNoSecrets,
} from '@plainspec/core/runtime';
import { printValue } from '../print/value.js';
import { formatCode } from './format-code.js';
import type { ModuleLinker } from './linker.js';

/** Past this many nodes, the interpreter and a tree weigh less than the code for issues and outputs. */
const MOST_NODES = 120;

/** Code for a tree of this height needs little of the stack, whatever the data. */
const SAFE_HEIGHT = 100;

/** Of a tree with each reference written out. Both are infinite under recursion. */
interface Extent {
  readonly size: number;
  readonly height: number;
}

const ENDLESS: Extent = { size: Infinity, height: Infinity };

const extents = new WeakMap<Node, Extent>();

function extentOf(root: Node): Extent {
  const unmeasured = (node: Node): Node[] => successorsOf(node).filter((one) => !extents.has(one));
  for (const node of dependenciesFirst([root], unmeasured)) {
    // Only a cycle leaves a successor for later.
    const inner = successorsOf(node).map((one) => extents.get(one) ?? ENDLESS);
    extents.set(node, {
      size: inner.reduce((sum, { size }) => sum + size, 1),
      height: inner.reduce((most, { height }) => Math.max(most, height + 1), 1),
    });
  }
  return extents.get(root) as Extent;
}

/** The source of a tree's `is`. It needs the interpreter for deep data only if the stack can end. */
export function verdictSource(tree: Node, linker: ModuleLinker): string {
  const giveUp = (): string => `${linker.constant(rethrowUnlessTooDeep)}(error)`;
  return linker.unit(verdictPlan(tree, extentOf(tree).height > SAFE_HEIGHT ? undefined : giveUp));
}

/** The source of each property that `validator` takes beside `is`. */
export function partSources(tree: Node, linker: ModuleLinker, coerce?: true | 'form'): string[] {
  // Coercion brings the whole interpreter in any case.
  const interprets = coerce || extentOf(tree).size > MOST_NODES;
  function run(plan: typeof reportPlan): string {
    if (interprets) return linker.call(executing, linker.run(tree));
    const { code, guarded } = writeUnit(linker, plan(tree));
    return guarded ? linker.call(executing, formatCode(code)) : formatCode(code);
  }
  const ofTree = (helper: unknown, ...others: unknown[]): string =>
    linker.call(
      helper,
      [linker.trees.nameOf(tree), ...others.map((one) => printValue(one))].join(', '),
    );
  const parts = [`report: ${run(reportPlan)}`];
  if (changesValue(tree)) parts.push(`output: ${run(outputPlan)}`);
  if (holdsMark(tree)) parts.push(`show: ${ofTree(showingNoSecrets)}`);
  if (coerce) parts.push(`coerce: ${ofTree(coercing, coerce)}`);
  return parts;
}
