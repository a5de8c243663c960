import { ANY_CHARACTER } from '../../to/patterns/characters.js';
import {
  type CharacterSet,
  codesOf,
  type Member,
  printCharacter,
  readMember,
  readQuoted,
} from './escapes.js';
import { posixClass } from './properties.js';
import { refusal, type Scanner } from './scanner.js';

/** A set, or else the source that matches one of its characters, where brackets cannot say it. */
type Class = CharacterSet | string;

const MAX_NESTING = 50;

// Most languages take `[` and `&` in a class for themselves, as JavaScript does, and authors list
// punctuation in any order. So these count as operators only in the shapes that nobody writes by chance.
const INTERSECTION = /&&(?=\[(?:\\.|[^\\\]])+\].*\]|\\[pP])/sy;
const SUBTRACTION = /-(?=\[(?:\\.|[^\\[\]]|-\[)+\]\])/sy;
const NESTED = /\[(?=(?:\\.|[^\\\]])+\].*\])/sy;
const NESTED_RANGES = /(?=(?:\[(?=[^[\]]*\w-\w)[^[\]]+\])+\])\[/y;
/** In JavaScript `[]` and `[^]` are whole classes. Elsewhere that bracket is the first member. */
const LEADING_BRACKET = /\](?=\[?(?:\\.|[^\\[\]])*\])/sy;

/** Source that matches one character of the class. */
export function printClass(given: Class): string {
  if (typeof given === 'string') return given;
  const { inside, isNegated } = given;
  if (isNegated) return `[^${inside}]`;
  return /^\\(?:[dDsSwW]|[pP]\{[^}]+\})$/.test(inside) ? inside : `[${inside}]`;
}

const isPlain = (given: Class): given is CharacterSet =>
  typeof given !== 'string' && !given.isNegated;

const negation = (given: Class): Class =>
  typeof given === 'string'
    ? `(?:(?!${given})${ANY_CHARACTER})`
    : { inside: given.inside, isNegated: !given.isNegated };

function union(parts: readonly Class[]): Class {
  const inside = parts.flatMap((part) => (isPlain(part) ? part.inside : [])).join('');
  const others = parts.filter((part) => !isPlain(part));
  const [first = { inside }, ...more] = inside ? [{ inside }, ...others] : others;
  if (more.length === 0) return first;
  // As plain alternatives, parts that overlap would backtrack exponentially under a quantifier.
  return `(?:(?=${[first, ...more].map(printClass).join('|')})${ANY_CHARACTER})`;
}

const intersection = (left: Class, right: Class): Class =>
  `(?:(?=${printClass(right)})${printClass(left)})`;

const asSet = (member: Member): CharacterSet =>
  typeof member === 'number' ? { inside: printCharacter(member, { inClass: true }) } : member;

function readPosix(scanner: Scanner): CharacterSet | undefined {
  const collating = scanner.peek(/\[([.=])\w+\1\](?=.*\])/sy);
  if (collating) throw refusal(`the collating element ${collating[0]}`);
  const match = scanner.takeForeign(/\[:(\^?)(\w+):\](?=.*\])/sy);
  if (!match) return undefined;
  const inside = posixClass(match[2] as string);
  if (inside === undefined) throw refusal(`the class ${match[0]}`, 'which POSIX does not have');
  return { inside, isNegated: !!match[1] };
}

/** A member, or a range that starts with it. Beside a set, as in `[\w-.]`, a hyphen is itself. */
function readRange(scanner: Scanner): Class[] {
  const first = readMember(scanner);
  const isRange =
    typeof first === 'number' && !scanner.peek(SUBTRACTION) && scanner.take(/-(?!\]|\[:|$)/y);
  if (!isRange) return [asSet(first)];
  const last = readMember(scanner);
  return typeof last === 'number'
    ? [{ inside: `${asSet(first).inside}-${asSet(last).inside}` }]
    : [asSet(first), { inside: '\\-' }, last];
}

/** Reads the rest of a class, after its opening bracket. */
export function readClass(scanner: Scanner, depth = 0): Class {
  if (depth > MAX_NESTING)
    throw refusal(`classes nested over ${MAX_NESTING} deep`, 'which is too deep');
  const isNegated = !!scanner.take(/\^/y);
  const operands: Class[] = [];
  let parts: Class[] = scanner.takeForeign(LEADING_BRACKET) ? [{ inside: '\\]' }] : [];
  let subtracted: Class | undefined;
  while (!scanner.take(/\]/y)) {
    if (scanner.isAtEnd) throw scanner.fault('a [ is never closed');
    const hasOperators = scanner.isJava || operands.length > 0 || depth > 0;
    const quoted = readQuoted(scanner);
    const named = quoted === undefined ? readPosix(scanner) : union(codesOf(quoted).map(asSet));
    if (named) parts.push(named);
    else if (parts.length > 0 && scanner.takeForeign(hasOperators ? /&&(?!\])/y : INTERSECTION)) {
      operands.push(union(parts));
      parts = [];
    } else if (parts.length > 0 && !scanner.isJava && scanner.takeForeign(SUBTRACTION)) {
      scanner.take(/\[/y);
      subtracted = readClass(scanner, depth + 1);
    } else if (scanner.takeForeign(hasOperators ? NESTED : NESTED_RANGES)) {
      parts.push(readClass(scanner, depth + 1));
    } else parts.push(...readRange(scanner));
  }
  const listed = [...operands, union(parts)].reduce(intersection);
  const whole = isNegated ? negation(listed) : listed;
  return subtracted ? intersection(whole, negation(subtracted)) : whole;
}
