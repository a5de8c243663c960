import {
  type ArrayNode,
  type Format,
  formats,
  type Node,
  type PerTypeNode,
  suggest,
} from '@plainspec/core';
import { ANY, isBare, isObject, NEVER, NULL } from '@plainspec/core/internal';
import { type SchemaObject, TYPE_NAMES } from '../keywords.js';
import { annotate, closeOver, intersect, negate, unite } from './simplify.js';
import { faultAt, type Site } from './site.js';
import type { Sorted } from './sort-keywords.js';
import {
  type Reading,
  readArray,
  readIfGiven,
  readNumber,
  readObject,
  readString,
} from './typed-keywords.js';

/** The type names of a schema, if it has any. Most have one, which needs no sorting out. */
export function readTypes(site: Site, type: unknown): string[] | undefined {
  if (type === undefined) return undefined;
  return TYPE_NAMES.includes(type as string) && !isNullable(site)
    ? [type as string]
    : readTypeList(site, type);
}

function readTypeList(site: Site, type: unknown): string[] {
  const names: unknown[] = Array.isArray(type) ? [...new Set(type)] : [type];
  if (names.length === 0) throw faultAt(site, ['type'], 'type must name at least one type');
  for (const name of names) {
    if (TYPE_NAMES.includes(name as string)) continue;
    const keys = Array.isArray(type) ? ['type', type.indexOf(name)] : ['type'];
    if (typeof name !== 'string') throw faultAt(site, keys, 'a type must be a string');
    const closest = suggest(name, TYPE_NAMES);
    throw faultAt(site, keys, `unknown type ${name}${closest ? `; did you mean ${closest}?` : ''}`);
  }
  if (isNullable(site) && !names.includes('null')) names.push('null');
  return names.filter((name) => name !== 'integer' || !names.includes('number')) as string[];
}

const isNullable = ({ schema, resource }: Site): boolean =>
  resource.rules.openApi === true && (schema as SchemaObject).nullable === true;

/** What else decides how a schema is read. */
export interface Setting {
  readonly types: readonly string[] | undefined;
  /** The one type that the schemas around this one leave for the value, if so. */
  readonly knownType: string | undefined;
  readonly assertsFormats: boolean;
  /** The nodes of its references. */
  readonly references: readonly Node[];
}

/** Before 2020-12 `contains` evaluates nothing, and neither does anything under a `not`. */
function splitOffContains(array: ArrayNode): [rest: ArrayNode, alone: Node] {
  const { contains, minContains, maxContains, ...rest } = array;
  const alone = { kind: 'array', contains, minContains, maxContains } as const;
  return [rest, negate(negate({ kind: 'perType', cases: [alone] }))];
}

function nodeOfType(type: string, cases: PerTypeNode['cases']): Node {
  if (type === 'integer') return { ...nodeOfType('number', cases), integer: true } as Node;
  const bare = type === 'object' ? { kind: type, fields: [] } : { kind: type };
  return cases.find((node) => node.kind === type) ?? (bare as Node);
}

/** The nodes for `type` and for the keywords that each judge one type. */
function readTyped(
  reading: Reading,
  judged: Sorted['judged'],
  { types, knownType }: Setting,
  format: Format | undefined,
): Node[] {
  const read: PerTypeNode['cases'][number][] = [];
  const parts: Node[] = [];
  if (judged.includes('string')) read.push(readString(reading, format));
  if (judged.includes('number')) read.push(readNumber(reading));
  if (judged.includes('object')) read.push(readObject(reading));
  if (judged.includes('array')) {
    let array = readArray(reading);
    if (array.contains && reading.tracksEvaluation && reading.site.resource.rules.draft < 2020) {
      [array, parts[0]] = splitOffContains(array);
    }
    read.push(array);
  }
  if (types) {
    const nodes = types.map((type) => nodeOfType(type, read));
    parts.unshift(nodes.length > 1 ? unite(nodes) : (nodes[0] as Node));
  } else if (read.length > 0) parts.unshift(...withoutType(read, knownType));
  return parts;
}

/** The node for keywords that no `type` stands beside, if they say anything. */
function withoutType(read: PerTypeNode['cases'], knownType: string | undefined): Node[] {
  const cases = read.filter((node) => !isBare(node));
  const known = cases.find(({ kind }) => kind === (knownType === 'integer' ? 'number' : knownType));
  return cases.length > 0 ? [known ?? { kind: 'perType', cases }] : [];
}

const readList = (reading: Reading, name: 'allOf' | 'anyOf' | 'oneOf'): Node[] =>
  Array.from(reading.keywords[name] ?? [], (schema, index) => reading.whole(schema, [name, index]));

function readUnion(reading: Reading, name: 'anyOf' | 'oneOf', tag: string | undefined): Node {
  const union = unite(readList(reading, name), { exclusive: name === 'oneOf' });
  return tag !== undefined && union.kind === 'union' ? { ...union, tag } : union;
}

/** The node for `if`, unless it has no effect. */
function readConditional(reading: Reading): Node[] {
  const { keywords } = reading;
  const branches = (['then', 'else'] as const)
    .filter((name) => keywords[name] !== undefined)
    .map((name) => [name, reading.whole(keywords[name], [name])] as const)
    .filter(([, node]) => !isBare(node, 'any'));
  const condition = reading.whole(keywords.if, ['if']);
  if (branches.length === 0 && !reading.tracksEvaluation) return [];
  return [{ kind: 'conditional', if: condition, ...Object.fromEntries(branches) }];
}

/** Takes out what the node will say itself, and gives the key that tells a union's members apart. */
function readOpenApi(
  { site, keywords }: Reading,
  notes: Record<string, unknown>,
): string | undefined {
  const { discriminator } = notes;
  const tag = isObject(discriminator) ? discriminator.propertyName : undefined;
  if (site.resource.rules.openApi) {
    if ('nullable' in notes && typeof notes.nullable !== 'boolean') {
      throw faultAt(site, ['nullable'], 'nullable must be a boolean');
    }
    if (isObject(discriminator) && typeof tag !== 'string') {
      throw faultAt(site, ['discriminator'], 'a discriminator needs a propertyName');
    }
    if (keywords.$ref === undefined) delete notes.nullable;
    if ('example' in notes && !('examples' in notes)) {
      notes.examples = [notes.example];
      delete notes.example;
    }
  }
  if (typeof tag !== 'string' || !(keywords.oneOf || keywords.anyOf)) return undefined;
  if (!(discriminator as SchemaObject).mapping) delete notes.discriminator;
  return tag;
}

/** Builds the node of one schema object from its sorted keywords. */
export function readSchema(reading: Reading, sorted: Sorted, setting: Setting): Node {
  const { site, keywords } = reading;
  const notes = Object.fromEntries(sorted.annotations);
  const isApi = site.resource.rules.openApi || 'discriminator' in notes;
  const tag = isApi ? readOpenApi(reading, notes) : undefined;
  const { format } = keywords;
  const isChecked =
    format !== undefined &&
    (setting.assertsFormats || site.resource.rules.vocabularies?.has('format-assertion')) &&
    Object.hasOwn(formats, format) &&
    (setting.types?.includes('string') ?? true);
  if (format !== undefined && !isChecked) notes.format = format;

  const parts = readTyped(
    reading,
    sorted.judged,
    setting,
    isChecked ? (format as Format) : undefined,
  );
  if (keywords.enum) {
    const values = [...new Set(keywords.enum)];
    parts.push(values.length > 0 ? { kind: 'enum', values } : NEVER);
  }
  if (keywords.const !== undefined) parts.push({ kind: 'enum', values: [keywords.const] });
  parts.push(...setting.references);
  if (keywords.allOf) for (const member of readList(reading, 'allOf')) parts.push(member);
  if (keywords.anyOf) parts.push(readUnion(reading, 'anyOf', tag));
  if (keywords.oneOf) parts.push(readUnion(reading, 'oneOf', tag));
  if (keywords.not !== undefined) parts.push(negate(reading.whole(keywords.not, ['not'])));
  if (keywords.if !== undefined) parts.push(...readConditional(reading));
  let node = parts.length > 1 ? intersect(parts) : (parts[0] ?? ANY);

  const properties = readIfGiven(reading, 'unevaluatedProperties');
  const items = readIfGiven(reading, 'unevaluatedItems');
  if (properties || items) node = closeOver(node, properties, items);
  // With no `type` to widen, this is how OpenAPI documents make a reference or a union nullable.
  if (!setting.types && isNullable(site) && (keywords.allOf || keywords.anyOf || keywords.oneOf)) {
    node = unite([node, NULL]);
  }
  return Object.keys(notes).length > 0 ? annotate(node, notes) : node;
}
