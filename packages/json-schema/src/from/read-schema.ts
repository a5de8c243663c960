import type { ArrayNode, Format, Node, PerTypeNode } from '@plainspec/core';
import { ANY, isBare, NEVER } from '@plainspec/core/internal';
import { inheritedTagsOf } from './discriminator/inherited.js';
import {
  type Discriminated,
  readDiscriminator,
  readInheritedDiscriminator,
} from './discriminator/read.js';
import { whyEmptied } from './emptied.js';
import { checkedFormat, formatOf, withApiFormat } from './formats.js';
import { readConditional, readMembers, readNot, readUnion } from './logic-keywords.js';
import { readNullable } from './nullable.js';
import type { Reading } from './reading.js';
import { annotate, closeOver, intersect, negate } from './simplify.js';
import type { Sorted } from './sort-keywords.js';
import { readArray, readIfGiven, readNumber, readObject, readString } from './typed-keywords.js';
import { warnOfUnread } from './unread.js';
import { ownCopy } from './values.js';
import { isHeard } from './warnings.js';

/** What else decides how a schema is read. */
export interface Setting {
  readonly types: readonly string[] | undefined;
  /** The one type that the schemas around this one leave for the value, if so. */
  readonly knownType: string | undefined;
  /** It forbids the keys that none of its parts knows. */
  readonly closesAsWhole: boolean;
  /** Whether any schema of the import has a discriminator, which this one might inherit. */
  readonly hasDiscriminator: boolean;
  /** Reads its references, if it has any. */
  readonly references: (() => readonly Node[]) | undefined;
}

const withoutContains = ({ contains, minContains, maxContains, ...rest }: ArrayNode): ArrayNode =>
  rest;

/** Before 2020-12 `contains` evaluates nothing, and neither does anything under a `not`. */
function containsAlone({ contains, minContains, maxContains }: ArrayNode): Node {
  const alone = { kind: 'array', contains, minContains, maxContains } as const;
  return negate(negate({ kind: 'perType', cases: [alone] }));
}

function nodeOfType(type: string, cases: PerTypeNode['cases']): Node {
  const kind = type === 'integer' ? 'number' : type;
  const bare = kind === 'object' ? { kind, fields: [] } : { kind };
  const node = cases.find((one) => one.kind === kind) ?? bare;
  return (type === 'integer' ? { ...node, integer: true } : node) as Node;
}

/** The nodes for `type` and for the keywords that each judge one type. */
function readTyped(
  reading: Reading,
  judged: Sorted['judged'],
  { types, knownType }: Setting,
  format: Format | undefined,
): Node[] {
  const read: PerTypeNode['cases'][number][] = [];
  let containing: Node | undefined;
  if (judged.includes('string')) read.push(readString(reading, format));
  if (judged.includes('number')) read.push(readNumber(reading));
  if (judged.includes('object')) read.push(readObject(reading));
  if (judged.includes('array')) {
    const array = readArray(reading);
    const isApart =
      array.contains && reading.tracksEvaluation && reading.site.resource.rules.draft < 2020;
    read.push(isApart ? withoutContains(array) : array);
    if (isApart) containing = containsAlone(array);
  }
  const parts: Node[] = [];
  if (types) parts.push(withTypes(reading, types, read));
  else if (read.length > 0) parts.push(...withoutType(read, knownType));
  if (containing) parts.push(containing);
  return parts;
}

function withTypes(reading: Reading, types: readonly string[], read: PerTypeNode['cases']): Node {
  const plain = types.map((type) => nodeOfType(type, read));
  const members = reading.isLiteral ? plain : plain.flatMap((node) => withApiFormat(node, reading));
  return members.length > 1 ? { kind: 'union', members } : (members[0] as Node);
}

/** The node for keywords that no `type` stands beside, if they say anything. */
function withoutType(read: PerTypeNode['cases'], knownType: string | undefined): Node[] {
  const cases = read.filter((node) => !isBare(node));
  const known = cases.find(({ kind }) => kind === (knownType === 'integer' ? 'number' : knownType));
  return cases.length > 0 ? [known ?? { kind: 'perType', cases }] : [];
}

/** Adds the nodes for the keywords that combine schemas. */
function addLogic(parts: Node[], reading: Reading, discriminated: Discriminated | undefined): void {
  const { allOf, anyOf, oneOf, not, if: condition } = reading.keywords;
  if (allOf) for (const member of readMembers(reading, 'allOf')) parts.push(member);
  if (anyOf && discriminated?.keyword !== 'anyOf') parts.push(readUnion(reading, 'anyOf'));
  if (oneOf && discriminated?.keyword !== 'oneOf') parts.push(readUnion(reading, 'oneOf'));
  if (discriminated?.node) parts.push(discriminated.node);
  if (not !== undefined) parts.push(...readNot(reading));
  if (condition !== undefined) parts.push(...readConditional(reading));
}

const isText = (value: unknown): boolean => typeof value === 'string';

/** Adds the node for `enum`. Most stand beside a bare `type: 'string'`, which they make needless. */
function addEnum(parts: Node[], listed: readonly unknown[]): void {
  const values = [...new Set(listed)];
  if (parts.length === 1 && isBare(parts[0], 'string') && values.every(isText)) parts.pop();
  parts.push(values.length > 0 ? { kind: 'enum', values } : NEVER);
}

/** The node for all that judges in a schema. */
function readKeywords(
  reading: Reading,
  { judged }: Sorted,
  setting: Setting,
  format: Format | undefined,
  discriminated: Discriminated | undefined,
): Node {
  const { keywords } = reading;
  const references = setting.references?.();
  const parts = readTyped(reading, judged, setting, format);
  if (keywords.enum) addEnum(parts, keywords.enum);
  if (keywords.const !== undefined) parts.push({ kind: 'enum', values: [keywords.const] });
  if (references) parts.push(...references);
  addLogic(parts, reading, discriminated);
  const node = parts.length > 1 ? intersect(parts) : (parts[0] ?? ANY);
  if (!reading.tracksEvaluation && !setting.closesAsWhole) return node;

  const properties = setting.closesAsWhole ? NEVER : readIfGiven(reading, 'unevaluatedProperties');
  const items = readIfGiven(reading, 'unevaluatedItems');
  return properties || items ? closeOver(node, properties, items) : node;
}

/** Gives the format to check. Any other is only noted. */
function readFormat(reading: Reading, { notes }: Sorted, { types }: Setting): Format | undefined {
  const format = checkedFormat(reading, types);
  const named = formatOf(reading.keywords);
  if (named !== undefined && !format) notes.format = named;
  return format;
}

/** Reads the discriminator that a schema has or inherits, and notes the tags that name the schema. */
function readTags(reading: Reading, { notes }: Sorted): Discriminated | undefined {
  const discriminated =
    'discriminator' in notes
      ? readDiscriminator(reading, notes.discriminator)
      : readInheritedDiscriminator(reading);
  if (discriminated) delete notes.discriminator;
  const tags = reading.isBase ? undefined : inheritedTagsOf(reading.site);
  if (tags) notes['x-tag'] = ownCopy(tags, reading.site);
  return discriminated;
}

/** Builds the node of one schema object from its sorted keywords. */
export function readSchema(reading: Reading, sorted: Sorted, setting: Setting): Node {
  const { site, keywords, isLiteral } = reading;
  const { notes } = sorted;
  if (!isLiteral && isHeard(site)) warnOfUnread(site, keywords, setting.types);
  if (site.resource.rules.openApi && 'example' in notes && !('examples' in notes)) {
    notes.examples = [notes.example];
    delete notes.example;
  }
  const mayHaveFormat = !isLiteral || keywords.format !== undefined;
  const format = mayHaveFormat ? readFormat(reading, sorted, setting) : undefined;
  const discriminated = setting.hasDiscriminator ? readTags(reading, sorted) : undefined;

  const judging =
    (discriminated?.isWhole && discriminated.node) ||
    readKeywords(reading, sorted, setting, format, discriminated);
  const clash = judging.kind === 'never' ? whyEmptied(reading) : undefined;
  if (clash) notes['x-clash'] = clash;
  const node = isLiteral ? judging : readNullable(judging, site, keywords, notes);
  return Object.keys(notes).length > 0 ? annotate(node, notes) : node;
}
