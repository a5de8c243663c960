import { ConversionError, SpecError } from '@plainspec/core';
import { libraryOf } from '@plainspec/core/internal';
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

export function kindOf(origin: Origin): SourceKind {
  const kind = origin.options.from ?? libraryOf(origin.value) ?? detectKind(origin.value);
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
  return new Failure(`${placeOf(labelOf(origin), position)}: ${error.message}`);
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
