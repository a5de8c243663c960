import type { Pattern } from '@plainspec/core';
import { ANY_CHARACTER, ignoringCase } from '../../to/patterns/characters.js';
import { printClass, readClass } from './classes.js';
import { codesOf, printCharacter, readMember, readQuoted, VERTICAL_SPACE } from './escapes.js';
import { changeFlags, type Flags, takesCaseFlag } from './flags.js';
import { refusal, Scanner } from './scanner.js';
import { assertion, atomic, type Capture, other, type Piece, print, type Term } from './terms.js';

/** Where a part of the pattern stands. */
interface Place {
  readonly flags: Flags;
  readonly looksBehind: boolean;
  readonly depth: number;
}

const MAX_NESTING = 500;

const REFUSED_GROUPS: readonly (readonly [RegExp, string])[] = [
  [/\?\(/y, 'a conditional group'],
  [/\?(?:R|[+-]?\d+|&\w+|P>\w+)\)/y, 'a recursive group'],
  [/\?\|/y, 'a branch reset group'],
  [/\?~/y, 'an absence group'],
  [/\?[<']\w*-\w+[>']/y, 'a balancing group'],
  [/\*[A-Za-z_]+[:=)]/y, 'a control verb'],
];

/** It never gives back half of a `\r\n`. */
const LINE_BREAK = `(?:\\r\\n|(?!\\r\\n)[${VERTICAL_SPACE}])`;

/** A pattern in JavaScript's words, or nothing if it has no construct of another language. */
export function translate(source: string): Pattern | undefined {
  const scanner = new Scanner(source);
  const hasCaseFlag = takesCaseFlag(source);
  const captures: Capture[] = [];
  /** A fault only if the pattern is foreign: JavaScript has a meaning of its own for it. */
  let earlyReference: string | undefined;

  const spellsCases = ({ flags }: Place): boolean => !!flags.ignoresCase && !hasCaseFlag;

  const character = (text: string, place: Place): Term => ({
    kind: 'character',
    pieces: [spellsCases(place) ? ignoringCase(text, text, 'iu') : text],
  });

  function readAnchor({ flags }: Place): Term | undefined {
    if (scanner.takeForeign(/\\A/y)) return assertion('^');
    if (scanner.takeForeign(/\\[zZ]/y)) return assertion('$');
    if (scanner.take(/\^/y)) return assertion(flags.isMultiline ? '(?<![^\\n])' : '^');
    if (scanner.take(/\$/y)) return assertion(flags.isMultiline ? '(?![^\\n])' : '$');
    const boundary = scanner.take(/\\[bB]/y);
    return boundary ? assertion(boundary[0]) : undefined;
  }

  function readNumberedReference(): Term | undefined {
    const [text, number] = scanner.peek(/\\([1-9]\d*)/y) ?? [];
    const capture = captures[Number(number) - 1];
    // Three digits that are no group's number are a character's, in octal.
    if (!text || (!capture && /^\\[1-3][0-7]{2}/.test(text))) return undefined;
    scanner.take(/\\\d+/y);
    if (capture) return other('(?:', { repeats: capture }, ')');
    earlyReference ??= text;
    return other();
  }

  function readNamedReference(): Term | undefined {
    const match =
      scanner.take(/\\k<(\p{ID_Continue}+)>/uy) ??
      scanner.takeForeign(/\\k['{](\w+)['}]|\(\?P=(\w+)\)/y);
    if (!match) return undefined;
    const name = match[1] ?? match[2];
    if (!new RegExp(`\\(\\?(?:P?<|')${name}[>']`).test(source)) {
      throw refusal(`the reference ${match[0]}`, 'which names no group');
    }
    return other(`\\k<${name}>`);
  }

  function readGroup(outer: Place): Term {
    const place = { ...outer, depth: outer.depth + 1 };
    if (place.depth > MAX_NESTING)
      throw refusal(`groups nested over ${MAX_NESTING} deep`, 'which is too deep');
    const body = (change: Partial<Place> = {}): Piece[] => {
      const pieces = readChoice({ ...place, ...change });
      if (!scanner.take(/\)/y)) throw scanner.fault('a ( is never closed');
      return pieces;
    };
    for (const [token, name] of REFUSED_GROUPS) {
      const match = scanner.peek(token);
      if (match) throw refusal(`${name} at (${match[0]}`);
    }
    if (scanner.take(/\?:/y)) return other('(?:', body(), ')');
    if (scanner.takeForeign(/\?>/y)) return atomic(body(), place);
    const look = scanner.take(/\?(<?)[=!]/y);
    if (look)
      return {
        kind: 'assertion',
        pieces: [`(${look[0]}`, ...body({ looksBehind: !!look[1] }), ')'],
      };
    const scoped = scanner.takeForeign(/\?([a-zA-Z-]+):/y)?.[1];
    if (scoped) return other('(?:', body({ flags: changeFlags(place.flags, scoped, source) }), ')');
    const named = scanner.take(/\?<([^>]+)>/y) ?? scanner.takeForeign(/\?(?:P<|')([^>']+)[>']/y);
    const unknown = !named && scanner.peek(/\?.?/y);
    if (unknown) throw refusal(`the group (${unknown[0]}`, 'which has no known meaning');
    const capture = { opening: named ? `(?<${named[1]}>` : '(' };
    captures.push(capture);
    return other({ opens: capture }, body(), ')');
  }

  function readTerm(place: Place): Term {
    const reference = readNumberedReference() ?? readNamedReference();
    if (reference && spellsCases(place))
      throw refusal('a reference where only a part ignores case');
    const special = reference ?? readAnchor(place);
    if (special) return special;
    if (scanner.take(/\(/y)) return readGroup(place);
    if (scanner.take(/\[/y)) return character(printClass(readClass(scanner)), place);
    if (scanner.take(/\./y))
      return { kind: 'character', pieces: [place.flags.isDotAll ? ANY_CHARACTER : '.'] };
    if (scanner.takeForeign(/\\R/y)) return other(LINE_BREAK);
    const stray = scanner.peek(/[*+?]|\{\d+,?\d*\}/y);
    if (stray) throw scanner.fault(`${stray[0]} has nothing to repeat`);
    const member = readMember(scanner);
    return character(
      typeof member === 'number' ? printCharacter(member) : printClass(member),
      place,
    );
  }

  function skipComments({ flags }: Place): void {
    scanner.takeForeign(
      flags.skipsSpaces ? /(?:[ \t-\r]|#.*|\(\?#[^)]*\))+/y : /(?:\(\?#[^)]*\))+/y,
    );
  }

  /** A term under the quantifier that follows it, if one does. */
  function readRepeated(term: Term, place: Place): Term {
    skipComments(place);
    const count = (scanner.take(/[*+?]|\{\d+,?\d*\}/y) ??
      scanner.takeForeign(/\{,\d+\}/y))?.[0].replace('{,', '{0,');
    if (!count) return term;
    // Of the assertions, JavaScript repeats only a lookahead, and that only without `u`.
    if (term.kind === 'assertion' && !/^\(\?[=!]$/.test(String(term.pieces[0])))
      scanner.isForeign = true;
    const repeated = other(
      term.kind === 'assertion' ? ['(?:', ...term.pieces, ')'] : term.pieces,
      count,
    );
    if (scanner.take(/\?/y)) return other(repeated.pieces, '?');
    if (!scanner.takeForeign(/\+/y)) return repeated;
    const takesAll = term.kind === 'character' && /^[*+]|,\}/.test(count) && !place.looksBehind;
    return takesAll
      ? other(repeated.pieces, '(?!', term.pieces, ')')
      : atomic(repeated.pieces, place);
  }

  /** Reads to the end of a group. A change of flags lasts that far, through later alternatives too. */
  function readChoice(start: Place): Piece[] {
    const terms: Term[] = [];
    let place = start;
    for (skipComments(place); !scanner.isAtEnd && !scanner.peek(/\)/y); skipComments(place)) {
      const change = scanner.takeForeign(/\(\?(?!R\))([a-zA-Z-]+)\)/y)?.[1];
      if (change) place = { ...place, flags: changeFlags(place.flags, change, source) };
      else if (scanner.take(/\|/y)) terms.push(other('|'));
      else {
        const quoted = readQuoted(scanner);
        const read =
          quoted === undefined
            ? [readTerm(place)]
            : codesOf(quoted).map((code) => character(printCharacter(code), place));
        const last = read.pop();
        for (const term of read) terms.push(term);
        if (last) terms.push(readRepeated(last, place));
      }
    }
    return terms.flatMap(({ pieces }) => pieces);
  }

  const pieces = readChoice({ flags: {}, looksBehind: false, depth: 0 });
  if (!scanner.isAtEnd) throw scanner.fault('a ) closes nothing');
  if (!scanner.isForeign) return undefined;
  if (earlyReference)
    throw refusal(`the reference ${earlyReference}`, 'which follows no such group');
  return { source: print(pieces), flags: hasCaseFlag ? 'iu' : 'u' };
}
