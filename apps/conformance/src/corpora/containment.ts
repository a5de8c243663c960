import { join } from 'node:path';
import { diff } from '@plainspec/diff';
import { type Dialect, fromJsonSchema } from '@plainspec/json-schema';
import type { Section } from '../section.js';
import { answeredRow, changesIn, type Outcome } from './comparisons.js';
import { ajvFor, loadRemotes, readJsonLines } from './load.js';

interface Entry {
  readonly name: string;
  readonly dialect: Dialect;
  readonly before: unknown;
  readonly after: unknown;
  readonly included: boolean;
}

/** Whether Ajv too finds that `before` accepts the value and `after` does not. */
function ajvConfirms({ dialect, before, after }: Entry, example: unknown): boolean {
  const $schema = dialect === 'draft-07' ? 'http://json-schema.org/draft-07/schema#' : undefined;
  const accepts = (schema: unknown): boolean =>
    typeof schema === 'boolean' ? schema : ajvFor({ $schema, ...(schema as object) })(example);
  return accepts(before) && !accepts(after);
}

export const run: Section = (folder) => {
  const documents = loadRemotes(folder);
  const refuted: string[] = [];
  const outcomes = readJsonLines<Entry>(join(folder, 'containment.jsonl')).map((entry): Outcome => {
    const { name, dialect, before, after, included } = entry;
    const read = (schema: unknown) =>
      fromJsonSchema(schema, { dialect, documents, formats: 'annotate' });
    try {
      const result = diff(read(before), read(after));
      const outcome = {
        name,
        verdict: result.backward,
        changes: changesIn(result.changes, 'backward'),
      };
      if (outcome.verdict === 'unknown' || included === (outcome.verdict === 'compatible'))
        return outcome;
      const shown = outcome.changes.find(
        (change) => 'example' in change && ajvConfirms(entry, change.example),
      );
      if (!shown) return { ...outcome, fault: `${outcome.verdict}, against the label` };
      refuted.push(`${name} by ${JSON.stringify(shown.example)}`);
      return outcome;
    } catch (error) {
      return { name, verdict: 'unknown', changes: [], fault: String(error).slice(0, 200) };
    }
  });
  const note = `${refuted.length} labels refuted by an example that Ajv confirms`;
  return [answeredRow('containment', outcomes, 0.99, [note, ...refuted].join('\n       '))];
};
