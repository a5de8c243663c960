import { readdir } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ConversionError, type Spec } from '@plainspec/core';
import { fromJsonSchema } from '@plainspec/json-schema';
import { detectKind, namedSchemas } from '@plainspec/json-schema/internal';
import { Failure, placeOf } from '../failure.js';
import type { Host } from '../host.js';
import type { Document } from '../read/document.js';
import { formatByName } from '../read/format.js';
import { displayName } from '../read/inputs.js';
import { choose } from './choose.js';
import { isFile, readDocument } from './file.js';
import type { Origin, SourceOptions } from './options.js';

/** The JSON pointer that the text after a source's `#` stands for. */
function pointerOf(
  { value, file, fragment }: Origin,
  { isApi }: { isApi: boolean },
): string | undefined {
  if (fragment?.startsWith('/')) return `#${fragment}`;
  if (fragment === undefined && !isApi) return undefined;
  const pointers = namedSchemas(value);
  return pointers.get(choose(fragment, [...pointers.keys()], displayName(file), 'schema'));
}

interface Neighbour {
  readonly file: string;
  readonly value: unknown;
  readonly locate?: Document['locate'];
}

/** The schemas in a folder, by the absolute `$id` that each gives itself. */
async function schemasIn(folder: string, host: Host): Promise<Map<string, Neighbour>> {
  const found = new Map<string, Neighbour>();
  for (const name of (await readdir(folder)).sort()) {
    if (!formatByName(name) || formatByName(name) === 'jsonl') continue;
    const file = relative(host.cwd(), join(folder, name));
    // Nothing refers to these files yet, so one that cannot be read is just not a candidate.
    const document = await readDocument(file, host, { quiet: true }).catch(() => undefined);
    const { $id, id = $id } = Object(document?.value);
    const uri = String($id ?? id).replace(/#$/, '');
    if (document && URL.canParse(uri)) found.set(new URL(uri).href, { file, ...document });
  }
  return found;
}

/** Puts the importer's faults in the words of files: where each is, and no talk of its options. */
function explain(
  error: ConversionError,
  root: Neighbour,
  others: Map<string, Neighbour>,
  host: Host,
) {
  const lines = error.losses.map(({ path, reason }) => {
    const { file, locate } = others.get(/\(at ([^#\s]*)#/.exec(reason)?.[1] ?? '') ?? root;
    const text = reason
      .replace(/\(at [^#\s]*#/, '(at #')
      .replace(/file:\/\/\/[^\s#]*/g, (uri) => relative(host.cwd(), fileURLToPath(uri)))
      .replace(
        /(so )?pass (it|its meta-schema) in documents/,
        '$1put $2 in a file beside this one',
      );
    return `${placeOf(displayName(file), locate?.(path, 'value'))}: ${text}`;
  });
  return new Failure(lines.join('\n'));
}

/** Imports a JSON Schema, or one schema of an OpenAPI document, with the files that it refers to. */
export async function importSchema(
  origin: Origin,
  options: SourceOptions,
  host: Host,
): Promise<Spec> {
  const path = resolve(host.cwd(), origin.file);
  const isApi = options.from === 'openapi' || detectKind(origin.value) === 'openapi';
  const pointer = pointerOf(origin, { isApi });
  const documents = new Map<string, Neighbour>();
  const asked = new Set<string>();
  let searched = false;

  // The importer asks for documents synchronously, so it runs again once those are read.
  for (;;) {
    const known = documents.size;
    let result: Spec | ConversionError;
    try {
      result = fromJsonSchema(origin.value, {
        baseUri: pathToFileURL(path).href,
        pointer,
        dialect: options.dialect,
        formats: options.ignoreFormats ? 'annotate' : 'assert',
        documents: (uri) => {
          asked.add(uri);
          return documents.get(uri)?.value;
        },
      });
    } catch (error) {
      if (!(error instanceof ConversionError)) throw error;
      result = error;
    }
    if (!(result instanceof ConversionError)) return result;

    for (const uri of asked) {
      if (documents.has(uri) || !uri.startsWith('file:///') || !isFile(fileURLToPath(uri)))
        continue;
      const file = relative(host.cwd(), fileURLToPath(uri));
      documents.set(uri, { file, ...(await readDocument(file, host)) });
    }
    if (documents.size === known && !searched && [...asked].some((uri) => !documents.has(uri))) {
      searched = true;
      for (const [uri, schema] of await schemasIn(dirname(path), host)) documents.set(uri, schema);
    }
    if (documents.size === known) throw explain(result, origin, documents, host);
  }
}
