import { ConversionError, SpecError } from '@plainspec/core';
import { isObject, libraryOf } from '@plainspec/core/internal';
import { detectKind } from '@plainspec/json-schema/internal';
import { Failure, placeOf } from '../failure.js';
import type { Host } from '../host.js';
import type { Document, Entry } from '../read/document.js';
import { readEntries } from '../read/entries.js';
import { formatByName, languageByName } from '../read/format.js';
import type { Summary } from '../write/summary.js';
import { warn } from '../write/terminal.js';
import type { Address } from './address.js';
import { soleDocument } from './document.js';
import type { SourceKind, SourceOptions } from './options.js';

/** A source as it was found, before its kind is known. Its `fragment` has not chosen anything yet. */
export interface Origin extends Address {
  /** A file's document, or what a module exports, by name. */
  readonly value: unknown;
  /** Absent for a module. */
  readonly locate?: Document['locate'];
  readonly options: SourceOptions;
  readonly host: Host;
  readonly warnings: Summary;
}

export const isModule = ({ file }: Address): boolean => languageByName(file) !== undefined;

export const labelOf = ({ files, file }: Address): string => files.nameOf(file);

/** The schemas of a file that is only a map of them, as a part of an API document may be. */
function schemasAtTop({ value }: Origin): string[] {
  if (!isObject(value) || detectKind(value) !== 'spec') return [];
  return Object.keys(value).filter(
    (key) => isObject(value[key]) && detectKind(value[key]) !== 'spec',
  );
}

/** The JSON pointer after the `#`. The name of a schema at the top of its file is one too. */
export function pointerOf(origin: Origin): string | undefined {
  const { fragment } = origin;
  if (fragment === undefined || fragment.startsWith('/')) return fragment;
  return schemasAtTop(origin).includes(fragment) ? `/${fragment}` : undefined;
}

export function kindOf(origin: Origin): SourceKind {
  const given = origin.options.from ?? libraryOf(origin.value);
  const kind = given ?? detectKind(origin.value);
  if (!given && kind !== 'openapi' && pointerOf(origin) !== undefined) return 'json-schema';
  if (kind !== 'ambiguous') return kind;
  throw new Failure(
    `${labelOf(origin)}: is ambiguous: it reads both as a spec and as a JSON Schema, with different meanings. ` +
      'Say which with --from spec or --from json-schema.',
  );
}

/** Points an error of the source at its place in the file. */
function explain(error: unknown, origin: Origin): unknown {
  if (!(error instanceof SpecError || error instanceof ConversionError)) return error;
  const position = error instanceof SpecError ? origin.locate?.(error.path, 'value') : undefined;
  const label = labelOf(origin);
  const [schema] = position ? schemasAtTop(origin) : [];
  const message = error.message.replace('use fromJsonSchema', 'pass --from json-schema');
  const advice = schema
    ? `\nIf this is a map of JSON Schemas, name one, as in ${label}#${schema}.`
    : '';
  return new Failure(`${placeOf(label, position)}: ${message}${advice}`);
}

async function readSourceFile(address: Address, { ignoreTags }: SourceOptions, host: Host) {
  const { files, file } = address;
  const entries: Entry[] = [];
  const reading = { format: formatByName(file), ignoreTags, isSource: true };
  for await (const batch of readEntries(files.stream(file), reading)) {
    for (const entry of batch) entries.push(entry);
    // A second document or an error settles it, and JSON Lines may have no end.
    if (entries.filter(({ kind }) => kind !== 'warning').length > 1) break;
  }
  const { document, warning } = soleDocument(entries, labelOf(address));
  if (warning) warn(host, warning);
  return { value: document.value, locate: document.locate };
}

/** Reads or runs the file at an address, and gives what `use` makes of it. Then it shows the warnings. */
export async function withOrigin<Result>(
  address: Address,
  { options, host, warnings }: Pick<Origin, 'options' | 'host' | 'warnings'>,
  use: (origin: Origin) => Promise<Result>,
): Promise<Result> {
  async function useContent(content: Pick<Origin, 'value' | 'locate'>): Promise<Result> {
    const origin = { ...address, ...content, options, host, warnings };
    try {
      const result = await use(origin);
      warnings.print(host);
      return result;
    } catch (error) {
      throw explain(error, origin);
    }
  }
  if (!isModule(address)) return useContent(await readSourceFile(address, options, host));
  const { runModule } = await import('./module.js');
  // A lazy schema may import more while it is converted, so the module's files stay until then.
  return address.files.withModule(address.file, async (path) =>
    useContent({ value: await runModule(path, labelOf(address)) }),
  );
}
