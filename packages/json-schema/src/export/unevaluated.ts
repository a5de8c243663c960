import type { Node, UnevaluatedNode } from '@plainspec/core';
import { allOf, beside, defined, isEverything, isNothing, orBoolean } from './combine.js';
import { writePattern } from './scalars.js';
import { EACH, type Schema, type Writer } from './writer.js';

/** What some nodes evaluate, between them. `items` is `Infinity` for all of them. */
interface Coverage {
  readonly keys: Set<string>;
  readonly patterns: Map<string, { source: string; flags: string }>;
  everyKey: boolean;
  items: number;
  contains: boolean;
}

/** The nodes that judge the same value as this one: those that always do, and those that may. */
function inPlace(node: Node): [always: readonly Node[], maybe: readonly (Node | undefined)[]] {
  switch (node.kind) {
    case 'intersection':
      return [node.members, []];
    case 'perType':
      return [node.cases, []];
    case 'ref':
      return [[node.definition.node], []];
    case 'unevaluated':
    case 'refine':
    case 'transform':
    case 'pipe':
      return [[node.inner], []];
    case 'fallback':
      return [[], [node.inner]];
    case 'union':
      return [[], node.members];
    case 'conditional':
      return [[], [node.if, node.then, node.else]];
    case 'object':
      return [[], (node.dependentSchemas ?? []).map((dependency) => dependency.node)];
    default:
      return [[], []];
  }
}

function coverageOf(root: Node, surely: boolean): Coverage {
  const found: Coverage = {
    keys: new Set(),
    patterns: new Map(),
    everyKey: false,
    items: 0,
    contains: false,
  };
  const nodes = new Set([root]);
  for (const node of nodes) {
    const [always, maybe] = inPlace(node);
    for (const next of surely ? always : [...always, ...maybe]) if (next) nodes.add(next);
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
    writer.lose(`${writer.target} has no unevaluatedProperties, and the known keys vary`);
  }
  const patterns = Array.from(most.patterns.values(), (pattern) =>
    writer.target === 'openapi-3.0' ? undefined : writePattern(pattern, writer),
  );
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
    writer.lose(`${writer.target} has no unevaluatedItems, and nothing else says it here`);
  }
  if (most.items === Infinity || isOutOfReach) return {};
  if (isNothing(rule)) return { maxItems: most.items };
  if (!needsTuple) return { items: rule };
  return { items: Array.from({ length: most.items }, () => ({})), additionalItems: rule };
}

export function writeUnevaluated(node: UnevaluatedNode, writer: Writer, typed: Schema): Schema {
  const { target } = writer;
  const inner = writer.write(node.inner);
  if (writer.side === 'output') {
    writer.lose('unevaluated keys and items are judged before the value changes');
    return inner;
  }
  const keys = node.properties && writer.judge(node.properties, EACH);
  const items = node.items && writer.judge(node.items, EACH);
  if (target === 'draft-2020-12') {
    const rules = defined({
      unevaluatedProperties: keys && orBoolean(keys),
      unevaluatedItems: items && orBoolean(items),
    });
    const schema = beside(inner, rules, target);
    return 'type' in schema ? schema : { ...typed, ...schema };
  }
  // Earlier targets can say it only by naming what is evaluated.
  const [sure, most] = [coverageOf(node.inner, true), coverageOf(node.inner, false)];
  const rules = {
    ...(keys && restOfKeys(keys, sure, most, writer)),
    ...(items && restOfItems(items, sure, most, writer)),
  };
  return isEverything(rules) ? inner : allOf([{ ...typed, ...rules }, inner], target);
}
