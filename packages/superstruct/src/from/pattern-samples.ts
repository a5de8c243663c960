import { memoize } from '@plainspec/core/internal';
import {
  type AST,
  classTest,
  PRINTABLE,
  type SampleStyle,
  type Single,
  samplePattern,
} from '@plainspec/logic';

const POOL = [...PRINTABLE, ...'\t\néÉßяЯΩ中٣€😀𝐀'];

/** Characters on which the flags differ: a line break, an astral one, and two that fold to ASCII. */
const TELLING = ['\n', '😀', '𝐀', '\u017f', '\u212a'];

const LONGEST = 2000;

interface Leaning {
  readonly favourite?: string;
  readonly repeats: 'least' | 'most' | 'some';
}

const LEANINGS: readonly Leaning[] = [
  ...TELLING.flatMap((favourite) =>
    (['least', 'most', 'some'] as const).map((repeats) => ({ favourite, repeats })),
  ),
  ...Array.from({ length: 40 }, (): Leaning => ({ repeats: 'some' })),
];

function mentioned(element: AST.Node): string[] {
  if (element.type === 'Character') return [String.fromCodePoint(element.value)];
  if (element.type === 'CharacterClassRange') return [element.min, element.max].flatMap(mentioned);
  return element.type === 'CharacterClass' ? element.elements.flatMap(mentioned) : [];
}

function charactersToTry(single: Single, flags: string): string[] {
  const own = mentioned(single);
  const cased = own.flatMap((text) => [text, text.toUpperCase(), text.toLowerCase()]);
  if (single.type === 'Character') return flags.includes('i') ? cased : own;
  return [...cased, ...POOL, ...TELLING].filter(classTest(single));
}

/** Strings that are likely to match under these flags, and to tell them from other flags. */
export function sampleMatches(source: string, flags: string): string[] {
  const pattern = { source, flags };
  const charactersFor = memoize((single: Single) => charactersToTry(single, flags));
  // The generator of Park and Miller, from a fixed seed, so that a struct always gives one spec.
  let state = 1;
  const below = (count: number): number => {
    state = (state * 48271) % 0x7fffffff;
    return state % count;
  };
  const pick = <T>(items: readonly T[]): T => items[below(items.length || 1)] as T;

  function styleOf({ favourite, repeats }: Leaning): SampleStyle {
    let repeatsLeft = LONGEST;
    return {
      pick,
      character(single) {
        const characters = charactersFor(single);
        return favourite && characters.includes(favourite) ? favourite : (pick(characters) ?? '');
      },
      count({ min, max }) {
        const most = repeats === 'most' && max < LONGEST ? max : min + below(4);
        const count = Math.min(repeats === 'least' ? min || 1 : most, max, repeatsLeft);
        repeatsLeft -= count;
        return count;
      },
    };
  }

  return LEANINGS.map((leaning) => samplePattern(pattern, styleOf(leaning)));
}
