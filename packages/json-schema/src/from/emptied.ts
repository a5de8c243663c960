import { isPrimitive } from '@plainspec/core/internal';
import { keywordNamed } from '../keywords.js';
import type { Reading } from './reading.js';

const MOST_SHOWN = 8;
/** A bare `never` is dropped from these, and one with an annotation would stay. */
const SIMPLIFYING: readonly unknown[] = ['allOf', 'anyOf', 'oneOf', 'not'];

/**
 * The annotation `x-clash`, for a schema that has become `never` because its other keywords rule out
 * all of its `enum`. It lets a `MockError` name what the author wrote.
 */
export function whyEmptied({ site, keywords }: Reading): string | undefined {
  const values = keywords.const === undefined ? keywords.enum : [keywords.const];
  if (!values?.length || SIMPLIFYING.includes(site.keys[0])) return undefined;
  const others = Object.entries(keywords)
    .filter(
      ([name]) => name === 'type' || ['string', 'number'].includes(`${keywordNamed(name)?.judges}`),
    )
    .map(([name, value]) => `\`${name}: ${value}\``);
  const { allOf, anyOf, oneOf, not, $ref } = keywords;
  if (others.length === 0 || (allOf ?? anyOf ?? oneOf ?? not ?? $ref) !== undefined)
    return undefined;
  const shown = values
    .slice(0, MOST_SHOWN)
    .map((value) =>
      typeof value === 'string' ? JSON.stringify(value) : isPrimitive(value) ? String(value) : '…',
    );
  const list = `[${shown}${values.length > MOST_SHOWN ? ',…' : ''}]`;
  const own = keywords.const === undefined ? `enum: ${list}` : `const: ${shown}`;
  return `no value of \`${own}\` meets ${others.join(' and ')}`;
}
