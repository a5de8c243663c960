import { type AST, RegExpParser } from '@eslint-community/regexpp';

const PRINTABLE = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at));
const POOL = [...PRINTABLE, ...'\t\néÉßяЯΩ中٣€😀𝐀'];

/** Characters on which the flags differ: a line break, an astral one, and two that fold to ASCII. */
const TELLING = ['\n', '😀', '𝐀', '\u017f', '\u212a'];

const LONGEST = 2000;

interface Style {
  readonly favourite?: string;
  readonly repeats: 'least' | 'most' | 'some';
}

const STYLES: readonly Style[] = [
  ...TELLING.flatMap((favourite) =>
    (['least', 'most', 'some'] as const).map((repeats) => ({ favourite, repeats })),
  ),
  ...Array.from({ length: 40 }, (): Style => ({ repeats: 'some' })),
];

function mentioned(element: AST.Node): string[] {
  if (element.type === 'Character') return [String.fromCodePoint(element.value)];
  if (element.type === 'CharacterClassRange') return [element.min, element.max].flatMap(mentioned);
  return element.type === 'CharacterClass' ? element.elements.flatMap(mentioned) : [];
}

/** Strings that are likely to match under these flags. Assertions are ignored, so some will not. */
export function sampleMatches(source: string, flags: string): string[] {
  const mode = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
  const pattern = new RegExpParser().parsePattern(source, 0, source.length, mode);
  const choices = new Map<AST.Node, string[]>();
  let state = 1;
  const below = (count: number): number => {
    state = (state * 48271) % 0x7fffffff;
    return state % count;
  };

  function charactersOf(element: AST.Node): string[] {
    const own = mentioned(element);
    const cased = own.flatMap((text) => [text, text.toUpperCase(), text.toLowerCase()]);
    if (element.type === 'Character') return flags.includes('i') ? cased : own;
    const test = new RegExp(`^${element.raw}$`, flags);
    return [...cased, ...POOL, ...TELLING].filter((text) => test.test(text));
  }

  function sample(style: Style): string {
    const captures = new Map<AST.Node, string>();
    let budget = LONGEST;
    function write(element: AST.Element | AST.Pattern): string {
      if (budget-- < 0) return '';
      switch (element.type) {
        case 'Pattern':
        case 'Group':
        case 'CapturingGroup': {
          const alternative = element.alternatives[below(element.alternatives.length)];
          const text = alternative?.elements.map(write).join('') ?? '';
          captures.set(element, text);
          return text;
        }
        case 'Quantifier': {
          const { min, max } = element;
          const most = style.repeats === 'most' && max < LONGEST ? max : min + below(4);
          const length = Math.min(style.repeats === 'least' ? min || 1 : most, max, LONGEST);
          return Array.from({ length }, () => write(element.element)).join('');
        }
        case 'Backreference':
          return [element.resolved]
            .flat()
            .map((group) => captures.get(group) ?? '')
            .join('');
        case 'Assertion':
          return '';
        default: {
          const characters = choices.get(element) ?? charactersOf(element);
          choices.set(element, characters);
          if (style.favourite && characters.includes(style.favourite)) return style.favourite;
          return characters[below(characters.length || 1)] ?? '';
        }
      }
    }
    return write(pattern);
  }

  return STYLES.map(sample);
}
