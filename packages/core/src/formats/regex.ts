/**
 * ECMA-262 without the leniency of its Annex B, under which `\a` would pass. That is the syntax of
 * the `u` flag, except that any punctuation may be escaped.
 */
export function isRegex(text: string): boolean {
  const properties = new Set<string>();
  const source = text.replace(/\\(?:(\W)|p{[\w=]*})/gi, (sequence, character?: string) => {
    if (character)
      return character > '~' ? sequence : `\\u{${character.charCodeAt(0).toString(16)}}`;
    // Each `\p{…}` costs the engine kilobytes, so it is shown each of them only once.
    if (properties.has(sequence)) return '\\d';
    properties.add(sequence);
    return sequence;
  });
  try {
    new RegExp(source, 'u');
    return true;
  } catch {
    return false;
  }
}
