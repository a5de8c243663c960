import type { Path } from '@plainspec/core';
import type { Site } from '../from/site.js';
import { warnAt } from '../from/warnings.js';
import { keywordNamed } from '../keywords.js';
import { fieldsOf } from './objects.js';

// A schema that stands a level too high is ignored, and its part of the operation accepts anything.

/** A request body and a parameter have a `required` of their own. */
const keywordsIn = (site: Site): string[] =>
  Object.keys(fieldsOf(site)).filter((name) => name !== 'required' && keywordNamed(name));

/** Warns if `site`, which stands at `keys` or is referred to from there, is a schema. */
export function warnIfSchema(site: Site, parent: Site, keys: Path, cure: string): boolean {
  const isSchema = keywordsIn(site).length > 0;
  if (isSchema) warnAt(parent, keys, 'misplaced', `a schema is ignored here; ${cure}`);
  return isSchema;
}

/** Warns of the keywords beside a parameter's `schema`, which only Swagger's parameters have. */
export function warnOfKeywordsBeside(parameter: Site): void {
  for (const name of keywordsIn(parameter)) {
    warnAt(parameter, [name], 'misplaced', `${name} is ignored here; put it under schema`);
  }
}
