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
import { annotate, closeOver, intersect, negate, unite } from './simplify.js';
import type { Sorted } from './sort-keywords.js';
import { readArray, readIfGiven, readNumber, readObject, readString } from './typed-keywords.js';
import { warnOfUnread } from './unread.js';
import { isHeard } from './warnings.js';

/** What else decides how a schema is read. */
export interface Setting {
  readonly types: readonly string[] | undefined;
  /** The one type that the schemas around this one leave for the value, if so. */
  readonly knownType: string | undefined;
  /** It forbids the keys that none of its parts knows. */
  readonly closesAsWhole: boolean;
  /** Reads its references. */
  references(): readonly Node[];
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
    const nodes = types.flatMap((type) => withApiFormat(nodeOfType(type, read), reading));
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

/** The node for all that judges in a schema. */
function readKeywords(
  reading: Reading,
  { judged }: Sorted,
  setting: Setting,
  format: Format | undefined,
  discriminated: Discriminated | undefined,
): Node {
  const { keywords } = reading;
  const references = setting.references();
  const parts = readTyped(reading, judged, setting, format);
  if (keywords.enum) {
    const values = [...new Set(keywords.enum)];
    parts.push(values.length > 0 ? { kind: 'enum', values } : NEVER);
  }
  if (keywords.const !== undefined) parts.push({ kind: 'enum', values: [keywords.const] });
  parts.push(...references);
  if (keywords.allOf) for (const member of readMembers(reading, 'allOf')) parts.push(member);
  for (const name of ['anyOf', 'oneOf'] as const) {
    if (keywords[name] && name !== discriminated?.keyword) parts.push(readUnion(reading, name));
  }
  if (discriminated?.node) parts.push(discriminated.node);
  if (keywords.not !== undefined) parts.push(...readNot(reading));
  if (keywords.if !== undefined) parts.push(...readConditional(reading));
  const node = parts.length > 1 ? intersect(parts) : (parts[0] ?? ANY);

  const properties = setting.closesAsWhole ? NEVER : readIfGiven(reading, 'unevaluatedProperties');
  const items = readIfGiven(reading, 'unevaluatedItems');
  return properties || items ? closeOver(node, properties, items) : node;
}

/** Builds the node of one schema object from its sorted keywords. */
export function readSchema(reading: Reading, sorted: Sorted, setting: Setting): Node {
  const { site, keywords } = reading;
  if (isHeard(site)) warnOfUnread(site, keywords, setting.types);
  const notes = Object.fromEntries(sorted.annotations);
  if (site.resource.rules.openApi && 'example' in notes && !('examples' in notes)) {
    notes.examples = [notes.example];
    delete notes.example;
  }
  const format = checkedFormat(reading, setting.types);
  const named = formatOf(keywords);
  if (named !== undefined && !format) notes.format = named;
  const discriminated =
    'discriminator' in notes
      ? readDiscriminator(reading, notes.discriminator)
      : readInheritedDiscriminator(reading);
  if (discriminated) delete notes.discriminator;
  const tags = reading.isBase ? undefined : inheritedTagsOf(site);
  if (tags) notes['x-tag'] = tags;

  const judging =
    (discriminated?.isWhole && discriminated.node) ||
    readKeywords(reading, sorted, setting, format, discriminated);
  const clash = judging.kind === 'never' ? whyEmptied(reading) : undefined;
  if (clash) notes['x-clash'] = clash;
  const node = readNullable(judging, site, keywords, notes);
  return Object.keys(notes).length > 0 ? annotate(node, notes) : node;
}
