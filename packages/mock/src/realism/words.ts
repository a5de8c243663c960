function singular(word: string): string {
  if (
    /(ss|us|is|as|os|news|series|ies(?<=movies|cookies))$/.test(word) &&
    !/(photos|videos|logos|repos|todos|schemas|areas|skus|uris|menus)$/.test(word)
  ) {
    return word.replace(/(movie|cookie)s$/, '$1');
  }
  return word.length < 3
    ? word
    : word
        .replace(/ies$/, 'y')
        .replace(/(ss|x|sh|tch|nch|tus|ias)es$/, '$1')
        .replace(/([^su])s$|(sku|menu)s$/, '$1$2');
}

/** A key in any spelling as lower-case words: `ageYears` and `AGE_YEARS` are `age` and `years`. */
export function splitWords(key: string): string[] {
  const words = key
    .slice(-80)
    .replace(/([A-Z]{2,})s\b/g, '$1')
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1 $2')
    .toLowerCase()
    .match(/[a-z]+|\d+/g);
  return words ?? [];
}

export const inSingular = (words: readonly string[]): string[] =>
  words.map((word, index) => (index === words.length - 1 ? singular(word) : word));

/** A key's words as one text, the last in the singular: `imageURLs` is `image url`. */
export const wordsOf = (key: string): string => inSingular(splitWords(key)).join(' ');

/** The entries of a list that is written `one | two | three`. */
export const listOf = (text: string): string[] => text.split('|').map((entry) => entry.trim());

export const isIdKey = (key: string): boolean =>
  /^(_?id|uuid|guid|sku|slug|email|user_?name)$/i.test(key);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Lower-case ASCII words joined by `separator`. Text in another script gives nothing. */
export function slugOf(text: string, separator = '-'): string {
  const lower = text.toLowerCase();
  if (/^[a-z]*$/.test(lower)) return lower;
  const plain = lower
    .replaceAll('ß', 'ss')
    .normalize('NFD')
    .replace(/[\p{M}']/gu, '');
  return (plain.match(/[a-z\d]+/g) ?? []).join(separator);
}

const RESPELLINGS: readonly ((text: string) => string)[] = [
  (text) => text.toLowerCase(),
  (text) => text.toUpperCase(),
  (text) => slugOf(text),
  (text) => slugOf(text, '_'),
  (text) => slugOf(text, '_').toUpperCase(),
  (text) => slugOf(text, ''),
  (text) => capitalised(slugOf(text, '')),
  (text) => (/^[^a-z]+$/i.test(text) ? text.replace(/[^\d+]/g, '') : ''),
];

/** The first spelling of a text that fits: `Blue Mug`, `blue-mug`, `BLUE_MUG` and so on. */
export function respellings(text: string, fits: (text: string) => boolean): string | undefined {
  for (const respell of RESPELLINGS) {
    const other = respell(text);
    if (other !== '' && fits(other)) return other;
  }
  return undefined;
}

/** Lengthens a text with `more`, and cuts it between words where it can. */
export function stretch(text: string, min: number, max: number, more: () => string): string {
  let separator = /^[^a-z]+$/.test(text) ? '' : '-';
  if (text.includes(' ')) separator = ' ';
  let long = text;
  // A long text repeats itself, since making all of it afresh would be slow.
  for (let count = 0; long.length < min; count++) {
    long += (long && separator) + (count < 200 ? more() || 'x' : long);
  }
  if (long.length <= max) return long.length > 2 * min + 500 ? long.slice(0, min + 1) : long;
  const cut = long.slice(0, max).replace(/[\ud800-\udbff]$/, 'x');
  const atWord = long.slice(0, max + 1).lastIndexOf(' ');
  if (atWord >= Math.max(min, 1)) return cut.slice(0, atWord);
  return /[ -]$/.test(cut) ? `${cut.slice(0, -1)}s` : cut;
}
