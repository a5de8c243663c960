import type { CST } from 'yaml';
import { yaml } from './yaml-library.js';

/** The tags of YAML 1.2's core schema, in both spellings, and the lone `!` that marks a string. */
const KNOWN_TAGS = new Set([
  '!',
  ...['str', 'int', 'float', 'bool', 'null', 'seq', 'map'].flatMap((name) => [
    `!!${name}`,
    `!<tag:yaml.org,2002:${name}>`,
  ]),
]);

export const isKnownTag = (tag: string): boolean => KNOWN_TAGS.has(tag);

/**
 * Turns each unknown tag into white space, before any value is made. The library would read a
 * scalar under such a tag as a string, even `1` or `true`, and would refuse a key that has one.
 */
export function* withoutUnknownTags(tokens: Iterable<CST.Token>): Generator<CST.Token> {
  for (const token of tokens) {
    if (token.type === 'document') {
      yaml().CST.visit(token, ({ start, sep = [] }) => {
        for (const part of [...start, ...sep]) {
          if (part.type === 'tag' && !isKnownTag(part.source)) part.type = 'space';
        }
      });
    }
    yield token;
  }
}
