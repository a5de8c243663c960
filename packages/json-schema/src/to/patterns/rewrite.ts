import type { Pattern } from '@plainspec/core';
import { type AST, groupsOf, parsePattern, readsCodePoints, type Single } from '@plainspec/logic';
import {
  ANY_CHARACTER,
  casedCharacters,
  Inexpressible,
  ignoringCase,
  printAtom,
} from './characters.js';
import { carryOver, isInPair, isWide } from './code-units.js';

/** A pattern as JSON Schema reads one, with the `u` flag and no other; or why there is none. */
export type Rewritten =
  /** With `countsUnits`, the two may differ on text that has characters above U+FFFF. */
  { readonly source: string; readonly countsUnits: boolean } | { readonly problem: string };

const LINE_BREAK = '[\\n\\r\\u2028\\u2029]';
const ONE_UNIT = '[\\u0000-\\uFFFF]';
const TWO_UNITS = '[^\\u0000-\\uFFFF]';
/** What `\b` takes for a word character under `i` with `u`. */
const FOLDED_WORD = '[\\w\\u017F\\u212A]';

function withModifiers(flags: string, modifiers: AST.Modifiers | null): string {
  const removed = modifiers?.remove?.raw ?? '';
  const all = new Set(flags + (modifiers?.add.raw ?? ''));
  return [...all].filter((flag) => !removed.includes(flag)).join('');
}

function printBoundary({ negate }: AST.WordBoundaryAssertion, flags: string): string {
  if (!flags.includes('i') || !readsCodePoints(flags)) return negate ? '\\B' : '\\b';
  const [afterWord, afterOther] = negate ? ['=', '!'] : ['!', '='];
  const word = FOLDED_WORD;
  return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
}

/** Whether a part of a pattern may match a character that has another case. */
function capturesLetters(node: AST.Node): boolean {
  if (node.type === 'Quantifier') return capturesLetters(node.element);
  if (node.type === 'Alternative') return node.elements.some(capturesLetters);
  if (node.type === 'Group' || node.type === 'CapturingGroup') {
    return node.alternatives.some(capturesLetters);
  }
  if (node.type === 'Assertion' || node.type === 'Backreference') return node.type !== 'Assertion';
  const atom = new RegExp(printAtom(node as Single), 'u');
  return casedCharacters().some((character) => atom.test(character));
}

function canBeEmpty(node: AST.Element | AST.Pattern): boolean {
  if (node.type === 'Assertion' || node.type === 'Backreference') return true;
  if (node.type === 'Quantifier') return node.min === 0 || canBeEmpty(node.element);
  return (
    'alternatives' in node && node.alternatives.some(({ elements }) => elements.every(canBeEmpty))
  );
}

function translate(pattern: Pattern): Rewritten {
  const { source, flags: patternFlags } = pattern;
  const byUnits = !readsCodePoints(patternFlags);
  const tree = parsePattern(pattern);
  const seen = { wide: false, counted: false, backreference: false, betweenHalves: false };

  function atom(node: Single, flags: string): string {
    if (byUnits && isInPair(node)) return String.fromCharCode((node as AST.Character).value);
    const isDot = node.type === 'CharacterSet' && node.kind === 'any';
    let text = isDot && flags.includes('s') ? ANY_CHARACTER : printAtom(node);
    if (flags.includes('i') && !isDot) {
      text = ignoringCase(text, node.type === 'Character' ? text : node.raw, flags);
    }
    if (!byUnits || !isWide(node)) return text;
    seen.wide = true;
    const takesPairs = new RegExp(text, 'u').test('\u{10000}');
    const way = carryOver(node);
    if (way === 'single') return takesPairs ? `(?:(?=${ONE_UNIT})${text})` : text;
    seen.counted ||= way === 'counted';
    return takesPairs ? text : `(?:${text}|${TWO_UNITS})`;
  }

  function assertion(node: AST.Assertion, flags: string): string {
    switch (node.kind) {
      case 'start':
        return flags.includes('m') ? `(?<=^|${LINE_BREAK})` : '^';
      case 'end':
        return flags.includes('m') ? `(?=$|${LINE_BREAK})` : '$';
      case 'word':
        seen.betweenHalves ||= node.negate;
        return printBoundary(node, flags);
      case 'lookahead':
      case 'lookbehind': {
        seen.betweenHalves ||= node.negate && !followsStart(node);
        const opening = `(?${node.kind === 'lookbehind' ? '<' : ''}${node.negate ? '!' : '='}`;
        return `${opening}${choice(node, flags)})`;
      }
    }
  }

  function element(node: AST.Element, flags: string): string {
    switch (node.type) {
      case 'Assertion':
        return assertion(node, flags);
      case 'Group':
        return `(?:${choice(node, withModifiers(flags, node.modifiers))})`;
      case 'CapturingGroup':
        return `(${node.name === null ? '' : `?<${node.name}>`}${choice(node, flags)})`;
      case 'Quantifier': {
        const body = element(node.element, flags);
        const repeat = node.raw.slice(node.element.raw.length);
        return (node.element.type === 'Assertion' ? `(?:${body})` : body) + repeat;
      }
      case 'Backreference':
        if (flags.includes('i') && groupsOf(node).some(capturesLetters)) {
          throw new Inexpressible('a backreference cannot ignore letter case');
        }
        seen.backreference = true;
        // The group keeps an escaped digit that follows from joining the number.
        return source[node.end] === '\\' ? `(?:${node.raw})` : node.raw;
      default:
        return atom(node, flags);
    }
  }

  const choice = (node: { alternatives: AST.Alternative[] }, flags: string): string =>
    node.alternatives
      .map(({ elements }) => elements.map((part) => element(part, flags)).join(''))
      .join('|');

  const text = choice(tree, patternFlags);
  const countsUnits =
    seen.counted ||
    (seen.wide && seen.backreference) ||
    (byUnits && seen.betweenHalves && (seen.wide || canBeEmpty(tree)));
  return { source: text, countsUnits };
}

/** Whether only assertions stand between a `^` and this one, so that it never looks from inside a character. */
function followsStart(node: AST.Assertion): boolean {
  if (node.parent.type !== 'Alternative') return false;
  const before = node.parent.elements.slice(0, node.parent.elements.indexOf(node));
  return before[0]?.raw === '^' && before.every((element) => element.type === 'Assertion');
}

export function rewritePattern(pattern: Pattern): Rewritten {
  if (pattern.flags === 'u' && !/\(\?[ims-]/.test(pattern.source)) {
    return { source: pattern.source, countsUnits: false };
  }
  try {
    return translate(pattern);
  } catch (error) {
    if (error instanceof Inexpressible) return { problem: error.message };
    throw error;
  }
}
