import { quote } from '../errors/issue.js';
import { didYouMean } from '../errors/suggest.js';
import { lazyRegExp } from '../lazy-regexp.js';
import { MAX_SPEC_DEPTH } from '../limits.js';
import { soleMember } from '../tree/children.js';
import type { Node } from '../tree/nodes.js';
import { addRules, type Rules } from './add-rules.js';
import { anyOf } from './combine.js';
import { patternOrFail } from './pattern.js';
import type { Fail } from './reader.js';
import { nodeNamed, typeNames } from './type-names.js';
import { readValue } from './values.js';

const NUMBER = /[+-]?(?:\d+n|(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)/iy;
const QUOTED = /'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"/sy;
const PATTERN = /\/(?!\/)[^\\/[]*(?:(?:\\.|\[[^\\\]]*(?:\\.[^\\\]]*)*\])[^\\/[]*)*\/[a-z]*/sy;
const WORD = /[a-z_$][\w$-]*/iy;
const ASCII_NAME = /[\w$.-]+/y;
const anyName = /* @__PURE__ */ lazyRegExp('[\\p{L}\\d_$.-]+', 'uy');
const ESCAPES: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
};

/** The rule that each sign makes, by type. A size has no open bound, so it is shifted by one. */
const BOUNDS = {
  '>=': { number: 'minimum', string: 'minLength', array: 'minItems', sizeShift: 0 },
  '>': { number: 'exclusiveMinimum', string: 'minLength', array: 'minItems', sizeShift: 1 },
  '<=': { number: 'maximum', string: 'maxLength', array: 'maxItems', sizeShift: 0 },
  '<': { number: 'exclusiveMaximum', string: 'maxLength', array: 'maxItems', sizeShift: -1 },
} as const;

type Sign = keyof typeof BOUNDS;

const amountOf = (bound: Rules): number | bigint => Object.values(bound)[0] as number | bigint;

/** Type names of other languages, and the one to suggest for each. */
const NAMES_ELSEWHERE = /* @__PURE__ */ new Map([
  ['int', 'integer'],
  ['bool', 'boolean'],
  ['float', 'number'],
  ['uri', 'url'],
  ['date-time', 'iso-datetime'],
  ['unknown', 'any'],
]);

/** The sticky pattern for a definition's unquoted name in this text. The ASCII one compiles sooner. */
export const namePatternFor = (text: string): RegExp =>
  /[^ -~]/.test(text) ? anyName() : ASCII_NAME;

const unquote = (quoted: string): string =>
  quoted
    .slice(1, -1)
    .replace(
      /\\(?:u\{((?:10|0?[\da-fA-F])?[\da-fA-F]{1,4})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([\s\S]))/g,
      (_, long, unit, byte, other) =>
        other
          ? (ESCAPES[other] ?? other)
          : String.fromCodePoint(Number.parseInt(long ?? unit ?? byte, 16)),
    );

/** The values of the classic form `string = open|paid`, if the text is one. */
export function readChoices(text: string, fail: Fail): unknown[] | undefined {
  if (!text.includes('=')) return undefined;
  const [head, name] = /^\s*(string|number|integer|boolean)\s*=/i.exec(text) ?? [];
  if (!head) return undefined;
  const type = name?.toLowerCase();
  let column = head.length + 1;
  return text
    .slice(head.length)
    .split('|')
    .map((part) => {
      const word = part.trim();
      const start = column + part.indexOf(word);
      column += part.length + 1;
      if (type === 'string') return word;
      if (type === 'boolean' && /^(true|false)$/i.test(word)) return word.toLowerCase() === 'true';
      const fits = type === 'integer' ? Number.isInteger : Number.isFinite;
      if (type !== 'boolean' && word && fits(Number(word))) return Number(word);
      return fail(`${quote(word)} is no ${type}`, undefined, start);
    });
}

/** Reads a type string. `refer` gives the node for `#Name`. */
export function readTypeString(
  text: string,
  refer: (name: string, column: number) => Node,
  failAt: Fail,
): Node {
  let namePattern: RegExp | undefined;
  let position = 0;
  let start = 0;
  let deepest = 0;

  function take(token: string | RegExp): string | undefined {
    while (text[position]?.trim() === '') position++;
    start = position;
    let found: string | undefined;
    if (typeof token === 'string') found = text.startsWith(token, position) ? token : undefined;
    else {
      token.lastIndex = position;
      found = token.exec(text)?.[0];
    }
    position += found?.length ?? 0;
    return found;
  }

  const fail = (reason: string, suggestion?: string): never =>
    failAt(reason, suggestion, start + 1);

  const expected = (what: string): never =>
    fail(`expected ${what}, found ${start < text.length ? quote(text.slice(start)) : 'the end'}`);

  function quotedText(): string | undefined {
    const quoted = take(QUOTED);
    return quoted && unquote(quoted);
  }

  function number(): number | bigint | undefined {
    const digits = take(NUMBER);
    if (digits === undefined) return undefined;
    if (/n$/i.test(digits)) return BigInt(digits.slice(0, -1));
    return Number.isFinite(Number(digits)) ? Number(digits) : fail('this number is too large');
  }

  /** The number that was just taken, with all its digits, which a `number` may have rounded. */
  function takenBigint(value: number | bigint): bigint {
    const digits = /^[+-]?\d+(?=n?$)/.exec(text.slice(start, position));
    return BigInt(digits?.[0] ?? value);
  }

  /** Takes a number, if one follows, as the rule that it makes with this sign. */
  function bound({ kind }: Node, sign: Sign): Rules | undefined {
    const value = number();
    if (value === undefined) return undefined;
    const rule = BOUNDS[sign];
    if (kind === 'number') return { [rule.number]: Number(value) };
    if (!Number.isInteger(Number(value))) fail('expected a whole number');
    if (kind === 'bigint') return { [rule.number]: takenBigint(value) };
    if (kind !== 'string' && kind !== 'array')
      return fail('only a string, a number or an array has bounds');
    const size = Number(value) + rule.sizeShift;
    return size < 0 ? fail('a length cannot be negative') : { [rule[kind]]: size };
  }

  function constraint(node: Node): Rules {
    const literal = take(PATTERN);
    if (literal) {
      if (node.kind !== 'string') fail('only a string has a pattern');
      const end = literal.lastIndexOf('/');
      return { patterns: [patternOrFail(literal.slice(1, end), literal.slice(end + 1), fail)] };
    }
    const first = start;
    const sign = take(/[<>]=?/y);
    if (sign) return bound(node, sign as Sign) ?? expected('a number');
    const low = bound(node, '>=');
    // A lone number is both ends, so it is read again.
    if (!take('..')) position = first;
    const high = bound(node, '<=');
    if (!low && !high) expected('a range like 1..9, a bound like >0, or a /pattern/');
    if (low && high && amountOf(low) > amountOf(high)) {
      failAt('this range ends before it starts', undefined, first + 1);
    }
    return { ...low, ...high };
  }

  function atom(depth: number): Node {
    if (take('(')) {
      const node = union(depth + 1);
      return take(')') ? node : expected('")"');
    }
    if (take('#')) {
      const column = start + 1;
      namePattern ??= namePatternFor(text);
      return refer(quotedText() ?? take(namePattern) ?? expected('a name'), column);
    }
    const value = quotedText() ?? number();
    if (value !== undefined) return { kind: 'enum', values: [value] };
    const word =
      take(WORD) ?? expected(/['"]/.test(text[start] ?? '') ? 'a closing quote' : 'a type');
    const name = word.toLowerCase();
    if (name === 'true' || name === 'false') return { kind: 'enum', values: [name === 'true'] };
    return (
      nodeNamed(name) ??
      fail(
        `unknown type ${quote(word)}`,
        didYouMean(NAMES_ELSEWHERE.get(name) ?? name, typeNames()),
      )
    );
  }

  function nest(depth: number): void {
    deepest = depth;
    if (depth > MAX_SPEC_DEPTH) fail(`this type is nested more than ${MAX_SPEC_DEPTH} deep`);
  }

  function member(depth: number): Node {
    nest(depth);
    let node = atom(depth);
    for (let arrays = deepest - depth; ; ) {
      if (position < text.length && take(/\[\s*\]/y)) {
        nest(depth + ++arrays);
        node = { kind: 'array', items: node };
      } else if (take('(')) {
        do node = addRules(node, constraint(node));
        while (take(','));
        if (!take(')')) expected('"," or ")"');
      } else return node;
    }
  }

  function union(depth: number): Node {
    const members: Node[] = [];
    let most = depth;
    do {
      members.push(member(depth));
      most = Math.max(most, deepest);
    } while (take('|'));
    deepest = most;
    return members.length > 1 ? anyOf(members) : (members[0] as Node);
  }

  function literal(node: Node): unknown {
    if (take(/(?=[[{])/y) !== undefined) {
      let json: unknown;
      try {
        json = JSON.parse(text.slice(position));
      } catch {
        expected('JSON');
      }
      position = text.length;
      return readValue(json, fail);
    }
    const value = quotedText() ?? number();
    if (node.kind === 'date' && typeof value === 'string') return readValue({ $date: value }, fail);
    if (node.kind === 'bigint' && Number.isSafeInteger(value)) return BigInt(value as number);
    return (
      value ?? JSON.parse(take(/true|false|null/y) ?? expected("a literal like 'text', 20 or true"))
    );
  }

  let node = union(0);
  if (position === text.length) return node;
  if (take(/default\b/iy))
    node = { ...node, default: { value: literal(soleMember(node) ?? node) } };
  if (take('?')) fail('a type takes no ?', "for an optional field, put it on the key: 'key?'");
  return take(/$/y) === undefined ? expected('"|", "default" or the end') : node;
}
