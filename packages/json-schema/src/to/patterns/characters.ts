import { type AST, readsCodePoints, type Single } from '@plainspec/logic';

type ClassPart =
  | Single
  | AST.CharacterClassRange
  | AST.ClassIntersection
  | AST.ClassSubtraction
  | AST.ClassStringDisjunction;

/** Thrown where a pattern has no twin without flags. */
export class Inexpressible extends Error {}

export const ANY_CHARACTER = '[\\s\\S]';

/** A code point as source for the `u` flag. */
export function printCode(code: number, inClass: boolean): string {
  const text = String.fromCodePoint(code);
  if ((inClass ? '\\]^-[' : '\\^$.*+?()[]{}|/').includes(text)) return `\\${text}`;
  const isLegible = code > 0xffff || (code >= 0x20 && code < 0x7f);
  return isLegible ? text : `\\u${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The spellings that mean the same with and without the `u` flag, which are kept as they are. */
const PORTABLE = /^(?:[^\\{}\]-]|\\[\\^$.*+?()[\]{}|/tnvfr]|\\x[\da-fA-F]{2}|\\u[\da-fA-F]{4})$/;

function printCharacter({ raw, value, parent, end }: AST.Character, inClass: boolean): string {
  const endsClass = parent.type === 'CharacterClass' && end === parent.end - 1;
  if (raw === '-' && (endsClass || !inClass)) return raw;
  return PORTABLE.test(raw) && raw !== '^' && (inClass || !/^[$.*+?]$/.test(raw))
    ? raw
    : printCode(value, inClass);
}

/** The text of a part inside brackets, unless it takes the syntax of the `v` flag. */
function printInClass(part: ClassPart): string | undefined {
  switch (part.type) {
    case 'Character':
      return printCharacter(part, true);
    case 'CharacterClassRange':
      return `${printCharacter(part.min, true)}-${printCharacter(part.max, true)}`;
    case 'CharacterSet':
      if (part.kind === 'property' && part.strings) {
        throw new Inexpressible(`${part.raw} matches strings`);
      }
      return part.raw;
    default:
      return undefined;
  }
}

const negated = (source: string): string => `(?:(?!${source})${ANY_CHARACTER})`;

/** Source for the `u` flag that matches what the part matches when letter case counts. */
export function printAtom(part: ClassPart): string {
  switch (part.type) {
    case 'Character':
      return printCharacter(part, false);
    case 'CharacterSet':
      return printInClass(part) as string;
    case 'CharacterClassRange':
      return `[${printInClass(part)}]`;
    case 'CharacterClass': {
      const elements: ClassPart[] = part.elements;
      const plain = elements.map(printInClass);
      if (!plain.includes(undefined)) return `[${part.negate ? '^' : ''}${plain.join('')}]`;
      const any = `(?:${elements.map(printAtom).join('|')})`;
      return part.negate ? negated(any) : any;
    }
    case 'ExpressionCharacterClass':
      return part.negate ? negated(printAtom(part.expression)) : printAtom(part.expression);
    case 'ClassIntersection':
      return `(?:(?=${printAtom(part.right)})${printAtom(part.left)})`;
    case 'ClassSubtraction':
      return `(?:(?!${printAtom(part.right)})${printAtom(part.left)})`;
    case 'ClassStringDisjunction':
      if (part.alternatives.some(({ elements }) => elements.length !== 1)) {
        throw new Inexpressible(`${part.raw} matches strings`);
      }
      return `(?:${part.alternatives.flatMap(({ elements }) => elements.map(printAtom)).join('|')})`;
  }
}

const LAST_CASED = 0x1ffff;
/** As a literal, this would be parsed at load, and its Unicode tables make that slow. */
const CASED = '[\\p{Changes_When_Casemapped}\\p{Changes_When_Casefolded}]';
let cased: readonly string[] | undefined;

/** Every character that the `i` flag can affect, by the running engine's Unicode tables. */
export function casedCharacters(): readonly string[] {
  if (!cased) {
    const all = Array.from({ length: LAST_CASED + 1 }, (_, code) => String.fromCodePoint(code));
    cased = all.join(' ').match(new RegExp(CASED, 'gu')) ?? [];
  }
  return cased;
}

/** The characters, which are in order, as the inside of a class. */
function printRanges(characters: readonly string[]): string {
  const ranges: [number, number][] = [];
  for (const character of characters) {
    const code = character.codePointAt(0) as number;
    const last = ranges.at(-1);
    if (last?.[1] === code - 1) last[1] = code;
    else ranges.push([code, code]);
  }
  const print = (code: number): string => printCode(code, true);
  return ranges.map(([from, to]) => print(from) + (to > from ? `-${print(to)}` : '')).join('');
}

/** Corrects `plain` for the characters on which `source`, under flags that include `i`, differs. */
export function ignoringCase(plain: string, source: string, flags: string): string {
  const wanted = new RegExp(`^${source}$`, flags);
  const got = new RegExp(`^${plain}$`, 'u');
  const candidates = casedCharacters().filter(
    (text) => readsCodePoints(flags) || text.length === 1,
  );
  const differing = candidates.filter((text) => wanted.test(text) !== got.test(text));
  const added = printRanges(differing.filter((text) => wanted.test(text)));
  const removed = printRanges(differing.filter((text) => !wanted.test(text)));
  if (!added && !removed) return plain;

  const [, caret, inside] = /^\[(\^?)(.*)\]$/s.exec(plain) ?? [];
  const joined = (more: string): string =>
    inside?.endsWith('-') ? `[${caret}${more}${inside}]` : `[${caret}${inside}${more}]`;
  if (inside !== undefined && !(caret ? added : removed)) return joined(added + removed);
  if (!removed && !/^[([]/.test(plain)) return `[${plain}${added}]`;
  return `(?:${removed && `(?![${removed}])`}${plain}${added && `|[${added}]`})`;
}
