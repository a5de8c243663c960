import { holdsSchemas, keywordNamed, type SchemaObject } from '../keywords.js';
import { cureBy } from './policy.js';
import type { Site } from './site.js';
import { warnAt } from './warnings.js';

/**
 * The annotation `x-ignored` for the keywords that a `$ref` silences. Under its own name, a silenced
 * `format` would start to judge in an export.
 */
export function ignoredBeside(site: Site, silenced: SchemaObject): SchemaObject | undefined {
  for (const name of Object.keys(silenced)) {
    const message = `${name} beside $ref is ignored in this dialect; ${cureBy('ref-siblings')}`;
    warnAt(site, [name], 'ref-siblings', message);
  }
  // Ignored subschemas would hold references that no longer lead anywhere.
  const kept = Object.entries(silenced).filter(
    ([name]) => !holdsSchemas(keywordNamed(name)?.shape),
  );
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}
