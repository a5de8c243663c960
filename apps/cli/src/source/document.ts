import { Failure, placeOf } from '../failure.js';
import type { Document, Entry } from '../read/document.js';

/** The one document that a source's file must hold, and the first warning about it. */
export function soleDocument(
  entries: readonly Entry[],
  file: string,
): { document: Document; warning?: string } {
  let document: Document | undefined;
  let warning: string | undefined;
  for (const entry of entries) {
    if (entry.kind === 'document') {
      if (document) {
        const place = placeOf(file, entry.locate([], 'value'));
        throw new Failure(`${place}: a source holds one document, and this is a second`);
      }
      document = entry;
      continue;
    }
    const text = `${placeOf(file, entry.position)}: ${entry.message}`;
    if (entry.kind === 'error') throw new Failure(text);
    warning ??= text;
  }
  if (!document) throw new Failure(`${file}: is empty`);
  return { document, warning };
}
