// Core keeps secrets out of its own words. A step's message or error may mention any part of the data.
import type { Node } from '@plainspec/core';
import {
  isMarkedSecret,
  namesSecret,
  reachable,
  reaching,
  successorsOf,
  withoutCredentials,
} from '@plainspec/core/internal';
import { withoutUrlCredentials } from '../write/credentials.js';

const MASK = '***';

const fieldsOf = (node: Node) => (node.kind === 'object' ? node.fields : []);

/** Whether the node marks as secret its value, or a part of it that no field names. */
const marksValue = reaching(isMarkedSecret, (node) =>
  successorsOf(node.kind === 'object' ? { ...node, fields: [] } : node),
);

/**
 * Makes a function that lists a document's secrets as text. It errs towards too many: a key that the
 * spec marks in one object counts in all.
 */
export function secretsFinder(
  root: Node,
  { hideValues }: { hideValues: boolean },
): (data: unknown) => Set<string> {
  let markedKeys: Set<string> | undefined;
  return (data) => {
    markedKeys ??= new Set(
      [...reachable([root], successorsOf)]
        .flatMap(fieldsOf)
        .flatMap(({ key, node }) => (marksValue(node) ? [key] : [])),
    );
    const secrets = new Set<string>();
    const parts = [{ value: data, isSecret: hideValues || marksValue(root) }];
    for (const { value, isSecret } of parts) {
      if (typeof value === 'object') {
        for (const [key, item] of Object.entries(value ?? {})) {
          parts.push({
            value: item,
            isSecret: isSecret || markedKeys.has(key) || namesSecret(key),
          });
        }
      } else if (typeof value !== 'boolean') {
        const text = String(value);
        if (isSecret || withoutCredentials(text) !== text) secrets.add(text);
      }
    }
    return secrets;
  };
}

const WORD_CHARACTER = /[\p{L}\d]/u;

/** Masks `secret` except inside a longer word, so that a short one does not spoil the whole text. */
function masked(text: string, secret: string): string {
  return text.replaceAll(secret, (found, at: number) => {
    const neighbours = text.charAt(at - 1) + text.charAt(at + found.length);
    return WORD_CHARACTER.test(neighbours) ? found : MASK;
  });
}

/** The error of `JSON.parse` quotes a piece of its text, which may be any part of a secret. */
const JSON_EXCERPT = /(?:Unexpected token '.', (?:\.\.\.)?)?".*"(?:\.\.\.)? is not valid JSON/s;

/** A step's words, without these secrets and without the credentials of any URL. */
export function withoutSecrets(words: string, secrets: ReadonlySet<string>): string {
  const text = words.replace(JSON_EXCERPT, 'the text is not valid JSON');
  const mentioned = [...secrets]
    .flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1)])
    // To mask every "a" of a sentence would spoil it, and give the secret away.
    .filter((secret) => secret.length > 1 && text.includes(secret))
    // One secret may hold another.
    .sort((a, b) => b.length - a.length);
  return withoutUrlCredentials(mentioned.reduce(masked, text));
}
