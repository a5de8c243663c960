import { statSync } from 'node:fs';
import { Failure, placeOf } from '../failure.js';
import type { Host } from '../host.js';
import type { Document } from '../read/document.js';
import { readEntries } from '../read/entries.js';
import { formatByName } from '../read/format.js';
import { bytesOf, displayName } from '../read/inputs.js';
import { warn } from '../write/terminal.js';

/** Reads a JSON or YAML file that must hold exactly one document. */
export async function readDocument(
  path: string,
  host: Host,
  { quiet = false } = {},
): Promise<Document> {
  const file = displayName(path);
  let document: Document | undefined;
  let warned = quiet;
  for await (const batch of readEntries(bytesOf(path, host), formatByName(path))) {
    for (const entry of batch) {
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
      if (!warned) warn(host, text);
      warned = true;
    }
  }
  if (!document) throw new Failure(`${file}: is empty`);
  return document;
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
