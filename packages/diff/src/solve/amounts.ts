/**
 * Numbers, bigints and dates. Core judges a multiple on a number's decimal spelling, and numbers
 * are in the order of their spellings, so all the arithmetic here is exact, on decimals.
 */
import { decimalOf } from '@plainspec/core/internal';
import { lcm } from '@plainspec/logic';
import {
  type Answer,
  found,
  type Literal,
  literalsOf,
  NONE,
  type Solver,
  unknown,
} from './answer.js';
import { spend } from './budget.js';

type Amount = number | bigint;
type Kind = 'number' | 'bigint' | 'date';

interface End {
  readonly limit: Amount;
  readonly open: boolean;
}

const LIMITS: Record<Kind, number> = { number: Number.MAX_VALUE, bigint: Infinity, date: 8.64e15 };

/** From here on, every number is an integer. */
const LARGEST_FRACTION = 2 ** 52;

/** How many multiples are tried, beyond those that are listed as exceptions. */
const TRIES = 2000;

const FEW_TRIES = 20;

/** A number has at most so many digits, and any spelling of `SAFE_DIGITS` is a number's. */
const DIGITS = 17;
const SAFE_DIGITS = 15;

const isEndless = (amount: Amount): boolean => amount === Infinity || amount === -Infinity;

const digitsOf = (amount: Amount): [bigint, number] =>
  typeof amount === 'bigint' ? [amount, 0] : decimalOf(amount);

const placesOf = (amount: Amount): number =>
  isEndless(amount) ? 0 : Math.max(0, -digitsOf(amount)[1]);

/** In units of the last of so many decimal places. */
function scaled(amount: Amount, places: number): bigint {
  const [digits, exponent] = digitsOf(amount);
  return digits * 10n ** BigInt(exponent + places);
}

function endsOf(literals: readonly Literal[], kind: Kind): [low: End, high: End] {
  const isFraction = literalsOf(literals, 'multiple').some(
    ({ atom, holds }) => !holds && atom.step === 1,
  );
  const most = isFraction ? LARGEST_FRACTION : LIMITS[kind];
  let [low, high]: [End, End] = [
    { limit: -most, open: false },
    { limit: most, open: false },
  ];
  for (const { atom, holds } of literalsOf(literals, 'above')) {
    const { limit, open } = atom;
    if (holds && (open ? limit >= low.limit : limit > low.limit)) low = { limit, open };
    if (!holds && (open ? limit < high.limit : limit <= high.limit)) high = { limit, open: !open };
  }
  return [low, high];
}

/** The multiples of a step between two ends, from the one nearest to zero outwards. */
function* multiples(step: bigint, [low, high]: readonly [End, End], places: number) {
  /** The greatest factor within an upper end. With `sign` -1, the ends are mirrored. */
  const last = ({ limit, open }: End, sign: bigint): bigint | number => {
    if (isEndless(limit)) return Infinity;
    const end = sign * scaled(limit, places) - (open ? 1n : 0n);
    return end / step - (end % step < 0n ? 1n : 0n);
  };
  const [up, down] = [last(high, 1n), last(low, -1n)];
  const start = BigInt(up < 0 ? -up : down < 0 ? -down : 0);
  for (let factor = start; factor <= up || factor <= down; factor++) {
    if (factor <= up) yield factor * step;
    if (factor <= down && factor > 0n) yield -factor * step;
  }
}

export function buildAmount(solver: Solver, literals: readonly Literal[], kind: Kind): Answer {
  const ends = endsOf(literals, kind);
  const [low, high] = ends;
  if (low.limit > high.limit || (low.limit >= high.limit && (low.open || high.open))) return NONE;
  const steps = literalsOf(literals, 'multiple');
  const exceptions = literalsOf(literals, 'among');
  const rules = [...literalsOf(literals, 'above'), ...steps, ...exceptions];
  const tries = exceptions.reduce((sum, { atom }) => sum + atom.values.size, TRIES);
  const amounts = [low.limit, high.limit, ...steps.map(({ atom }) => atom.step)];
  const places = Math.max(...amounts.map(placesOf));

  function among(step: bigint, shift: number, most: number): Answer {
    let left = most;
    for (const units of multiples(step, ends, shift)) {
      spend(solver.budget, 1);
      const amount = kind === 'bigint' ? units : Number(`${units}e-${shift}`);
      const value = kind === 'date' ? new Date(amount as number) : amount;
      if (rules.every(({ term }) => solver.truthOf(term, value))) return found(value);
      if (--left === 0) return unknown('no number that fits the steps was found');
    }
    return NONE;
  }

  /** Far from zero, most multiples of a small step round to the same number. */
  function amongRound(step: bigint, shift: number): Answer | undefined {
    const [nearest = 0n] = multiples(step, ends, shift);
    const spare = `${nearest / step}`.length - SAFE_DIGITS;
    if (kind !== 'number' || spare <= 0) return undefined;
    const answer = among(step * 10n ** BigInt(spare), shift, FEW_TRIES);
    return answer.found === 'value' ? answer : undefined;
  }

  const one = scaled(1, places);
  const wanted = steps.filter(({ holds }) => holds).map(({ atom }) => scaled(atom.step, places));
  if (kind !== 'number') wanted.push(one);
  const isRuledOut = (step: bigint, shift: number): boolean =>
    steps.some(({ atom, holds }) => !holds && step % scaled(atom.step, shift) === 0n);
  if (low.limit >= high.limit) wanted.push(1n);
  if (wanted.length > 0) {
    const step = wanted.reduce(lcm);
    return isRuledOut(step, places)
      ? NONE
      : (amongRound(step, places) ?? among(step, places, tries));
  }
  // Whole numbers make the best examples, then halves, then ever more places.
  const shift = places + DIGITS;
  for (let unit = scaled(1, shift); unit > 1n; unit /= 10n) {
    for (const step of [unit, unit / 2n]) {
      const answer = isRuledOut(step, shift)
        ? NONE
        : (amongRound(step, shift) ?? among(step, shift, tries - TRIES + FEW_TRIES));
      if (answer.found === 'value') return answer;
    }
  }
  return unknown('no number was found between bounds that are so close');
}
