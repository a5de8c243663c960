import type { Node, UnevaluatedNode } from '@plainspec/core';
import { defined, type Handled, sameValueNodes } from '@plainspec/core/internal';
import { allOf, beside, isEverything, isNothing, orBoolean } from './combine.js';
import { writePattern } from './scalars.js';
import { EACH, type Schema, type Writer } from './writer.js';

/** What some nodes evaluate, between them. `items` is `Infinity` for all of them. */
interface Coverage {
  readonly keys: Set<string>;
  readonly patterns: Map<string, { source: string; flags: string }>;
  everyKey: boolean;
  items: number;
  contains: boolean;
  /** Whether the value itself, and not only its parts, may be replaced. */
  replaces: boolean;
}

/** The nodes whose keys and items count as evaluated by these, whatever the value. */
const sureEvaluators = (roots: readonly Node[]): Set<Node> =>
  sameValueNodes(roots, ['all', 'byType']);

/** The nodes whose keys and items count as evaluated by these, for some value. */
export const possibleEvaluators = (roots: readonly Node[]): Set<Node> =>
  sameValueNodes(roots, ['all', 'byType', 'some', 'conditional']);

function coverageOf(evaluators: Iterable<Node>): Coverage {
  const found: Coverage = {
    keys: new Set(),
    patterns: new Map(),
    everyKey: false,
    items: 0,
    contains: false,
    replaces: false,
  };
  for (const node of evaluators) {
    found.replaces ||=
      node.kind === 'transform' || node.kind === 'pipe' || node.kind === 'fallback';
    if (node.kind === 'object') {
      for (const { key } of node.fields) found.keys.add(key);
      for (const { pattern } of node.patternProperties ?? []) {
        found.patterns.set(`${pattern.flags}/${pattern.source}`, pattern);
      }
      found.everyKey ||= !!node.additionalProperties;
    } else if (node.kind === 'array') {
      found.items = Math.max(found.items, node.items ? Infinity : (node.prefixItems?.length ?? 0));
      found.contains ||= !!node.contains;
    } else if (node.kind === 'unevaluated') {
      found.everyKey ||= !!node.properties;
      if (node.items) found.items = Infinity;
    }
  }
  return found;
}

const eachOpen = (names: Iterable<string | undefined>): Schema | undefined => {
  const entries = Array.from(names, (name) => [name, {}]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
};

function restOfKeys(rule: Schema, sure: Coverage, most: Coverage, writer: Writer): Schema {
  if (sure.everyKey || isEverything(rule)) return {};
  const isFixed = most.keys.size === sure.keys.size && most.patterns.size === sure.patterns.size;
  if (!isFixed || most.everyKey) {
    writer.lose('unevaluatedProperties cannot be stated here, since the known keys vary');
  }
  const patterns = Array.from(most.patterns.values(), (pattern) =>
    writer.target === 'openapi-3.0' ? undefined : writePattern(pattern, writer),
  );
  if (patterns.length > 0 && writer.target === 'openapi-3.0') {
    writer.lose('OpenAPI 3.0 has no patternProperties');
  }
  if (most.everyKey || patterns.includes(undefined)) return {};
  return defined({
    properties: eachOpen(most.keys),
    patternProperties: eachOpen(patterns),
    additionalProperties: orBoolean(rule),
  });
}

function restOfItems(rule: Schema, sure: Coverage, most: Coverage, writer: Writer): Schema {
  if (sure.items === Infinity || isEverything(rule)) return {};
  const needsTuple = most.items > 0 && !isNothing(rule);
  const isOutOfReach = most.contains || (needsTuple && writer.target === 'openapi-3.0');
  if (most.items !== sure.items || isOutOfReach) {
    writer.lose('unevaluatedItems cannot be stated here');
  }
  if (most.items === Infinity || isOutOfReach) return {};
  if (isNothing(rule)) return { maxItems: most.items };
  if (!needsTuple) return { items: rule };
  const prefix = Array.from({ length: most.items }, () => ({}));
  return writer.target === 'draft-07'
    ? { items: prefix, additionalItems: rule }
    : { prefixItems: prefix, items: rule };
}

export function writeUnevaluated(node: UnevaluatedNode, writer: Writer, typed: Schema): Schema {
  node satisfies Handled<'inner' | 'properties' | 'items'>;
  const { target } = writer;
  const inner = writer.write(node.inner);
  const isOutput = writer.side === 'output';
  if (isOutput && coverageOf(possibleEvaluators([node.inner])).replaces) {
    writer.lose('unevaluated keys and items are judged before the value changes');
    return inner;
  }
  const keys = node.properties && writer.judge(node.properties, EACH);
  const items = node.items && writer.judge(node.items, EACH);
  if (target === 'draft-2020-12' && !isOutput) {
    const rules = defined({
      unevaluatedProperties: keys && orBoolean(keys),
      unevaluatedItems: items && orBoolean(items),
    });
    const schema = beside(inner, rules, target);
    return 'type' in schema ? schema : { ...typed, ...schema };
  }
  // An earlier target, or the schema of a changed value, can say it only by naming what is evaluated.
  const sure = coverageOf(sureEvaluators([node.inner]));
  const most = coverageOf(possibleEvaluators([node.inner]));
  const rules = {
    ...(keys && restOfKeys(keys, sure, most, writer)),
    ...(items && restOfItems(items, sure, most, writer)),
  };
  return isEverything(rules) ? inner : allOf([{ ...typed, ...rules }, inner], target);
}
