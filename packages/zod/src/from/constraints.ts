import type { Check, Format, Node, Pattern } from '@plainspec/core';
import { defined, NEVER, type RuleName } from '@plainspec/core/internal';
import { EXACT_MULTIPLES } from '../multiples.js';
import { pipe } from './build.js';
import type { Chain } from './chain.js';

type Side = 'min' | 'max';

const codeOf = (side: Side) => (side === 'min' ? 'too_small' : 'too_big');

const refuseAll = (chain: Chain): void => chain.advance((node) => pipe(node, NEVER));

const COUNT_RULES: Partial<Record<Node['kind'], Record<Side, RuleName>>> = {
  string: { min: 'minLength', max: 'maxLength' },
  array: { min: 'minItems', max: 'maxItems' },
  map: { min: 'minSize', max: 'maxSize' },
  set: { min: 'minSize', max: 'maxSize' },
};

const BOUND_RULES = {
  inclusive: { min: 'minimum', max: 'maximum' },
  exclusive: { min: 'exclusiveMinimum', max: 'exclusiveMaximum' },
} as const;

/** Bounds a length or a size. Zod takes any number here, and a spec only a count. */
export function boundCount(
  chain: Chain,
  side: Side,
  limit: number,
  message: string | undefined,
  more: object = {},
): void {
  if (side === 'min' ? limit <= 0 : limit === Infinity) return;
  if (!(limit >= 0 && limit < Infinity)) return void refuseAll(chain);
  const count = side === 'min' ? Math.ceil(limit) : Math.floor(limit);
  const keywords = { [COUNT_RULES[chain.kind]?.[side] as RuleName]: count, ...more };
  chain.constrain({ keywords, codes: [codeOf(side)], message });
}

/** Bounds a string's `.length`. One unit or more is one code point or more, so that needs no unit. */
export function boundUnits(
  chain: Chain,
  side: Side,
  limit: number,
  message: string | undefined,
): void {
  boundCount(
    chain,
    side,
    limit,
    message,
    side === 'max' || limit > 1 ? { lengthUnit: 'utf16' } : {},
  );
}

export interface Bound {
  readonly side: Side;
  readonly limit: number | bigint;
  readonly inclusive: boolean;
  readonly message?: string | undefined;
  readonly implied?: boolean;
}

export function boundValue(chain: Chain, bound: Bound): void {
  const { side, limit, inclusive, message, implied = false } = bound;
  if (limit === (side === 'min' ? -Infinity : Infinity)) return;
  if (typeof limit === 'number' && !Number.isFinite(limit)) return void refuseAll(chain);
  const name = BOUND_RULES[inclusive ? 'inclusive' : 'exclusive'][side];
  chain.constrain({ keywords: { [name]: limit }, codes: [codeOf(side)], message, implied });
}

export function demandInteger(chain: Chain, message: string | undefined): void {
  const codes = message === undefined ? [] : (['invalid_type'] as const);
  chain.constrain({ keywords: { integer: true }, codes, message });
}

export interface Multiple {
  readonly step: number | bigint;
  readonly message: string | undefined;
  /** Zod's own arithmetic, for where it differs from the standard's. */
  readonly arithmetic: 'float-multiple' | 'fixed-multiple';
  /** The greatest size of a value, if all values are integers. */
  readonly integersUpTo: number;
  /** A check for the few values that the arithmetic takes and the source does not. */
  readonly narrower?: Check | undefined;
}

export function demandMultiple(chain: Chain, multiple: Multiple): void {
  const { step, message, arithmetic, integersUpTo, narrower } = multiple;
  const size = step < 0 ? -step : step;
  if (!size || size === Infinity) return void refuseAll(chain);
  if (typeof size === 'bigint' || (Number.isInteger(size) && integersUpTo < EXACT_MULTIPLES)) {
    chain.constrain({ keywords: { multipleOf: size }, codes: ['not_multiple_of'], message });
  } else {
    chain.check(defined({ check: arithmetic, args: [size], message }));
    if (narrower) chain.check(narrower);
  }
}

export interface TextRule {
  readonly pattern?: Pattern;
  /** A format that takes all that Zod takes here. */
  readonly format?: Format;
  /** Says what the pattern stands for, where no checked format takes all that it does. */
  readonly annotations?: Node['annotations'];
}

export function demandText(chain: Chain, rule: TextRule, message: string | undefined): void {
  const { pattern, format, annotations } = rule;
  chain.constrain({
    keywords: defined({ patterns: pattern && [pattern], format, annotations }),
    codes: [
      ...(pattern ? ['invalid_pattern' as const] : []),
      ...(format ? ['invalid_format' as const] : []),
    ],
    message,
  });
}
