import { type AST, visitRegExpAST } from '@eslint-community/regexpp';
import type { Pattern } from '@plainspec/core';
import { memoize, regExpOf } from '@plainspec/core/internal';
import { charactersOf } from './characters.js';
import { ANYTHING, END, NOTHING, Terms } from './derivatives.js';
import { parsePattern, partsOf, readsCodePoints, singlesIn, spanOf } from './syntax.js';

/** No pattern backtracks for long on a text of this length. */
export const HARMLESS_LENGTH = 14;

/** Whether each round of a loop has a character that nothing else in it matches, as in `(\w+\.)*`. */
function isDelimited(loop: AST.Quantifier): boolean {
  const [only, other] = 'alternatives' in loop.element ? loop.element.alternatives : [];
  if (!only || other) return false;
  const singles = singlesIn(loop);
  return only.elements.some(
    (mark) =>
      mark.type === 'Character' &&
      singles.every(
        (single) => single === mark || !charactersOf(single).test(String.fromCodePoint(mark.value)),
      ),
  );
}

/** Whether a pattern may take exponential time to refuse a text, as `^(\w+\s?)*$` does. */
export const mayBacktrack = memoize((pattern: Pattern): boolean => {
  let isAmbiguous = false;
  visitRegExpAST(parsePattern(pattern), {
    onQuantifierEnter(loop) {
      const { min, max } = spanOf(loop.element);
      isAmbiguous ||= loop.max > 4 && (min < max || loop.raw.includes('|')) && !isDelimited(loop);
    },
  });
  return isAmbiguous;
});

/** Whether a pattern may take quadratic time or more: it has two endless loops, or one and no `^`. */
export const mayRescan = memoize((pattern: Pattern): boolean => {
  const loops = partsOf(parsePattern(pattern)).filter(
    (part) => part.type === 'Quantifier' && part.max === Infinity,
  );
  return loops.length > (pattern.source.startsWith('^') ? 1 : 0);
});

/**
 * Tests text against a pattern. Real-looking text is offered to every pattern and often refused, so
 * one that may backtrack gets to see only what its derivatives have let through, in linear time.
 */
export const matcherOf = memoize((pattern: Pattern): ((text: string) => boolean) => {
  const regExp = regExpOf(pattern);
  if (!mayBacktrack(pattern)) return (text) => regExp.test(text);
  const terms = new Terms();
  const start = terms.matching(pattern);
  return (text) => {
    if (text.length <= HARMLESS_LENGTH) return regExp.test(text);
    let term = start;
    let before = '';
    for (const character of readsCodePoints(pattern.flags) ? text : text.split('')) {
      term = terms.step(term, before, character);
      if (term === NOTHING) return false;
      before = terms.looksBehind ? before + character : character;
    }
    return terms.step(term, before, END) === ANYTHING && regExp.test(text);
  };
});
