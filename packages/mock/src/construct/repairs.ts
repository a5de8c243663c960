import type { ConditionalNode, Node } from '@plainspec/core';
import { ANY, memoize, nameOfCheck, type RuleName } from '@plainspec/core/internal';
import type { MockMode } from '../control/options.js';
import type { Random } from '../control/random.js';
import { type Breach, breachesOf } from '../plan/breaches.js';
import { accepts, allOf, not } from '../plan/nodes.js';
import type { Plan } from '../plan/plan.js';
import { ALL_BUILDABLE, buildableAs } from '../plan/types.js';
import { complaintAbout } from './complaint.js';

export const branchesOf = memoize((node: ConditionalNode): [Node, Node] => [
  allOf(node.if, node.then ?? ANY),
  allOf(not(node.if), node.else ?? ANY),
]);

/** Rules whose breach can only be stated as their own negation. */
const IRREDUCIBLE = new Set<RuleName | undefined>([
  'format',
  'patterns',
  'multipleOf',
  'integer',
  'uniqueItems',
]);

export function isIrreducible(node: Node): boolean {
  const [only, other] = breachesOf(node);
  return !other && IRREDUCIBLE.has(only?.keyword);
}

export const otherTypeOf = memoize((node: Node): Node[] => {
  if (buildableAs(node) === ALL_BUILDABLE) return [];
  return [not({ kind: node.kind, fields: [] } as Node)];
});

/** Dropping a key looks most natural, then changing one, and adding one least. */
function oddness({ keyword, node }: Breach, value: unknown): number {
  if (keyword === 'required') return 0;
  const key = keyword === 'fields' && node.kind === 'object' ? node.fields[0]?.key : undefined;
  return key === undefined || Object.hasOwn(Object(value), key) ? 1 : 2;
}

/** The ways to meet a check that `value` failed, nearest to it first. None: only luck can. */
export function repairsOf(check: Node, value: unknown, random: Random): readonly Node[] {
  if (check.kind === 'conditional') {
    return accepts(check.if, value) ? branchesOf(check) : branchesOf(check).toReversed();
  }
  if (check.kind !== 'not') return [];
  const { inner } = check;
  if (inner.kind === 'refine' || inner.kind === 'transform' || inner.kind === 'pipe') return [];
  const breaches = breachesOf(inner);
  if (inner.kind === 'enum' || inner.kind === 'instance') return [];
  if (isIrreducible(inner)) return [];
  const ordered = random
    .shuffled(breaches)
    .sort((one, other) => oddness(one, value) - oddness(other, value));
  return [...ordered.map((breach) => breach.node), ...otherTypeOf(inner)];
}

/**
 * A conditional to take a branch of although nothing has failed it: the branch may hold the fields
 * that a full mock shows, or, where no value could be built, evaluate a key that is required.
 */
export function unsettledConditional(
  plan: Plan,
  repaired: readonly Node[],
  value: unknown,
  mode: MockMode,
): Node | undefined {
  const isOpen = (check: Node): check is ConditionalNode =>
    check.kind === 'conditional' && !repaired.includes(check);
  if (value === undefined) {
    return plan.checks.some(({ kind }) => kind === 'unevaluated')
      ? plan.checks.find(isOpen)
      : undefined;
  }
  if (mode !== 'full') return undefined;
  return plan.checks.find(
    (check) => isOpen(check) && (accepts(check.if, value) ? check.then : check.else),
  );
}

export function describeCheck(check: Node, value: unknown): () => string {
  return () => {
    if (check.kind === 'refine') {
      const { message } = check.step;
      const says = message === undefined ? '' : `, whose message is ${JSON.stringify(message)}`;
      return `no value that was tried passes the check "${nameOfCheck(check.step)}"${says}`;
    }
    if (check.kind === 'not') return 'every value that was tried is one that the spec forbids';
    if (check.kind === 'conditional') return 'neither branch of its condition can be met';
    return `no value that was tried passes (${complaintAbout(check, value)?.message})`;
  };
}
