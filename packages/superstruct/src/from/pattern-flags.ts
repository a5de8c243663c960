import { sampleMatches } from './pattern-samples.js';

/** Fewest first. */
const FLAG_SETS = ['', 'u', 'v'].flatMap((unicode) =>
  ['', 'i', 'm', 's', 'im', 'is', 'ms', 'ims'].map((flags) => flags + unicode),
);

/** Whatever could match half of a surrogate pair, or between the halves. */
const UNICODE_SENSITIVE = /[.\\]|[^ -~]|\[\^|\(\?<?!/;

function compiled(source: string, flags: string): RegExp[] {
  try {
    return [new RegExp(source, flags)];
  } catch {
    return [];
  }
}

/**
 * Works out the flags that Superstruct's message leaves out, from strings on which they differ.
 * Gives `undefined` unless some string matched and some set of flags explains every answer.
 */
export function inferFlags(
  source: string,
  matches: (text: string) => boolean | undefined,
): string | undefined {
  let candidates = FLAG_SETS.flatMap((flags) => compiled(source, flags));
  const sampled = candidates.filter(({ flags }) => ['', 'is', 'u', 'isu', 'v'].includes(flags));
  const texts = new Set(sampled.flatMap(({ flags }) => sampleMatches(source, flags)));
  let hasMatched = false;
  for (const text of texts) {
    for (const variant of [text, text.toUpperCase(), text.toLowerCase(), `\0\n${text}\n\0`]) {
      const guesses = candidates.map((candidate) => candidate.test(variant));
      if (hasMatched && new Set(guesses).size < 2) continue;
      const answer = matches(variant);
      if (answer === undefined) continue;
      hasMatched ||= answer;
      candidates = candidates.filter((_, at) => guesses[at] === answer);
    }
  }
  const flags = hasMatched ? candidates[0]?.flags : undefined;
  // A spec's shorthand implies `u`, so add it wherever it changes nothing.
  const isAlike = flags === '' && !UNICODE_SENSITIVE.test(source.replace(/\\[^SWDBPpu]/g, ''));
  return isAlike && compiled(source, 'u').length > 0 ? 'u' : flags;
}
