import { defined } from '../values/objects.js';
import type { Node, NodeBase } from './nodes.js';

type RuleNameOf<N> = N extends Node ? Exclude<keyof N, keyof NodeBase | 'kind'> : never;

/** A rule is any property of a node but its `kind` and the extras of `NodeBase`. */
export type RuleName = RuleNameOf<Node>;

/**
 * Code that gives a node's rules their meaning lists them, as in
 * `node satisfies Handled<'minLength' | 'maxLength'>`. That line stops compiling when the node gains
 * a rule, so no engine, converter or mock can pass over one.
 */
export type Handled<Names extends RuleName> = { readonly kind: string } & {
  readonly [Name in Exclude<RuleName, Names>]?: `the rule ${Name} is not handled here`;
};

/** The rules of `Bounds`. */
export type BoundName = 'minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum';

const NOT_RULES: Readonly<Record<keyof NodeBase | 'kind', true>> = {
  kind: true,
  annotations: true,
  default: true,
  message: true,
  definitions: true,
};

/** An empty list says nothing, unless it lists all that is allowed. */
function isInForce(name: string, rule: unknown): boolean {
  if (rule === undefined || rule === false || Object.hasOwn(NOT_RULES, name)) return false;
  return !Array.isArray(rule) || rule.length > 0 || name === 'values' || name === 'members';
}

/** The names of the rules that a node states. */
export const rulesOf = (node: Node): RuleName[] =>
  Object.keys(node).filter((name) => isInForce(name, node[name as keyof Node])) as RuleName[];

/** Whether a node states no rule but these. */
export const hasOnlyRules = (node: Node, names: readonly RuleName[]): boolean =>
  rulesOf(node).every((name) => names.includes(name));

/** Whether a node carries anything beside its rules. */
export const hasExtras = (node: NodeBase): boolean =>
  !!(node.annotations || node.default || node.definitions) || node.message !== undefined;

/** Whether a node is of this kind, and has neither rules nor extras. */
export const isBare = (node: Node | undefined, kind = node?.kind): boolean =>
  !!node && node.kind === kind && !hasExtras(node) && rulesOf(node).length === 0;

/** A node with only its rules, and apart from them its extras. */
export function splitExtras(node: Node): [Node, NodeBase] {
  const { annotations, default: filler, definitions, message, ...rules } = node;
  return [rules as Node, defined({ annotations, default: filler, definitions, message })];
}
