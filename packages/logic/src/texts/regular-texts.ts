import type { Pattern } from '@plainspec/core';
import type { Span } from '../patterns/syntax.js';
import type { Budget } from './budget.js';
import type { Case } from './cases.js';
import { Layers, LONGEST_TEXT, tooLong } from './lengths.js';
import { Product } from './product.js';
import type { Walk } from './walks.js';

const NARROW = String.raw`[\0-\uffff]*`;
const PAIR = String.raw`[^\0-\uffff]`;

/** Text with this many characters that take two code units, or with at least as many. */
const withPairs = (count: number, { orMore = false } = {}): Pattern => ({
  source: `^(?:${NARROW}${PAIR}){${count}}${orMore ? '' : `${NARROW}$`}`,
  flags: 'u',
});

/** The texts of a case with regular patterns only, short ones first. It ends when there are no more. */
export function* regularTexts(
  { points, units, holds, fails }: Case<Pattern>,
  walk: Walk,
  budget: Budget,
): Generator<string, void> {
  const layersWith = (...extra: Pattern[]): Layers =>
    new Layers(new Product([...holds, ...extra], fails, budget));
  function* textsIn(layers: Layers, span: Span): Generator<string, void> {
    for (const length of layers.lengths(span)) yield* walk(layers.product, layers.corridor(length));
  }
  if (units.min <= points.min && units.max >= 2 * points.max) {
    yield* textsIn(layersWith(), points);
    return;
  }
  // Automata count code points. Once the number of pairs is fixed, that gives the units too.
  const fewestPairs = units.min > points.max ? units.min - points.max : 0;
  if (fewestPairs > LONGEST_TEXT) throw tooLong(points.max);
  for (let pairs = fewestPairs; ; pairs++) {
    const min = Math.max(points.min, pairs, Math.ceil(units.min / 2));
    const max = Math.min(points.max, units.max - pairs);
    if (
      layersWith(withPairs(pairs, { orMore: true }))
        .lengths({ min, max })
        .next().done
    )
      return;
    yield* textsIn(layersWith(withPairs(pairs)), { min: Math.max(min, units.min - pairs), max });
  }
}
