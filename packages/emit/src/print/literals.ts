/** Characters that end a line, cannot be seen, reorder what a reviewer reads, or are no text. */
const UNSAFE = /[\p{Cc}\p{Cs}\u2028\u2029\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/gu;

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export const escapeUnsafe = (text: string): string =>
  text.replace(
    UNSAFE,
    (character) =>
      ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function stringLiteral(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  return mark + escapeUnsafe(text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`)) + mark;
}

export const isPlainName = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);

/** A key in a type. */
export const propertyName = (key: string): string => (isPlainName(key) ? key : stringLiteral(key));

/** A key in an object literal, where only a computed `__proto__` makes an own property. */
export const literalKey = (key: string): string =>
  key === '__proto__' ? "['__proto__']" : propertyName(key);

/**
 * tsc checks a regular expression literal more strictly than engines do, so only a pattern that
 * obeys the strict grammar of the `u` flag, with the same meaning, is written as one.
 */
export function regExpLiteral({ source, flags }: RegExp): string {
  if (escapeUnsafe(source) === source && isStrict(source, flags)) return `/${source}/${flags}`;
  return `new RegExp(${stringLiteral(source)}${flags && `, '${flags}'`})`;
}

function isStrict(source: string, flags: string): boolean {
  if (flags.includes('u')) return true;
  if (flags.includes('v') || /\\[pP]|\\u\{/.test(source)) return false;
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}
