import { type Format, formats, type Pattern, type StringNode } from '@plainspec/core';
import { type Handled, hasOnlyRules } from '@plainspec/core/internal';
import {
  HARMLESS_LENGTH,
  matcherOf,
  mayBacktrack,
  samplePattern,
  searchText,
} from '@plainspec/logic';
import { Draw } from '../control/random.js';
import { perPlan } from '../plan/memo.js';
import { atomsOf, type Plan } from '../plan/plan.js';
import { formatMaker, outlinesOf, recognise } from '../realism/formats.js';
import { MatchStyle } from '../realism/matches.js';
import { word } from '../realism/prose.js';
import { Scene, type TextMaker } from '../realism/scene.js';
import { respellings, stretch } from '../realism/words.js';
import type { Spot } from './spot.js';
import { Failure, type Trial } from './trial.js';

const LONGEST = 2 ** 24;
const LONGEST_BOUNDARY = 2 ** 16;
const VARIANTS = 8;
const SAMPLES = 12;
const KEY_VARIANTS = 5;
/** What a failed search costs, in values built. */
const SEARCH_EFFORT = 300;

interface Goal {
  readonly min: number;
  readonly max: number;
  readonly patterns: readonly Pattern[];
  readonly forbidden: readonly Pattern[];
  readonly format: Format | undefined;
  /** What the spec itself says that the text is, as opposed to what its key suggests. */
  readonly maker: TextMaker | undefined;
  /** What the patterns appear to describe. */
  readonly recognised: TextMaker | undefined;
  /** It has limits on length that can be met, and no other rule. */
  readonly isPlain: boolean;
  fits(text: string): boolean;
}

const lengthOf = (text: string, { lengthUnit }: StringNode): number =>
  lengthUnit || !/[\ud800-\udbff]/.test(text) ? text.length : [...text].length;

/** A code point is one or two units, so counting is seldom needed. */
const isSurelyWithin = (text: string, min: number, max: number): boolean =>
  text.length >= 2 * min && text.length <= max;

export const goalOf = perPlan((plan: Plan): Goal => {
  const atoms = atomsOf(plan, 'string');
  atoms satisfies Handled<'minLength' | 'maxLength' | 'lengthUnit' | 'patterns' | 'format'>[];
  const patterns = atoms.flatMap((atom) => atom.patterns ?? []);
  const forbidden = plan.checks.flatMap((check) => {
    if (check.kind !== 'not' || check.inner.kind !== 'string') return [];
    const [only, other] = check.inner.patterns ?? [];
    return only && !other && hasOnlyRules(check.inner, ['patterns']) ? [only] : [];
  });
  const format = atoms.find((atom) => atom.format)?.format;
  const min = Math.max(0, ...atoms.map((atom) => atom.minLength ?? 0));
  // Core will run the forbidden pattern on a text that it refuses, which is when it is slow.
  const isKeptShort = !format && patterns.length === 0 && forbidden.some(mayBacktrack);
  const max = Math.min(
    isKeptShort ? Math.max(min, HARMLESS_LENGTH) : Infinity,
    ...atoms.map((atom) => atom.maxLength ?? Infinity),
  );
  const tests = [
    ...atoms.flatMap((atom) => {
      const { minLength = 0, maxLength = Infinity } = atom;
      const isLong = (text: string): boolean =>
        isSurelyWithin(text, minLength, maxLength) ||
        (lengthOf(text, atom) >= minLength && lengthOf(text, atom) <= maxLength);
      return minLength > 0 || maxLength < Infinity ? [isLong] : [];
    }),
    ...atoms.flatMap(({ format }) => (format ? [formats[format]] : [])),
    ...patterns.map(matcherOf),
    ...forbidden.map(matcherOf).map((matches) => (text: string) => !matches(text)),
    ...(isKeptShort ? [(text: string) => text.length <= max] : []),
  ];
  const fits = (text: string): boolean => {
    for (const test of tests) if (!test(text)) return false;
    return true;
  };
  const maker = formatMaker(plan, format);
  return {
    min,
    max,
    patterns,
    forbidden,
    format,
    maker,
    isPlain:
      !format &&
      !maker &&
      patterns.length + forbidden.length === 0 &&
      min <= Math.min(max, LONGEST),
    recognised: patterns.length > 0 ? recognise(fits) : undefined,
    fits,
  };
});

/** Real-looking text, as it is or respelled or resized. */
function plausible(goal: Goal, scene: Scene): string | undefined {
  const { patterns, maker, fits } = goal;
  const isPatterned = patterns.length > 0;
  if (maker) {
    for (let variant = 0; variant < VARIANTS; variant++) {
      const text = maker(scene, variant);
      if (fits(text)) return text;
    }
    if (goal.format) return undefined;
  }
  if (scene.spot.isExploring && (isPatterned || scene.spot.attempt % 2 === 1)) return undefined;
  const text = (scene.spot.isExploring ? word : scene.topic.text)(scene, 0);
  return fits(text) ? text : adapted(text, goal, scene);
}

/** What comes nearest to a real-looking text that does not fit. */
function adapted(unfit: string, goal: Goal, scene: Scene): string | undefined {
  const { min, max, patterns, recognised, fits } = goal;
  const { text: make, isKnown } = scene.topic;
  let text = unfit;
  for (let variant = 0; recognised && variant < VARIANTS; variant++) {
    const other = recognised(scene, variant);
    if (fits(other)) return other;
  }
  if (patterns.length > 0) return isKnown ? respellings(text, fits) : undefined;
  for (let variant = 1; variant < KEY_VARIANTS; variant++) {
    text = make(scene, variant);
    if (fits(text)) return text;
  }
  text = stretch(text, min, max, () => make(scene.apart(), 0));
  return fits(text) ? text : undefined;
}

/** Another form of what the key suggests, such as a country's code, where a pattern refuses the usual one. */
function otherForm({ patterns, format, fits }: Goal, spot: Spot, trial: Trial): string | undefined {
  if (patterns.length === 0 || format || spot.isExploring) return undefined;
  const scene = new Scene(spot, trial.settings);
  for (let variant = 1; scene.topic.isKnown && variant < KEY_VARIANTS; variant++) {
    const text = scene.topic.text(scene, variant);
    const fitting = [text, text.toLowerCase()].find(fits);
    if (fitting !== undefined) return fitting;
  }
  return undefined;
}

/** A match alone, or with more where a pattern such as `^x-` or `\.json$` leaves room. */
function completed(match: string, { min, max, fits }: Goal, scene: Scene): string | undefined {
  const { random, spot } = scene;
  const spare = max - match.length;
  const isOpen = /^[-_.@]|[-_/:.@ ]$/.test(match);
  if (spare < 1 || (!isOpen && match.length >= min && spot.attempt === 0))
    return [match].find(fits);
  const filler = (): string =>
    spot.isExploring ? random.text(LETTERS, random.int(1, 5)) : word(scene, 0);
  const more = stretch(filler(), min - match.length, spare, filler);
  const [after, before] = [match + more, more + match];
  return (
    /[-_/:.@ ]$/.test(match) || !isOpen ? [after, before, match] : [before, match, after]
  ).find(fits);
}

/** A match joined to part of a real-looking text: `admin` + `@example.com`, `ada` + `@acme.io`. */
function spliced(match: string, real: string, { fits }: Goal): string | undefined {
  const cuts = [...Array.from(real.matchAll(/[^a-z\d]/gi), ({ index }) => index), real.length];
  const start = match.replace(/@.*/, '');
  return [
    ...cuts.slice(0, -1).map((cut) => start + real.slice(cut)),
    ...cuts.reverse().map((cut) => real.slice(0, cut) + match),
  ].find(fits);
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const ANY_TEXT: Pattern = { source: '^[a-zA-Z\\d]*$', flags: '' };

function construct(goal: Goal, scene: Scene, trial: Trial): string | undefined {
  const { min, max, format, maker } = goal;
  const { random, spot } = scene;
  const patterns = goal.patterns.length > 0 || format ? goal.patterns : [ANY_TEXT];
  const least = spot.isExploring ? min : Math.max(min, Math.min(1, max));
  const guide = maker?.(scene, 0);
  for (let count = 0; count < SAMPLES && patterns.length > 0; count++) {
    const isVaried = count >= SAMPLES / 3 || (spot.attempt > 8 && spot.isExploring);
    const style = new MatchStyle(scene, isVaried ? 'varied' : 'readable');
    const match = samplePattern(patterns[count % patterns.length] as Pattern, style, {
      min: least,
      max,
    });
    const isPart = format && guide && (format === 'email' || !goal.fits(match));
    const text =
      (isPart ? spliced(match, guide, goal) : undefined) ?? completed(match, goal, scene);
    if (text !== undefined && (text !== '' || least === 0)) return text;
  }
  for (const outline of format ? [...outlinesOf(format), undefined] : [undefined]) {
    const all = outline ? [...goal.patterns, outline] : goal.patterns;
    const text = searchText(
      { ...goal, patterns: all, min: least, guide: guide ?? word(scene, 0) },
      random,
    );
    if (text !== undefined) return text;
    trial.effort += SEARCH_EFFORT;
  }
  return goal.fits('') ? '' : undefined;
}

/** The same goal at exactly one of its limits on length. */
function onBoundary(goal: Goal, spot: Spot): Goal | undefined {
  const limits = [goal.min, goal.max].filter((limit) => limit > 0 && limit <= LONGEST_BOUNDARY);
  if (limits.length === 0 && goal.max > 0) return undefined;
  const length = spot.random(Draw.size).pick(limits) ?? 0;
  return {
    ...goal,
    min: length,
    max: length,
    fits: (text) => [...text].length === length && goal.fits(text),
  };
}

export function buildString(plan: Plan, spot: Spot, trial: Trial): unknown {
  const goal = goalOf(plan);
  if (goal.isPlain && spot.attempt === 0 && trial.settings.mode !== 'boundary') {
    const scene = new Scene(spot, trial.settings);
    const text = scene.topic.text(scene, 0);
    const fits = isSurelyWithin(text, goal.min, goal.max) || goal.fits(text);
    const fitting = fits ? text : adapted(text, goal, scene);
    if (fitting !== undefined) return fitting;
  }
  return buildAnyString(goal, spot, trial);
}

function buildAnyString(goal: Goal, spot: Spot, trial: Trial): unknown {
  if (goal.min > goal.max) return new Failure(spot, 'its limits on length contradict each other');
  if (goal.min > LONGEST)
    return new Failure(spot, `a mock's strings are at most ${LONGEST} characters long`);
  const scene = new Scene(spot, trial.settings);
  const exact =
    trial.settings.mode === 'boundary' && spot.attempt < 2 ? onBoundary(goal, spot) : undefined;
  return (
    (exact && (plausible(exact, scene) ?? construct(exact, scene, trial))) ??
    plausible(goal, scene) ??
    otherForm(goal, spot, trial) ??
    construct(goal, scene, trial) ??
    new Failure(spot, () => `no string was found that ${describe(goal)}`)
  );
}

function describe({ min, max, format, patterns, forbidden }: Goal): string {
  let length = max === Infinity ? `at least ${min}` : `${min} to ${max}`;
  if (min === max) length = String(min);
  return [
    ...(format ? [`has the format ${format}`] : []),
    ...patterns.map(({ source }) => `matches /${source}/`),
    ...forbidden.map(({ source }) => `does not match /${source}/`),
    ...(min > 0 || max < Infinity ? [`has ${length} characters`] : []),
  ].join(' and ');
}
