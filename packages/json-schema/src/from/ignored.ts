import { ConversionError, type Spec } from '@plainspec/core';
import { holdsSchemas, keywordNamed, type SchemaObject } from '../keywords.js';
import { excerptBesideRef } from './excerpt.js';
import { cureBy, type Leniency } from './policy.js';
import type { Site } from './site.js';
import { warnAt } from './warnings.js';

const hasSubschemas = ([name]: [string, unknown]): boolean =>
  holdsSchemas(keywordNamed(name)?.shape);

/** Draft 4's flag for a bound, which says nothing on its own. */
const isExclusiveFlag = ([name, value]: [string, unknown]): boolean =>
  value === true && (name === 'exclusiveMinimum' || name === 'exclusiveMaximum');

/** The silenced keywords as a spec that stands alone. No fault in them may fail the import. */
function specBesideRef(site: Site): Spec | undefined {
  const { catalog, rules } = site.resource;
  const lenient = new Set<Leniency>([...catalog.policy.lenient, 'ref-siblings', 'malformed']);
  // It would add `Blob`, and only mocks read this spec.
  lenient.delete('formats');
  try {
    const policy = { ...catalog.policy, lenient, warn: undefined };
    return catalog.importAlone(excerptBesideRef(site), rules, policy);
  } catch (error) {
    if (error instanceof ConversionError) return undefined;
    throw error;
  }
}

/**
 * The annotation `x-ignored` for the keywords that a `$ref` silences. Under its own name, a silenced
 * `format` would start to judge in an export. A subschema's references would lead nowhere there, so
 * keywords that hold one are kept under `spec`, which has definitions of its own.
 */
export function ignoredBeside(site: Site, silenced: SchemaObject): SchemaObject {
  const entries = Object.entries(silenced);
  for (const [name] of entries) {
    const message = `${name} beside $ref is ignored in this dialect; ${cureBy('ref-siblings')}`;
    warnAt(site, [name], 'ref-siblings', message);
  }
  const plain = Object.fromEntries(entries.filter((entry) => !hasSubschemas(entry)));
  const needsSpec = entries.some((entry) => hasSubschemas(entry) || isExclusiveFlag(entry));
  const spec = needsSpec ? specBesideRef(site) : undefined;
  return spec === undefined ? plain : { ...plain, spec };
}
