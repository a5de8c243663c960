import { printCode } from '../../to/patterns/characters.js';
import { blockNamed } from './blocks.js';
import { isUnicodePattern } from './validity.js';

// Each set of characters here is the source that would stand inside a class's brackets.

type Sets = Readonly<Record<string, string>>;

const lookUp = (sets: Sets, name: string): string | undefined =>
  Object.hasOwn(sets, name) ? sets[name] : undefined;

/** Java's spelling of the POSIX classes, which hold only ASCII. */
const POSIX: Sets = {
  Alnum: 'a-zA-Z0-9',
  Alpha: 'a-zA-Z',
  Blank: ' \\t',
  Cntrl: '\\x00-\\x1F\\x7F',
  Digit: '0-9',
  Graph: '!-~',
  Lower: 'a-z',
  Print: ' -~',
  Punct: '!-\\/:-@\\[-`{-~',
  Space: ' \\t-\\r',
  Upper: 'A-Z',
  XDigit: '0-9a-fA-F',
};

const WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}';

/** The names that are no property of Unicode's. All but `L&` and `Word` are Java's. */
const OWN_NAMES: Sets = {
  'L&': '\\p{LC}',
  Word: WORD,
  all: '\\s\\S',
  L1: '\\x00-\\xFF',
  LD: '\\p{L}\\p{Nd}',
  javaAlphabetic: '\\p{Alphabetic}',
  javaDefined: '\\p{Assigned}',
  javaDigit: '\\p{Nd}',
  javaIdeographic: '\\p{Ideographic}',
  javaISOControl: '\\p{Cc}',
  javaLetter: '\\p{L}',
  javaLetterOrDigit: '\\p{L}\\p{Nd}',
  javaLowerCase: '\\p{Lowercase}',
  javaMirrored: '\\p{Bidi_Mirrored}',
  javaSpaceChar: '\\p{Z}',
  javaTitleCase: '\\p{Lt}',
  javaUpperCase: '\\p{Uppercase}',
  javaWhitespace:
    '\\t-\\r\\x1C-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200A\\u2028\\u2029\\u205F\\u3000',
};

/** What Java means after `Is`, in lower case, where Unicode has no such name or means less by it. */
const AFTER_IS: Sets = {
  alnum: '\\p{Alphabetic}\\p{Nd}',
  blank: '\\p{Zs}\\t',
  cntrl: '\\p{Cc}',
  digit: '\\p{Nd}',
  hex_digit: '\\p{Hex_Digit}\\p{Nd}',
  hexdigit: '\\p{Hex_Digit}\\p{Nd}',
  punct: '\\p{P}',
  space: '\\p{White_Space}',
  titlecase: '\\p{Lt}',
  whitespace: '\\p{White_Space}',
  word: WORD,
  xdigit: '\\p{Hex_Digit}\\p{Nd}',
};

/** The set of `[:name:]`. */
export function posixClass(name: string): string | undefined {
  if (name === 'word') return '\\w';
  if (name === 'ascii') return '\\x00-\\x7F';
  return Object.entries(POSIX).find(([spelling]) => spelling.toLowerCase() === name)?.[1];
}

/** JavaScript's own property, which it knows only in Unicode's exact spelling. */
function unicodeProperty(name: string, key = ''): string | undefined {
  const capitalized = name
    .toLowerCase()
    .replace(/[ -]/g, '_')
    .replace(/(?:^|_)./g, (start) => start.toUpperCase());
  return [name, capitalized].map((one) => `\\p{${key}${one}}`).find(isUnicodePattern);
}

const script = (name: string): string | undefined => unicodeProperty(name, 'Script=');

const block = (name: string): string | undefined =>
  blockNamed(name)
    ?.map((code) => printCode(code, true))
    .join('-');

function keyedProperty(key: string, name: string): string | undefined {
  switch (key.toLowerCase()) {
    case 'sc':
    case 'script':
      return script(name);
    case 'scx':
    case 'script_extensions':
      return unicodeProperty(name, 'Script_Extensions=');
    case 'gc':
    case 'general_category':
      return unicodeProperty(name, 'General_Category=');
    case 'blk':
    case 'block':
      return block(name);
    default:
      return undefined;
  }
}

/** Whether a pattern has a property that JavaScript lacks and Java has by that very name. */
export const hasJavaProperty = (source: string): boolean =>
  [...source.matchAll(/\\[pP]\{(\w+)\}/g)].some(
    ([text, name = '']) =>
      (Object.hasOwn(POSIX, name) || name.startsWith('java')) && !isUnicodePattern(text),
  );

/** The set of `\p{name}`. `Alpha`, `Lower` and `Upper` are ASCII in Java, and more in JavaScript. */
export function property(name: string, { isJava }: { isJava: boolean }): string | undefined {
  const asWritten = `\\p{${name}}`;
  const posix = lookUp(POSIX, name);
  if (isUnicodePattern(asWritten) && !(isJava && posix)) return asWritten;
  const [, key, value] = /^(\w+)[=:](.+)$/.exec(name) ?? [];
  if (key && value) return keyedProperty(key, value);
  const known = posix ?? lookUp(OWN_NAMES, name) ?? unicodeProperty(name) ?? script(name);
  if (known) return known;
  const rest = name.slice(2);
  if (name.startsWith('In')) return block(rest);
  if (!name.startsWith('Is')) return undefined;
  // .NET names its blocks so, but where a script has the name too, Java and Perl mean that.
  return (
    lookUp(AFTER_IS, rest.toLowerCase()) ?? unicodeProperty(rest) ?? script(rest) ?? block(rest)
  );
}
