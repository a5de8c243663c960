import type {
  ArrayNode,
  Field,
  Format,
  Node,
  NumberNode,
  ObjectNode,
  Path,
  Pattern,
  StringNode,
} from '@plainspec/core';
import { ANY, isBare, type Writable } from '@plainspec/core/internal';
import { isNames, type Keywords } from '../keywords.js';
import { limitsOthers } from './closed-parts.js';
import { readForeignPattern } from './patterns/foreign.js';
import type { Reading } from './reading.js';
import { intersect } from './simplify.js';
import type { Site } from './site.js';
import { isLenient, passOver } from './warnings.js';

function patternAt(site: Site, keys: Path, source: string): Pattern | undefined {
  try {
    return readForeignPattern(source);
  } catch (error) {
    return passOver(site, keys, (error as Error).message);
  }
}

type KeyRule = NonNullable<ObjectNode['patternProperties']>[number];

/** Two spellings may translate to the same pattern, which a spec can list only once. */
function onePerPattern(rules: readonly KeyRule[]): KeyRule[] {
  const merged = new Map<string, KeyRule>();
  for (const { pattern, node } of rules) {
    const key = `${pattern.flags}/${pattern.source}`;
    const earlier = merged.get(key);
    merged.set(key, { pattern, node: earlier ? intersect([earlier.node, node]) : node });
  }
  return [...merged.values()];
}

export function readString({ site, keywords }: Reading, format: Format | undefined): StringNode {
  const node: Writable<StringNode> = { kind: 'string' };
  if (keywords.minLength) node.minLength = keywords.minLength;
  if (keywords.maxLength !== undefined) node.maxLength = keywords.maxLength;
  const pattern = keywords.pattern && patternAt(site, ['pattern'], keywords.pattern);
  if (pattern) node.patterns = [pattern];
  if (format) node.format = format;
  return node;
}

const BOUNDS = [
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
] as const;

export function readNumber({ site, keywords }: Reading): NumberNode {
  const node: Writable<NumberNode> = { kind: 'number' };
  const isFlag = site.resource.rules.draft === 4;
  for (const [inclusive, exclusive] of BOUNDS) {
    const bound = keywords[inclusive];
    const strict = keywords[exclusive];
    if (bound !== undefined) node[isFlag && strict === true ? exclusive : inclusive] = bound;
    if (strict === undefined || (isFlag && typeof strict === 'boolean')) continue;
    if (isFlag || !Number.isFinite(strict)) {
      const expected = isFlag ? 'a boolean in this dialect' : 'a number';
      const hint = typeof strict === 'boolean' ? '; a boolean needs draft-04 or openapi-3.0' : '';
      passOver(site, [exclusive], `${exclusive} must be ${expected}${hint}`);
    } else node[exclusive] = strict as number;
  }
  if (keywords.multipleOf !== undefined) {
    if (keywords.multipleOf <= 0) passOver(site, ['multipleOf'], 'multipleOf must be above 0');
    else node.multipleOf = keywords.multipleOf;
  }
  return node;
}

export function readIfGiven(reading: Reading, name: keyof Keywords): Node | undefined {
  const schema = reading.keywords[name];
  return schema === undefined ? undefined : reading.part(schema, [name]);
}

/** Reads `items` or `additionalProperties`, which say nothing when they accept everything. */
function readRest(reading: Reading, name: keyof Keywords): Node | undefined {
  const node = readIfGiven(reading, name);
  return node && isBare(node, 'any') && !reading.tracksEvaluation ? undefined : node;
}

function readTuple(reading: Reading, node: Writable<ArrayNode>): void {
  const { site, keywords } = reading;
  const isOldStyle = Array.isArray(keywords.items);
  if (isOldStyle && site.resource.rules.draft === 2020) {
    passOver(site, ['items'], 'items must be one schema; use prefixItems, or an earlier dialect');
    return;
  }
  const name = isOldStyle ? 'items' : 'prefixItems';
  const prefix = keywords[name] as readonly unknown[];
  if (prefix.length > 0)
    node.prefixItems = Array.from(prefix, (item, at) => reading.part(item, [name, at]));
  const items = readRest(reading, isOldStyle ? 'additionalItems' : 'items');
  if (items) node.items = items;
}

export function readArray(reading: Reading): ArrayNode {
  const { keywords } = reading;
  const node: Writable<ArrayNode> = { kind: 'array' };
  if (keywords.prefixItems || Array.isArray(keywords.items)) readTuple(reading, node);
  else {
    const items = readRest(reading, 'items');
    if (items) node.items = items;
  }
  if (keywords.minItems) node.minItems = keywords.minItems;
  if (keywords.maxItems !== undefined) node.maxItems = keywords.maxItems;
  if (keywords.uniqueItems) node.uniqueItems = true;
  if (keywords.contains !== undefined) {
    node.contains = reading.part(keywords.contains, ['contains']);
    if ((keywords.minContains ?? 1) !== 1) node.minContains = keywords.minContains;
    if (keywords.maxContains !== undefined) node.maxContains = keywords.maxContains;
  }
  return node;
}

function readDependencies(reading: Reading, node: Writable<ObjectNode>): void {
  const lists = new Map<string, string[]>();
  const schemas = new Map<string, Node>();
  for (const name of ['dependencies', 'dependentRequired', 'dependentSchemas'] as const) {
    for (const [key, value] of Object.entries(reading.keywords[name] ?? {})) {
      if (name === 'dependentSchemas' || (name === 'dependencies' && !Array.isArray(value))) {
        const [earlier, read] = [schemas.get(key), reading.whole(value, [name, key])];
        schemas.set(key, earlier ? { kind: 'intersection', members: [earlier, read] } : read);
      } else if (!isNames(value)) {
        passOver(reading.site, [name, key], 'expected an array of strings');
      } else {
        const required = value.filter((other) => !reading.hiddenKeys.has(other));
        if (required.length > 0)
          lists.set(key, [...new Set([...(lists.get(key) ?? []), ...required])]);
      }
    }
  }
  if (lists.size > 0) {
    node.dependentRequired = Array.from(lists, ([key, required]) => ({ key, required }));
  }
  if (schemas.size > 0)
    node.dependentSchemas = Array.from(schemas, ([key, node]) => ({ key, node }));
}

/** Reads `patternProperties`, and says whether it could read all of them. */
function readKeyPatterns(reading: Reading, node: Writable<ObjectNode>): boolean {
  const listed = Object.entries(reading.keywords.patternProperties ?? {});
  const patterns = listed.flatMap(([source, schema]) => {
    const keys = ['patternProperties', source];
    const pattern = patternAt(reading.site, keys, source);
    return pattern ? [{ pattern, node: reading.part(schema, keys) }] : [];
  });
  if (patterns.length > 0) node.patternProperties = onePerPattern(patterns);
  return patterns.length === listed.length;
}

/** Reads `properties`, and takes their keys out of `required`. */
function readFields(reading: Reading, required: Set<string>): Field[] {
  const { properties = {} } = reading.keywords;
  const readsFlags = isLenient(reading.site, 'malformed');
  const fields: Field[] = [];
  for (const key of Object.keys(properties)) {
    if (reading.hiddenKeys.has(key)) continue;
    const schema = properties[key];
    const isRequired = required.delete(key) || (readsFlags && Object(schema).required === true);
    const presence = isRequired ? 'required' : 'optional';
    fields.push({ key, presence, node: reading.part(schema, ['properties', key]) });
  }
  return fields;
}

export function readObject(reading: Reading): ObjectNode {
  const { site, keywords } = reading;
  const required = new Set(keywords.required);
  for (const key of reading.hiddenKeys) required.delete(key);
  const fields = readFields(reading, required);
  const node: Writable<ObjectNode> = { kind: 'object', fields };
  // Without one of the patterns, there is no telling which keys are the others.
  const knowsKeys = !keywords.patternProperties || readKeyPatterns(reading, node);
  const isLeftOpen = reading.isOpened && limitsOthers(site);
  const additional =
    knowsKeys && !isLeftOpen ? readRest(reading, 'additionalProperties') : undefined;
  if (additional) node.additionalProperties = additional;

  // A field reads better than a bare required key, but it would make that key a known one.
  if (!additional && !reading.tracksEvaluation) {
    for (const key of required) fields.push({ key, presence: 'required', node: ANY });
  } else if (required.size > 0) node.required = [...required];

  if (keywords.propertyNames !== undefined) {
    const names = reading.part(keywords.propertyNames, ['propertyNames']);
    if (!isBare(names, 'any') && !isBare(names, 'string')) node.propertyNames = names;
  }
  if (keywords.minProperties) node.minProperties = keywords.minProperties;
  if (keywords.maxProperties !== undefined) node.maxProperties = keywords.maxProperties;
  if (keywords.dependencies || keywords.dependentRequired || keywords.dependentSchemas) {
    readDependencies(reading, node);
  }
  return node;
}
