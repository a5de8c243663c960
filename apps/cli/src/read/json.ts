import { setKey } from '@plainspec/core/internal';
import { printParseErrorCode, visit } from 'jsonc-parser';
import type { Position } from '../failure.js';
import {
  checkNumber,
  duplicateKey,
  type Entry,
  Fault,
  MAX_DEPTH,
  positionsIn,
} from './document.js';
import { offsetsIn } from './json-places.js';
import { codePointOf, describeFalseSpace, FALSE_SPACE, FENCE, FENCE_REASON } from './pasted.js';

const SYNTAX_ERRORS: Readonly<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'expected JSON',
  InvalidNumberFormat: 'expected a number',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: 'expected nothing after the value',
  InvalidCommentToken: 'expected no comment',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a string is not closed on its line',
  UnexpectedEndOfNumber: 'a number is not complete',
  InvalidUnicode: 'a string has a \\u without four hex digits',
  InvalidEscapeCharacter: 'a string has an unknown escape; write a backslash as \\\\',
  InvalidCharacter: 'a string has a raw tab or control character',
  '<unknown ParseErrorCode>': 'expected JSON',
};

function describeToken(token: string): string {
  if (token === '') return 'the end';
  if (/^[{}[\],:]$/.test(token)) return `"${token}"`;
  if (token.startsWith('"')) return 'a string';
  if (token.startsWith("'")) return 'a single quote';
  return Number.isNaN(Number.parseFloat(token)) ? 'unquoted text' : 'a number';
}

function syntaxError(code: keyof typeof SYNTAX_ERRORS, text: string, at: number, length: number) {
  const found = text.slice(at, at + length);
  const before = text.slice(0, at).trimEnd();
  if (/^[\]}]$/.test(found) && before.endsWith(',')) {
    return new Fault('syntax error: a trailing comma, which only .jsonc allows', before.length - 1);
  }
  const space = found.search(FALSE_SPACE);
  if (space >= 0 && !found.startsWith('"')) {
    return new Fault(`syntax error: ${describeFalseSpace(found.charAt(space))}`, at + space);
  }
  if (found.search(FENCE) === 0) return new Fault(`syntax error: ${FENCE_REASON}`, at);
  let reason = SYNTAX_ERRORS[code];
  if (reason.startsWith('expected')) reason += `, found ${describeToken(found)}`;
  if (/[^\S ]/.test(found.charAt(0))) reason += ` (${codePointOf(found)})`;
  if (code === 'EndOfFileExpected' && found === '{' && /[\r\n]/.test(text)) {
    reason += '; for JSON Lines, name the file .jsonl or pass --input jsonl';
  }
  return new Fault(`syntax error: ${reason}`, at);
}

/**
 * The engine's parser is many times faster, but keeps quiet about duplicate keys and rounded
 * numbers. Its result stands only where counting rules both out.
 */
function parseQuickly(text: string): { value: unknown } | undefined {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  let keys = 0;
  let level = [value];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MAX_DEPTH) return undefined;
    const next: unknown[] = [];
    for (const part of level) {
      if (typeof part === 'number' && Math.abs(part) > Number.MAX_SAFE_INTEGER) return undefined;
      if (typeof part !== 'object' || part === null) continue;
      const inner = Array.isArray(part) ? part : Object.values(part);
      if (inner !== part) keys += inner.length;
      for (const item of inner) if (typeof item !== 'string') next.push(item);
    }
    level = next;
  }
  // A key that was written twice leaves the text with more keys than the value has.
  for (const keyEnd = /"\s*:/g; keyEnd.test(text); ) keys--;
  return keys === 0 ? { value } : undefined;
}

function parseCarefully(
  text: string,
  options: { allowTrailingComma: boolean },
  positionAt: (offset: number) => Position,
  entries: Entry[],
): { value: unknown } {
  const result: unknown[] = [];
  const open: { container: object; keys?: Map<string, number> }[] = [{ container: result }];
  let key = '';

  function add(value: unknown): void {
    const container = open.at(-1)?.container ?? result;
    if (Array.isArray(container)) container.push(value);
    else setKey(container, key, value);
  }

  function enter(container: object, offset: number, keys?: Map<string, number>): void {
    if (open.length > MAX_DEPTH) throw new Fault(`nested more than ${MAX_DEPTH} deep`, offset);
    add(container);
    open.push({ container, keys });
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => enter({}, offset, new Map()),
      onArrayBegin: (offset) => enter([], offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, offset) {
        const keys = open.at(-1)?.keys;
        const first = keys?.get(name);
        if (first !== undefined) throw duplicateKey(name, offset, positionAt(first));
        keys?.set(name, offset);
        key = name;
      },
      onLiteralValue(value, offset, length) {
        const message =
          typeof value === 'number' &&
          checkNumber(text.slice(offset, offset + length), value, offset);
        if (message) entries.push({ kind: 'warning', message, position: positionAt(offset) });
        add(value);
      },
      onError(code, offset, length) {
        throw syntaxError(printParseErrorCode(code), text, offset, length);
      },
    },
    options,
  );
  return { value: result[0] };
}

/** Reads one JSON value, which may have comments. */
export function readJson(text: string, { firstLine = 1, trailingCommas = false } = {}): Entry[] {
  const positionAt = positionsIn(text, firstLine);
  const entries: Entry[] = [];
  try {
    const { value } =
      parseQuickly(text) ??
      parseCarefully(text, { allowTrailingComma: trailingCommas }, positionAt, entries);
    let offsetOf: ReturnType<typeof offsetsIn> | undefined;
    entries.push({
      kind: 'document',
      value,
      locate(path, part) {
        offsetOf ??= offsetsIn(text);
        return positionAt(offsetOf(path, part));
      },
    });
    return entries;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return [{ kind: 'error', message: error.message, position: positionAt(error.offset) }];
  }
}
