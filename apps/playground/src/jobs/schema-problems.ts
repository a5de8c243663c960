import { ConversionError, formatPath, SpecError } from '@plainspec/core';
import type { ImportWarning } from '@plainspec/json-schema';
import { unescapeKey } from '@plainspec/json-schema/internal';
import type { Document } from './document.js';
import { errorAt, type Problem, warningAt } from './problem.js';

/** The importer's advice names options, where the page has a switch or nothing. */
const reword = (advice: string): string =>
  advice
    .replace(/pass (it|its meta-schema) in documents/, 'paste $1 into this schema')
    .replace(/; lenient: \['[\w-]+'\]/, '; the Lenient switch')
    .replace(/ in \$schema or dialect$/, ' in $$schema');

/** Why a document gave no spec. Any other error is thrown on. */
export function problemsOfError(error: unknown, { locate }: Document): Problem[] {
  if (error instanceof SpecError) {
    const { path, column, reason, suggestion } = error;
    const message = suggestion ? `${reason}; ${suggestion}` : reason;
    return [errorAt(locate(path, { column }), message, formatPath(path))];
  }
  if (!(error instanceof ConversionError)) throw error;
  return error.losses.map(({ path, reason }) => errorAt(locate(path), reword(reason)));
}

export function problemOfWarning(
  { pointer, message }: ImportWarning,
  { locate }: Document,
): Problem {
  const path = pointer.startsWith('#') ? pointer.split('/').slice(1).map(unescapeKey) : [];
  return warningAt(locate(path, { key: true }), reword(message));
}
