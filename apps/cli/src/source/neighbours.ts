import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Failure, reasonOf } from '../failure.js';
import type { Document } from '../read/document.js';
import { formatByName } from '../read/format.js';
import { readWhole } from '../read/whole.js';
import { soleDocument } from './document.js';
import type { Origin } from './origin.js';

/** A file that a source refers to. */
export interface Neighbour extends Pick<Document, 'value' | 'locate'> {
  readonly file: string;
  readonly warning?: string;
}

/** The files that a JSON Schema refers to. Each is read when the importer first asks for it. */
export interface Neighbours {
  /** Those that the importer was given, by the URI that it asked for. */
  readonly found: ReadonlyMap<string, Neighbour>;
  /** Why the files that exist and were not given could not be read. */
  readonly failures: ReadonlyMap<string, Failure>;
  load(uri: string): unknown;
  /** Looks in the source's folder for the `$id`s that `load` did not know. Gives whether one is there. */
  searchFolder(): boolean;
}

export const isFileUri = (uri: string): boolean => uri.startsWith('file:///');

/** The path of a file's URI, from the working folder. */
export function pathOfUri(uri: string, cwd: string): string {
  try {
    return relative(cwd, fileURLToPath(uri));
  } catch {
    // An escaped slash or a stray `%` names no file.
    return uri;
  }
}

export function createNeighbours({ files, file: source, options, host }: Origin): Neighbours {
  const found = new Map<string, Neighbour>();
  const failures = new Map<string, Failure>();
  const unknown = new Set<string>();
  const byId = new Map<string, Neighbour>();

  function read(file: string): Neighbour | Failure {
    try {
      const reading = {
        format: formatByName(file),
        ignoreTags: options.ignoreTags,
        isSource: true,
      };
      const entries = readWhole(files.read(file), reading);
      const { document, warning } = soleDocument(entries, files.nameOf(file));
      return { file, warning, value: document.value, locate: document.locate };
    } catch (error) {
      if (error instanceof Failure) return error;
      return new Failure(`${files.nameOf(file)}: ${reasonOf(error)}`);
    }
  }

  function find(uri: string): Neighbour | Failure | undefined {
    if (!isFileUri(uri)) return byId.get(uri);
    const file = pathOfUri(uri, host.cwd());
    return files.isFile(file) ? read(file) : byId.get(uri);
  }

  return {
    found,
    failures,
    load(uri) {
      const neighbour = found.get(uri) ?? failures.get(uri) ?? find(uri);
      if (!neighbour) unknown.add(uri);
      else if (neighbour instanceof Failure) failures.set(uri, neighbour);
      else found.set(uri, neighbour);
      return found.get(uri)?.value;
    },
    searchFolder() {
      if (unknown.size === 0) return false;
      const folder = dirname(source);
      for (const name of files.namesIn(folder).sort()) {
        if (!formatByName(name) || formatByName(name) === 'jsonl') continue;
        const file = join(folder, name);
        const neighbour = files.isFile(file) && read(file);
        // Nothing refers to these files yet, so one that cannot be read is just not a candidate.
        if (!neighbour || neighbour instanceof Failure) continue;
        const { $id, id = $id } = Object(neighbour.value);
        const uri = String($id ?? id).replace(/#$/, '');
        if (URL.canParse(uri)) byId.set(new URL(uri).href, neighbour);
      }
      return [...unknown].some((uri) => byId.has(uri));
    },
  };
}
