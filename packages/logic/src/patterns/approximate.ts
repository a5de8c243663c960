import type { AST } from '@eslint-community/regexpp';
import type { Pattern } from '@plainspec/core';
import { escapeOf } from './characters.js';
import {
  flagsAt,
  groupsOf,
  isSingle,
  parsePattern,
  partsOf,
  readsCodePoints,
  spanOf,
} from './syntax.js';

/** Which way to err: to match all that the original does, or nothing that it does not. */
export type Side = 'wider' | 'narrower';

/** A `copy` is a group's text where a backreference repeats it, far from what the group asserted. */
type Purpose = Side | 'copy';

const ANY_TEXT = String.raw`(?:[\s\S]*)`;
const NO_TEXT = String.raw`[^\s\S]`;
const EMPTY_TEXT = '(?:)';

/**
 * Rewrites a pattern without the parts that derivatives cannot follow exactly: backreferences,
 * lookaheads inside lookbehinds, classes of strings, and groups with flags of their own. Both sides
 * are the same for a pattern that has none of them.
 */
export function approximate(pattern: Pattern, side: Side): Pattern {
  const tree = parsePattern(pattern);
  const source = writeChoice(tree.alternatives, side);
  const pairs = side === 'wider' && mayMatchInsidePair(tree) ? '|[\\u{10000}-\\u{10ffff}]' : '';
  return { source: source + pairs, flags: pattern.flags };
}

/** V8, against the standard, also looks for an empty match between the halves of a character. */
function mayMatchInsidePair(tree: AST.Pattern): boolean {
  return (
    readsCodePoints(flagsAt(tree)) &&
    tree.alternatives.some(
      (choice) =>
        spanOf(choice).min === 0 &&
        !choice.elements.some(({ raw }) => raw === '^' || raw === '$') &&
        partsOf(choice).some(
          (part) => part.type === 'Assertion' && 'negate' in part && part.negate,
        ),
    )
  );
}

const writeChoice = (choices: readonly AST.Alternative[], purpose: Purpose): string =>
  choices.map(({ elements }) => elements.map((node) => write(node, purpose)).join('')).join('|');

const holdsStrings = (node: AST.Node): boolean =>
  node.type === 'ClassStringDisjunction' || ('strings' in node && node.strings);

const hasOwnFlags = (node: AST.Node): boolean => node.type === 'Group' && !!node.modifiers;

function write(node: AST.Element, purpose: Purpose): string {
  const unknown = purpose === 'narrower' ? NO_TEXT : ANY_TEXT;
  if (node.type === 'Character') return escapeOf(node.value, flagsAt(node));
  if (isSingle(node)) return partsOf(node).some(holdsStrings) ? unknown : node.raw;
  switch (node.type) {
    case 'Group':
    case 'CapturingGroup':
      return hasOwnFlags(node) ? unknown : `(?:${writeChoice(node.alternatives, purpose)})`;
    case 'Quantifier':
      return write(node.element, purpose) + node.raw.slice(node.element.raw.length);
    case 'Backreference':
      return purpose === 'wider' ? writeCopy(node) : unknown;
    case 'Assertion':
      return purpose === 'copy' ? EMPTY_TEXT : writeAssertion(node, purpose);
  }
}

const isUnderOwnFlags = ({ parent }: AST.Node): boolean =>
  parent !== null && (hasOwnFlags(parent) || isUnderOwnFlags(parent));

function writeCopy(node: AST.Backreference): string {
  const groups = groupsOf(node);
  if (groups.some(isUnderOwnFlags)) return ANY_TEXT;
  const copies = groups.map((group) => write(group, 'copy'));
  // A backreference to a group that took no part in the match is empty.
  const hasTakenPart = groups.some(
    (group) => group.end <= node.start && node.end <= group.parent.end && !('min' in group.parent),
  );
  return `(?:${copies.join('|')}${hasTakenPart ? '' : '|'})`;
}

const looksElsewhere = (node: AST.Node): boolean =>
  node.type === 'Backreference' || (node.type === 'Assertion' && node.kind === 'lookahead');

function writeAssertion(node: AST.Assertion, side: Side): string {
  if (node.kind !== 'lookahead' && node.kind !== 'lookbehind') return node.raw;
  if (node.kind === 'lookbehind' && partsOf(node).some(looksElsewhere))
    return side === 'wider' ? EMPTY_TEXT : NO_TEXT;
  const opposite = side === 'wider' ? 'narrower' : 'wider';
  const inside = writeChoice(node.alternatives, node.negate ? opposite : side);
  return `(?${node.kind === 'lookbehind' ? '<' : ''}${node.negate ? '!' : '='}${inside})`;
}
