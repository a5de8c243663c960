import type { Format, Pattern } from '@plainspec/core';
import { memoize } from '@plainspec/core/internal';
import {
  charactersOf,
  outlineOfFormat,
  PRINTABLE,
  type SampleStyle,
  type Single,
  samplePattern,
} from '@plainspec/logic';
import { goalOf } from '../construct/string.js';
import type { Random } from '../control/random.js';
import type { Plan } from '../plan/plan.js';
import { isDisputed, LONGEST_MATCH } from './fit.js';
import { FORMAT_EDGES, ODD_CHARACTERS, ODD_TEXTS } from './odd-text.js';
import { NONE, weighted } from './sketch.js';

/** The longest text that is drawn where the spec would take a shorter one. */
const LONGEST = 2 ** 16;
const GRAMMAR_TRIES = 20;
const VARIETY_TRIES = 8;
const LONG = [64, 255, 256, 257, 1025];

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const ASTRAL = ODD_CHARACTERS.filter((character) => character.length > 1);
const ALPHABETS = [LETTERS, PRINTABLE, ODD_CHARACTERS, [...LETTERS, ...ODD_CHARACTERS], ASTRAL];

function drawFreeText(min: number, max: number, random: Random): string {
  const ofLength = (length: number): string => {
    const alphabet = random.pick(ALPHABETS);
    const characters = random.next() < 0.15 ? [random.pick(alphabet)] : alphabet;
    return random.text(characters, Math.max(min, Math.min(max, length)));
  };
  return weighted(
    random,
    [2, () => ofLength(min)],
    [max <= LONGEST ? 3 : 0, () => ofLength(max)],
    [9, () => ofLength(min + random.int(1, 12))],
    [1, () => ofLength(random.pick(LONG))],
    [4, () => random.pick(ODD_TEXTS)],
  );
}

/** For each mood of a match, the characters that an element is written with. */
const palettesOf = memoize((single: Single): (readonly string[])[] => {
  const { usual, varied, test } = charactersOf(single);
  const odd = ODD_CHARACTERS.filter(test);
  return [usual, varied, odd.length > 0 ? odd : varied, varied.slice(0, 1), varied.slice(-1)];
});

function drawMatch(pattern: Pattern, min: number, max: number, random: Random): string {
  const moods = [random.next(), random.next()];
  const isLong = random.next() < 0.15;
  const style: SampleStyle = {
    pick: (items) => random.pick(items),
    character(single) {
      const palettes = palettesOf(single);
      return random.pick(palettes[Math.floor(random.pick(moods) * palettes.length)] ?? []) ?? '';
    },
    count: (loop, least, most) =>
      weighted(
        random,
        [3, () => least],
        [isLong || loop.max <= 16 ? 3 : 0, () => most],
        [4, () => Math.min(most, least + random.int(1, 4))],
      ),
  };
  const longest = Math.min(max, Math.max(min, LONGEST_MATCH));
  const shortest = longest === max && random.next() < 0.15 ? max : min;
  return samplePattern(pattern, style, { min: shortest, max: longest });
}

/** A text that the pattern spells out, as Zod's does the nil UUID, must not crowd out all others. */
function drawVariedMatch(pattern: Pattern, min: number, max: number, random: Random): string {
  for (let left = random.next() < 0.15 ? 0 : VARIETY_TRIES; ; left--) {
    const text = drawMatch(pattern, min, max, random);
    if (left === 0 || !pattern.source.includes(text)) return text;
  }
}

/** A pattern such as `^x-` or `\.json$` leaves room for more. */
function withMore(match: string, { source }: Pattern, random: Random): string {
  const more = (isOpen: boolean): string =>
    isOpen && random.next() < 0.5 ? drawFreeText(0, 12, random) : '';
  return more(!source.startsWith('^')) + match + more(!source.endsWith('$'));
}

const URL_FORMATS: readonly Format[] = ['uri', 'iri'];

/** Many schemas take only these, and the grammar of URIs hardly ever gives one. */
function drawWebAddress(random: Random): string {
  const host = `${random.text(LETTERS, random.int(1, 12))}.example`;
  const path = random.pick(['/', '/?q=', '/#']) + encodeURIComponent(drawFreeText(0, 12, random));
  return `${random.pick(['http', 'https'])}://${host}${path}`;
}

function drawOfFormat(format: Format, min: number, max: number, random: Random): string {
  const edges = FORMAT_EDGES[format];
  // Where there are few edges, they would otherwise be most of the values.
  if (edges && random.next() < Math.min(0.35, edges.length * 0.05)) return random.pick(edges);
  if (URL_FORMATS.includes(format) && random.next() < 0.4) return drawWebAddress(random);
  const [grammar] = outlineOfFormat(format).narrower.patterns ?? [];
  for (let left = GRAMMAR_TRIES; ; left--) {
    const text = drawMatch(grammar as Pattern, min, max, random);
    if (left === 0 || !isDisputed(text, format)) return text;
  }
}

const isUrl = ({ checks }: Plan): boolean =>
  checks.some((check) => check.kind === 'refine' && check.step.check === 'whatwg-url');

export function drawText(plan: Plan, random: Random): string | typeof NONE {
  const { min, max, patterns, format = isUrl(plan) ? 'iri' : undefined } = goalOf(plan);
  if (min > Math.min(max, LONGEST)) return NONE;
  const rule = random.pick([...patterns, ...(format ? [format] : [])]);
  if (rule === undefined) return drawFreeText(min, max, random);
  if (typeof rule === 'string') return drawOfFormat(rule, min, max, random);
  return withMore(drawVariedMatch(rule, min, max, random), rule, random);
}
