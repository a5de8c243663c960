import type { ErrorCode, Scalar, YAMLError } from 'yaml';
import { Fault } from './document.js';
import { describeFalseSpace, FALSE_SPACE, FENCE, FENCE_REASON, hasNoWidth } from './pasted.js';
import { isKnownTag } from './yaml-tags.js';

/** For the errors that the library words unclearly, or by quoting the text. */
const REASONS: Readonly<Partial<Record<ErrorCode, string>>> = {
  NON_STRING_KEY: 'a key must be a string',
  RESOURCE_EXHAUSTION: 'nested too deeply',
  BAD_DIRECTIVE: 'syntax error: a directive (a line that starts with %) is not valid',
  BAD_DQ_ESCAPE: 'syntax error: a string has an unknown escape; write a backslash as \\\\',
  BAD_SCALAR_START: 'syntax error: a string that starts with this character needs quotes',
  TAG_RESOLVE_FAILED:
    'syntax error: Unresolved tag; pass --ignore-tags to read the value without it, or quote a string that starts with !',
};

function reasonFor({ code, message, pos }: YAMLError, text: string): string {
  if (code === 'TAG_RESOLVE_FAILED' && isKnownTag(text.slice(...pos))) {
    return 'syntax error: the value is not of the type that its tag names';
  }
  // The library puts the token itself after a colon.
  const words = code === 'UNEXPECTED_TOKEN' ? message.replace(/(?<=\S): .*/s, '') : message;
  return REASONS[code] ?? `syntax error: ${words}`;
}

/** A fence in a block of text is indented, so only these two can be outside every value. */
const STRAY_FENCE = new RegExp(`(?<=^\\s*|\\n)(${FENCE.source})`);

/** False spaces where YAML would heed a real one: before a line's text, or after punctuation. */
const MISPLACED_SPACES = new RegExp(`(?<=^|[\\s:,'"\\]}|>-])${FALSE_SPACE.source}+`, 'g');

const lineStart = (text: string, offset: number): number =>
  offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0;

function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

/** The offset of a false space at or just above an error, if the error goes with such spaces mended. */
function falseSpaceBehind(
  text: string,
  [errorStart, errorEnd]: readonly [number, number],
  firstErrorIn: (text: string) => YAMLError | undefined,
): number | undefined {
  const above = text.slice(0, lineStart(text, errorStart)).replace(/(?<![ \r\n])[ \r\n]+$/, '');
  const start = lineStart(text, above.length);
  const end = lineEnd(text, errorEnd);
  const lines = text.slice(start, end);
  const first = lines.search(MISPLACED_SPACES);
  if (first < 0) return undefined;
  const mended =
    text.slice(0, start) +
    lines.replace(MISPLACED_SPACES, (run) =>
      Array.from(run, (one) => (hasNoWidth(one) ? '' : ' ')).join(''),
    );
  const left = firstErrorIn(mended + text.slice(end));
  return left && left.pos[0] < mended.length ? undefined : start + first;
}

/** The error of the document in `range` of `text`, at its cause where the library names only an effect. */
export function faultOf(
  error: YAMLError,
  { text, range: [start, , end] }: { text: string; range: readonly [number, number, number] },
  firstErrorIn: (text: string) => YAMLError | undefined,
): Fault {
  const own = text.slice(start, Math.max(end, lineEnd(text, error.pos[1])));
  const fence = FENCE.test(own) ? own.search(STRAY_FENCE) : -1;
  if (fence >= 0) return new Fault(`syntax error: ${FENCE_REASON}`, start + fence);
  const space =
    error.code !== 'TAG_RESOLVE_FAILED' && FALSE_SPACE.test(own)
      ? falseSpaceBehind(own, [error.pos[0] - start, error.pos[1] - start], firstErrorIn)
      : undefined;
  return space === undefined
    ? new Fault(reasonFor(error, text), error.pos[0])
    : new Fault(`syntax error: ${describeFalseSpace(own.charAt(space))}`, start + space);
}

/** Throws for a key that is indented with a false space. YAML would put it in another mapping. */
export function checkKey({ type, source, range }: Scalar.Parsed): void {
  if (type === 'PLAIN' && FALSE_SPACE.test(source.charAt(0))) {
    throw new Fault(`${describeFalseSpace(source.charAt(0))}, or quote the key`, range[0]);
  }
}

/** Text that would be a list's item, a key with its value, or no text at all, but for a false space. */
const SPOILED_VALUE = new RegExp(
  `^(-|[\\w$?.-]+:|-?[\\d.]+(?=\\s$)|(true|false|null)(?=\\s$)|)(?=${FALSE_SPACE.source})`,
);

/** A warning for a valid value that a false space seems to have turned into text. */
export function checkText({ type, source, range }: Scalar.Parsed) {
  const before = type === 'PLAIN' ? SPOILED_VALUE.exec(source)?.[0] : undefined;
  if (before === undefined) return undefined;
  const cause = describeFalseSpace(source.charAt(before.length));
  return { message: `this is read as text, since ${cause}`, offset: range[0] + before.length };
}
