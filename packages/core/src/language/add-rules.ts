import type { Node } from '../tree/nodes.js';
import { type RuleName, splitExtras } from '../tree/rules.js';
import { allOf } from './combine.js';

/** Some rules for a node, by name. */
export type Rules = Partial<Record<RuleName, unknown>>;

type Bound = number | bigint;

// `Math.max` and `Math.min` refuse bigints.
const larger = (a: Bound, b: Bound): Bound => (b > a ? b : a);
const smaller = (a: Bound, b: Bound): Bound => (b < a ? b : a);

/** For each rule that can be stated twice in one node, the one rule that means both. */
const JOINS: Partial<Record<RuleName, (old: never, added: never) => unknown>> = {
  minimum: larger,
  exclusiveMinimum: larger,
  minLength: larger,
  minItems: larger,
  minContains: larger,
  minProperties: larger,
  minSize: larger,
  maximum: smaller,
  exclusiveMaximum: smaller,
  maxLength: smaller,
  maxItems: smaller,
  maxContains: smaller,
  maxProperties: smaller,
  maxSize: smaller,
  patterns: (old: unknown[], added: unknown[]) => [...old, ...added],
};

const isEmptyList = (rule: unknown): boolean => Array.isArray(rule) && rule.length === 0;

const allowsAll = (rule: unknown): boolean =>
  rule === undefined || isEmptyList(rule) || (rule as Node).kind === 'any';

/** The intersection of the node and a second one of its kind, which has these rules. */
function withRulesApart(node: Node, rules: Rules): Node {
  const [own, extras] = splitExtras(node);
  // A map or a set is no node without these.
  const second = {
    kind: node.kind,
    ...(node.kind === 'map' && { keys: node.keys }),
    ...('values' in node && { values: node.values }),
    ...rules,
  };
  return { ...allOf([own, second as Node]), ...extras };
}

/**
 * Adds rules to a node of their kind. Two bounds leave the stricter; other rules that clash each
 * get a node of their own.
 */
export function addRules(node: Node, rules: Rules): Node {
  const merged = { ...node } as Rules;
  // `items` judges only what follows the prefix, so a prefix beside it would exempt the first items.
  if (rules.prefixItems && merged.items && merged.items !== rules.items)
    return withRulesApart(node, rules);
  for (const name of Object.keys(rules) as RuleName[]) {
    const old = merged[name];
    const added = rules[name];
    const join = JOINS[name];
    if (allowsAll(old)) merged[name] = added;
    else if (join) merged[name] = join(old as never, added as never);
    else if (added !== old && !isEmptyList(added)) return withRulesApart(node, rules);
  }
  return merged as Node;
}
