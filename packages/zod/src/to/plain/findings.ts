import { ConversionError, childrenOf, type Loss, type Node, type Path } from '@plainspec/core';
import { allDefinitions, reachable } from '@plainspec/core/internal';
import { DIFFERENCES, type Difference } from './differences.js';
import { lossOf } from './losses.js';

/** A place where the Zod construct in a plain module differs from the spec at the edges. */
export interface ZodWarning {
  /** A short name for the difference, such as `email`. Warnings of one kind have one message. */
  readonly kind: string;
  readonly path: Path;
  readonly message: string;
}

interface Listeners {
  readonly onWarning?: (warning: ZodWarning) => void;
  readonly onLoss?: (loss: Loss) => void;
}

/** What a plain module differs in, by the node of the spec that it concerns. */
export interface Findings {
  /** Runs `map`. What it warns of concerns this node, or the one of the spec that it was made from. */
  within<T>(node: Node, map: () => T): T;
  warn(kind: Difference): void;
  /** @throws ConversionError with the losses, unless `onLoss` is given. */
  report(listeners: Listeners): void;
}

/** Each child, with the keys that lead to the value that it judges. `'*'` is any item or key. */
function placedChildren(node: Node): (readonly [Node, Path])[] {
  const children = childrenOf(node);
  switch (node.kind) {
    case 'object': {
      const inPlace = children.length - (node.dependentSchemas?.length ?? 0);
      return children.map((child, at) => [
        child,
        at < inPlace ? [node.fields[at]?.key ?? '*'] : [],
      ]);
    }
    case 'array':
    case 'map':
    case 'set': {
      const slots = (node.kind === 'array' && node.prefixItems?.length) || 0;
      return children.map((child, at) => [child, [at < slots ? at : '*']]);
    }
    case 'unevaluated':
      return children.map((child, at) => [child, at === 0 ? [] : ['*']]);
    default:
      return children.map((child) => [child, []]);
  }
}

/** Visits each place in the tree. The inside of a node that is used twice is visited once. */
function visitPlaces(root: Node, visit: (node: Node, path: Path) => void): void {
  const entered = new Set<Node>();
  function walk(node: Node, path: Path): void {
    visit(node, path);
    if (entered.has(node)) return;
    entered.add(node);
    for (const [child, keys] of placedChildren(node)) walk(child, [...path, ...keys]);
  }
  walk(root, []);
  for (const { name, node } of allDefinitions(root)) walk(node, ['$', 'defs', name]);
}

const distinct = <T>(findings: readonly T[]): T[] => [
  ...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values(),
];

export function createFindings(root: Node): Findings {
  const written = reachable([root, ...allDefinitions(root).map(({ node }) => node)], childrenOf);
  const differences = new Map<Node, Set<Difference>>();
  let current = root;
  return {
    within(node, map) {
      const outer = current;
      if (written.has(node)) current = node;
      const result = map();
      current = outer;
      return result;
    },
    warn(kind) {
      differences.set(current, (differences.get(current) ?? new Set()).add(kind));
    },
    report({ onWarning, onLoss }) {
      const losses: Loss[] = [];
      const warnings: ZodWarning[] = [];
      visitPlaces(root, (node, path) => {
        const reason = lossOf(node)?.reason;
        if (reason) losses.push({ path, reason });
        for (const kind of differences.get(node) ?? []) {
          warnings.push({ kind, path, message: DIFFERENCES[kind] });
        }
      });
      if (!onLoss && losses.length > 0) throw new ConversionError(distinct(losses));
      for (const loss of distinct(losses)) onLoss?.(loss);
      if (onWarning) for (const warning of distinct(warnings)) onWarning(warning);
    },
  };
}
