// What comes along when a file is pasted from a web page or a chat, and what an editor hardly shows.

/** A character that looks like a space, or like nothing, and is no space to JSON or YAML. */
export const FALSE_SPACE = /[\u00a0\u1680\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]/;

const NON_BREAKING = ['\u00a0', '\u2007', '\u202f'];

export const hasNoWidth = (character: string): boolean =>
  ['\u200b', '\u2060', '\ufeff'].includes(character);

export const codePointOf = (character: string): string =>
  `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

export function describeFalseSpace(character: string): string {
  const code = codePointOf(character);
  if (hasNoWidth(character)) return `a zero-width space (${code}) stands here; delete it`;
  const name = NON_BREAKING.includes(character) ? 'a non-breaking space' : 'a typographic space';
  return `${name} (${code}) stands here; replace it with a plain space`;
}

export const FENCE = /```|~~~/;

export const FENCE_REASON = 'this is a Markdown code fence; keep only the lines between the fences';
