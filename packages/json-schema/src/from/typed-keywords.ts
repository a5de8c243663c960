import {
  type ArrayNode,
  type Field,
  type Format,
  type Node,
  type NumberNode,
  type ObjectNode,
  type Path,
  type Pattern,
  readPattern,
  type StringNode,
} from '@plainspec/core';
import { ANY, isBare, type Writable } from '@plainspec/core/internal';
import { isNames, type Keywords } from '../keywords.js';
import { faultAt, type Site } from './site.js';

/** One schema as the readers of its keywords see it. */
export interface Reading {
  readonly site: Site;
  readonly keywords: Keywords;
  /** Whether a keyword that accepts everything must stay, because it evaluates something. */
  readonly tracksEvaluation: boolean;
  /** Reads a subschema that judges a part of the value. */
  part(schema: unknown, keys: Path): Node;
  /** Reads a subschema that judges the value itself. */
  whole(schema: unknown, keys: Path): Node;
}

function patternAt(site: Site, keys: Path, source: string): Pattern {
  try {
    return readPattern(source);
  } catch (error) {
    throw faultAt(site, keys, (error as Error).message);
  }
}

export function readString({ site, keywords }: Reading, format: Format | undefined): StringNode {
  const node: Writable<StringNode> = { kind: 'string' };
  if (keywords.minLength) node.minLength = keywords.minLength;
  if (keywords.maxLength !== undefined) node.maxLength = keywords.maxLength;
  if (keywords.pattern) node.patterns = [patternAt(site, ['pattern'], keywords.pattern)];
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
    if (bound !== undefined) node[strict === true ? exclusive : inclusive] = bound;
    if (strict === undefined || (isFlag && typeof strict === 'boolean')) continue;
    if (isFlag || !Number.isFinite(strict)) {
      const expected = isFlag ? 'a boolean in this dialect' : 'a number';
      const hint = typeof strict === 'boolean' ? '; a boolean needs draft-04 or openapi-3.0' : '';
      throw faultAt(site, [exclusive], `${exclusive} must be ${expected}${hint}`);
    }
    node[exclusive] = strict as number;
  }
  if (keywords.multipleOf !== undefined) {
    if (keywords.multipleOf <= 0) throw faultAt(site, ['multipleOf'], 'multipleOf must be above 0');
    node.multipleOf = keywords.multipleOf;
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

export function readArray(reading: Reading): ArrayNode {
  const { site, keywords } = reading;
  const node: Writable<ArrayNode> = { kind: 'array' };
  const isTuple = Array.isArray(keywords.items);
  if (isTuple && site.resource.rules.draft === 2020) {
    const problem = 'items must be one schema; use prefixItems, or an earlier dialect';
    throw faultAt(site, ['items'], problem);
  }
  const prefixName = isTuple ? 'items' : 'prefixItems';
  const prefix = keywords[prefixName] as readonly unknown[] | undefined;
  if (prefix?.length) {
    node.prefixItems = Array.from(prefix, (item, at) => reading.part(item, [prefixName, at]));
  }
  const items = readRest(reading, isTuple ? 'additionalItems' : 'items');
  if (items) node.items = items;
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
        throw faultAt(reading.site, [name, key], 'expected an array of strings');
      } else if (value.length > 0) {
        lists.set(key, [...new Set([...(lists.get(key) ?? []), ...value])]);
      }
    }
  }
  if (lists.size > 0) {
    node.dependentRequired = Array.from(lists, ([key, required]) => ({ key, required }));
  }
  if (schemas.size > 0)
    node.dependentSchemas = Array.from(schemas, ([key, node]) => ({ key, node }));
}

export function readObject(reading: Reading): ObjectNode {
  const { site, keywords } = reading;
  const fields: Field[] = [];
  const node: Writable<ObjectNode> = { kind: 'object', fields };
  const required = new Set(keywords.required);
  for (const [key, schema] of Object.entries(keywords.properties ?? {})) {
    const presence = required.delete(key) ? 'required' : 'optional';
    fields.push({ key, presence, node: reading.part(schema, ['properties', key]) });
  }
  const patterns = Object.entries(keywords.patternProperties ?? {}).map(([source, schema]) => ({
    pattern: patternAt(site, ['patternProperties', source], source),
    node: reading.part(schema, ['patternProperties', source]),
  }));
  if (patterns.length > 0) node.patternProperties = patterns;
  const additional = readRest(reading, 'additionalProperties');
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
