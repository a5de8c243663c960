/** What could move the cursor, start a line of its own, or reorder the text around it. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** Text from a schema, with each character that a terminal would act on spelled out. */
export const printable = (text: string): string =>
  text.replace(UNSAFE, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** A Markdown code span, in which nothing is a link, a tag or a mention. */
export function codeSpan(text: string): string {
  const content = printable(text);
  const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = '`'.repeat(longest + 1);
  const padding = /^[` ]|[` ]$/.test(content) ? ' ' : '';
  return fence + padding + content + padding + fence;
}

const PLAIN_WORD = /^\(?-?[\p{L}\p{N}]+(['-]\p{L}+|\.\p{N}+)*\)?$/u;

/** A quoted string, or else a run without spaces, and the punctuation after it. */
const WORD = /("(?:[^"\\]|\\.)*"|\S+?)([,.:;]?)(?=\s|$)/g;

/**
 * Prose as Markdown, with all but plain words in code spans. Backslashes would not do, since GitHub
 * still links an escaped `@name`, `#1` or URL.
 */
export const asMarkdown = (text: string): string =>
  printable(text).replace(WORD, (whole, word: string, end: string) =>
    PLAIN_WORD.test(word) ? whole : codeSpan(word) + end,
  );
