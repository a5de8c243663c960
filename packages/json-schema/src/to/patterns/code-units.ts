import { type AST, isSingle, type Single } from '@plainspec/logic';
import { Inexpressible } from './characters.js';

// Without the `u` flag, a pattern sees a character above U+FFFF as two halves. That shows only at
// a "wide" atom, one that matches such halves (`.`, `\S`, `[^a]`), and only where it matters how
// many units the atom takes or where two atoms could each take one half.

const isHalf = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;
const isFirstHalf = (code: number): boolean => code >= 0xd800 && code < 0xdc00;

function sibling(element: AST.Node, step: 1 | -1): AST.Element | undefined {
  const { parent } = element;
  if (parent?.type !== 'Alternative') return undefined;
  return parent.elements[parent.elements.indexOf(element as AST.Element) + step];
}

/** Whether this is one half of a character that is written out whole. */
export function isInPair(atom: Single): boolean {
  if (atom.type !== 'Character' || !isHalf(atom.value)) return false;
  const first = isFirstHalf(atom.value);
  const other = sibling(atom, first ? 1 : -1);
  return other?.type === 'Character' && isHalf(other.value) && isFirstHalf(other.value) !== first;
}

export function isWide(node: AST.Node): boolean {
  if (!isSingle(node) || isInPair(node)) return false;
  if (node.type === 'CharacterSet') return node.kind === 'any' || node.negate;
  const parts = node.type === 'CharacterClass' ? (node.elements as AST.Node[]) : [node];
  const cutsHalves = parts.some((part) =>
    part.type === 'CharacterClassRange'
      ? isHalf(part.min.value - 1) || isHalf(part.min.value) || isHalf(part.max.value)
      : part.type === 'Character' && isHalf(part.value),
  );
  if (cutsHalves) throw new Inexpressible(`${node.raw} matches half of a character`);
  return node.type === 'CharacterClass' && new RegExp(node.raw).test('\ud800');
}

/** What can stand next to an atom: a wide one, the unanchored end of a match, or anything else. */
type Neighbour = Single | 'open' | 'narrow';

function neighboursOf(start: AST.Node, step: 1 | -1): Set<Neighbour> {
  const found = new Set<Neighbour>();
  const visited = new Set<AST.Node>();

  /** Notes what the element can begin with, and tells whether it can match nothing. */
  function look(element: AST.Element): boolean {
    if (element.type === 'Quantifier') return look(element.element) || element.min === 0;
    if ('alternatives' in element) {
      const passes = element.alternatives.map(({ elements }) =>
        (step === 1 ? elements : elements.toReversed()).every(look),
      );
      return element.type === 'Assertion' || passes.includes(true);
    }
    found.add(isSingle(element) && isWide(element) ? element : 'narrow');
    return element.type === 'Backreference';
  }

  function leave(node: AST.Node): void {
    if (visited.has(node)) return;
    visited.add(node);
    const { parent } = node;
    if (!parent) found.add('open');
    else if (parent.type === 'Alternative') {
      let next = sibling(node, step);
      while (next && look(next)) next = sibling(next, step);
      if (!next) leave(parent.parent);
    } else {
      if (parent.type === 'Quantifier' && parent.max > 1 && node !== start) look(parent.element);
      leave(parent);
    }
  }

  // The far end of a lookaround is as open as that of the whole pattern.
  const far = step === 1 ? 'lookahead' : 'lookbehind';
  for (let node: AST.Node | null = start; node; node = node.parent) {
    if (node.type === 'Assertion' && node.kind === far) {
      visited.add(node);
      if (reachesEnd(start, node, step)) found.add('open');
      break;
    }
  }
  leave(start);
  return found;
}

/** Whether nothing at all stands between the element and one end of a group around it. */
function reachesEnd(start: AST.Node, group: AST.Node, step: 1 | -1): boolean {
  for (let node = start; node !== group; node = node.parent as AST.Node) {
    if (sibling(node, step)) return false;
  }
  return true;
}

const repeatOf = (node: AST.Node): { min: number; max: number } =>
  node.parent?.type === 'Quantifier' ? node.parent : { min: 1, max: 1 };

const takesAnyCount = ({ min, max }: { min: number; max: number }): boolean =>
  min <= 1 && max === Infinity;

const isWideStar = (element: AST.Element | undefined): boolean =>
  element?.type === 'Quantifier' &&
  element.min === 0 &&
  takesAnyCount(element) &&
  isWide(element.element);

/**
 * How a wide atom carries over to the `u` flag: as it is (`whole`), by refusing the characters that
 * are two units long (`single`), or not exactly (`counted`).
 */
export function carryOver(atom: Single): 'whole' | 'single' | 'counted' {
  const repeat = repeatOf(atom);
  const sides = [neighboursOf(atom, -1), neighboursOf(atom, 1)];
  const wide = sides.flatMap((side) => [...side].filter((other) => typeof other !== 'string'));
  const isOnlyOpen = sides.some((side) => side.size === 1 && side.has('open'));
  const element = atom.parent.type === 'Quantifier' ? atom.parent : atom;
  const besideStar = isWideStar(sibling(element, 1)) || isWideStar(sibling(element, -1));

  if (takesAnyCount(repeat) || (repeat.min <= 1 && (isOnlyOpen || besideStar))) {
    const canYield = (other: Single): boolean =>
      takesAnyCount(repeatOf(other)) && repeatOf(other).min === 0;
    return canYield(atom) || wide.every(canYield) ? 'whole' : 'counted';
  }
  const isAlone = wide.length === 0 && sides.every((side) => !side.has('open'));
  return repeat.max === 1 && isAlone ? 'single' : 'counted';
}
