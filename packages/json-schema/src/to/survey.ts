import { childrenOf, type Definition, type Node } from '@plainspec/core';
import { allDefinitions, reachable, sameValueNodes } from '@plainspec/core/internal';
import { possibleEvaluators } from './unevaluated.js';
import type { Target } from './writer.js';

/** A repeated part of more nodes than this is written once and referred to. */
const MAX_REPEATED_SIZE = 10;

/** What must be known of the whole tree before any part of it is written. */
export interface Survey {
  /** The nodes that each node stands in, or that refer to it. */
  readonly users: ReadonlyMap<Node, readonly Node[]>;
  /** The nodes that are written once, as definitions, though the spec gives them no name. */
  readonly hoisted: ReadonlySet<Node>;
  /** Every definition that is used or declared. */
  readonly definitions: readonly Definition[];
  /** The nodes that an `unevaluated*` keyword will ask what they have evaluated. */
  readonly tracked: ReadonlySet<Node>;
  /** The strings whose form a pattern or a built-in check judges, in place of a checked format. */
  readonly ownFormats: ReadonlySet<Node>;
}

export function survey(root: Node, target: Target): Survey {
  const users = new Map<Node, Node[]>([[root, []]]);
  const uses = new Map<Node, number>();
  const asking: Node[] = [];
  const reach = (node: Node, ...by: Node[]): void => {
    if (users.has(node)) users.get(node)?.push(...by);
    else users.set(node, by);
  };
  for (const node of users.keys()) {
    if (node.kind === 'unevaluated' && target === 'draft-2020-12') asking.push(node);
    for (const definition of node.definitions ?? []) reach(definition.node);
    if (node.kind === 'ref') reach(node.definition.node, node);
    // OpenAPI has no `if`, so a condition is written twice: as it is, and negated.
    const repeated = node.kind === 'conditional' && target === 'openapi-3.0' ? [node.if] : [];
    for (const child of [...childrenOf(node), ...repeated]) {
      reach(child, node);
      uses.set(child, (uses.get(child) ?? 0) + 1);
    }
  }
  const cases = new Set<Node>(
    [...users.keys()].flatMap((node) => (node.kind === 'perType' ? node.cases : [])),
  );
  const hoisted = [...uses].filter(
    ([node, count]) => count > 1 && !cases.has(node) && isLarge(node),
  );
  return {
    users,
    hoisted: new Set(hoisted.map(([node]) => node)),
    definitions: allDefinitions(root),
    tracked: possibleEvaluators(asking),
    ownFormats: ownFormatsIn([...users.keys()]),
  };
}

function ownFormatsIn(nodes: readonly Node[]): Set<Node> {
  const builtins = nodes.filter(
    (node) => node.kind === 'refine' && typeof node.step.check === 'string',
  );
  const checked = sameValueNodes(builtins, ['all']);
  return new Set(
    nodes.filter(
      (node) =>
        node.kind === 'string' && !node.format && (node.patterns?.length || checked.has(node)),
    ),
  );
}

function isLarge(root: Node): boolean {
  if (root.kind === 'object' && root.fields.length > 1) return true;
  const nodes = [root];
  for (const node of nodes) {
    nodes.push(...childrenOf(node).slice(0, MAX_REPEATED_SIZE));
    if (nodes.length > MAX_REPEATED_SIZE) return true;
  }
  return false;
}

/** These nodes and all that depend on them. */
export const withUsers = (nodes: Iterable<Node>, { users }: Survey): Set<Node> =>
  reachable(nodes, (node) => users.get(node) ?? []);
