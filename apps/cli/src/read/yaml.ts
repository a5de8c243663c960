import type { Path } from '@plainspec/core';
import { isObject, setKey } from '@plainspec/core/internal';
import type { Alias, Document, Pair, ParsedNode, YAMLError, YAMLMap } from 'yaml';
import type { Position } from '../failure.js';
import {
  checkNumber,
  duplicateKey,
  type Entry,
  Fault,
  MAX_DEPTH,
  positionsIn,
} from './document.js';
import { checkKey, checkText, faultOf } from './yaml-faults.js';
import { yaml } from './yaml-library.js';
import { withoutUnknownTags } from './yaml-tags.js';

export interface YamlOptions {
  /** Reads a value under an unknown tag as if the tag were not there. */
  readonly ignoreTags?: boolean;
}

/** How many values the aliases of one file may stand for, in all. */
const MAX_ALIASED = 1_000_000;

type Member = Pair<ParsedNode, ParsedNode | null>;

const keyOf = ({ key }: Member): string => (yaml().isScalar(key) ? String(key.value) : '');
const isMerge = ({ key }: Member): boolean =>
  yaml().isScalar(key) && key.type === 'PLAIN' && key.source === '<<';

/**
 * Builds a document's value. The library's own `toJS` takes quadratic time over keys and aliases,
 * and bounds how often an anchor is used instead of how much the uses add up to.
 */
function convert(
  root: ParsedNode,
  positionAt: (offset: number) => Position,
  budget: { aliased: number },
): Entry[] {
  const entries: Entry[] = [];
  const anchors = new Map<string, { node: ParsedNode; value?: unknown; size?: number }>();
  const targets = new Map<ParsedNode, ParsedNode>();
  let values = 0;

  function follow(alias: Alias.Parsed): unknown {
    const { source, range } = alias;
    const anchor = anchors.get(source);
    if (!anchor)
      throw new Fault(
        'this alias has no anchor before it; quote a string that starts with *',
        range[0],
      );
    if (!anchor.size) throw new Fault('this alias is inside its own anchor', range[0]);
    values += anchor.size;
    budget.aliased += anchor.size;
    if (budget.aliased > MAX_ALIASED) {
      throw new Fault('the aliases stand for more than 1,000,000 values', range[0]);
    }
    targets.set(alias, anchor.node);
    return anchor.value;
  }

  function mapping({ items }: YAMLMap.Parsed, depth: number): object {
    const object = {};
    const offsets = new Map<string, number>();
    for (const member of items) {
      if (yaml().isScalar(member.key)) checkKey(member.key);
      const key = keyOf(member);
      const offset = member.key.range[0];
      const first = offsets.get(key);
      if (first !== undefined) throw duplicateKey(key, offset, positionAt(first));
      offsets.set(key, offset);
      if (member.key.anchor) build(member.key, depth);
      const value = build(member.value, depth);
      if (!isMerge(member)) setKey(object, key, value);
      else for (const merged of [value].flat()) merge(object, merged, offset);
    }
    return object;
  }

  function build(node: ParsedNode | null, depth: number): unknown {
    if (!node) return null;
    if (yaml().isAlias(node)) return follow(node);
    const offset = node.range[0];
    if (depth > MAX_DEPTH) throw new Fault(`nested more than ${MAX_DEPTH} deep`, offset);
    const before = values++;
    const anchor = { node };
    if (node.anchor) anchors.set(node.anchor, anchor);
    let value: unknown;
    if (yaml().isMap(node)) value = mapping(node, depth + 1);
    else if (yaml().isSeq(node)) value = node.items.map((item) => build(item, depth + 1));
    else {
      value = node.value;
      const message = typeof value === 'number' && checkNumber(node.source, value, offset);
      if (message) entries.push({ kind: 'warning', message, position: positionAt(offset) });
      const spoiled = typeof value === 'string' && checkText(node);
      if (spoiled) {
        const { message, offset } = spoiled;
        entries.push({ kind: 'warning', message, position: positionAt(offset) });
      }
    }
    if (node.anchor) Object.assign(anchor, { value, size: values - before });
    return value;
  }

  function memberOf(start: ParsedNode | null, key: string | number): Partial<Member> | undefined {
    const node = (start && targets.get(start)) ?? start;
    if (yaml().isSeq(node)) return { value: node.items[Number(key)] };
    if (!yaml().isMap(node)) return undefined;
    const own = node.items.find((member) => keyOf(member) === String(key));
    if (own) return own;
    const merged = node.items.find(isMerge)?.value ?? null;
    for (const source of yaml().isSeq(merged) ? merged.items : [merged]) {
      const found = memberOf(source, key);
      if (found) return found;
    }
    return undefined;
  }

  function locate(path: Path, part: 'key' | 'value'): Position {
    let node = root;
    for (const [index, key] of path.entries()) {
      const member = memberOf(node, key);
      const wantsKey = part === 'key' && index === path.length - 1;
      const next = wantsKey ? (member?.key ?? member?.value) : (member?.value ?? member?.key);
      if (!next) break;
      node = next;
    }
    return positionAt(node.range[0]);
  }

  const value = build(root, 0);
  return [...entries, { kind: 'document', value, locate }];
}

function merge(object: object, source: unknown, offset: number): void {
  if (!isObject(source)) {
    throw new Fault('the merge key << takes a mapping, or a list of them', offset);
  }
  for (const [key, value] of Object.entries(source)) {
    if (!Object.hasOwn(object, key)) setKey(object, key, value);
  }
}

function parseDocuments(text: string, { ignoreTags }: YamlOptions): Document.Parsed[] {
  const { Composer, Parser } = yaml();
  const tokens = new Parser().parse(text);
  const composer = new Composer({ resolveKnownTags: false, stringKeys: true, uniqueKeys: false });
  return [...composer.compose(ignoreTags ? withoutUnknownTags(tokens) : tokens)];
}

/** An unknown tag is only a warning to the library, which then reads the value without it. */
const errorOf = ({ errors, warnings }: Document.Parsed): YAMLError | undefined =>
  errors[0] ?? warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');

/** Reads each document of a YAML 1.2 file. An empty one, as after a final `---`, is no document. */
export function readYaml(written: string, options: YamlOptions): Entry[] {
  // The library does not know a lone CR as a line break.
  const text = written.replace(/\r(?!\n)/g, '\n');
  const positionAt = positionsIn(text);
  const budget = { aliased: 0 };
  const firstErrorIn = (mended: string) =>
    parseDocuments(mended, { ignoreTags: true }).map(errorOf).find(Boolean);
  return parseDocuments(text, options).flatMap((document): Entry[] => {
    const { contents, range } = document;
    try {
      const error = errorOf(document);
      if (error) throw faultOf(error, { text, range }, firstErrorIn);
      const empty =
        !contents || (yaml().isScalar(contents) && contents.range[0] === contents.range[1]);
      return empty ? [] : convert(contents, positionAt, budget);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      return [{ kind: 'error', message: error.message, position: positionAt(error.offset) }];
    }
  });
}
