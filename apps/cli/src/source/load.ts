import { parseSpec, printSpec, type Spec } from '@plainspec/core';
import { libraryOf } from '@plainspec/core/internal';
import { Failure } from '../failure.js';
import type { Host } from '../host.js';
import { createSummary } from '../write/summary.js';
import { findAddress, nameOfFile } from './address.js';
import { choose } from './choose.js';
import { chosenExport } from './exports.js';
import type { Parameters } from './operations.js';
import type { SourceOptions } from './options.js';
import { isModule, kindOf, labelOf, type Origin, withOrigin } from './origin.js';

/** The one schema that an origin stands for. */
export interface Chosen {
  /** Known to be valid. */
  readonly spec: Spec;
  /** What it is called, if it has a name apart from its file's. */
  readonly name?: string;
  /** Set if it is an operation's parameters. */
  readonly parameters?: Parameters;
  /** Whether it came through the JSON Schema importer, which most options are for. */
  readonly isImported?: boolean;
}

export interface Source extends Chosen {
  readonly file: string;
  readonly name: string;
}

function definitionOf(spec: Spec, name: string, file: string): Spec {
  const definitions = parseSpec(spec).definitions ?? [];
  const names = definitions.map((definition) => definition.name);
  const definition = definitions[names.indexOf(choose(name, names, file, 'definition'))];
  return definition ? printSpec({ kind: 'ref', definition }) : spec;
}

async function convertValue(origin: Origin): Promise<Chosen> {
  const { value, fragment } = origin;
  const file = labelOf(origin);
  const kind = kindOf(origin);
  if (kind === 'json-schema' || kind === 'openapi') {
    return { ...(await import('./json-schema.js')).importChosen(origin), isImported: true };
  }
  if (kind === 'spec') {
    const spec = value as Spec;
    return fragment ? { spec: definitionOf(spec, fragment, file), name: fragment } : { spec };
  }
  if (libraryOf(value) !== kind) {
    throw new Failure(`${file}: --from ${kind} needs a module that exports a ${kind} schema`);
  }
  return kind === 'zod'
    ? { spec: (await import('@plainspec/zod')).fromZod(value as never) }
    : { spec: (await import('@plainspec/superstruct')).fromSuperstruct(value as never) };
}

/** Reads a file's document or a single export. */
export async function readValue(origin: Origin): Promise<Chosen> {
  const chosen = await convertValue(origin);
  parseSpec(chosen.spec);
  return chosen;
}

export async function readChosen(origin: Origin): Promise<Chosen> {
  if (!isModule(origin)) return readValue(origin);
  const { name, origin: exported } = chosenExport(origin);
  return { ...(await readValue(exported)), name: name === 'default' ? undefined : name };
}

/** Refuses the importer's options where nothing was imported, since they would do nothing. */
export function refuseImportOptions(options: SourceOptions, label: string): void {
  const { dialect, lenient, view, ignoreFormats } = options;
  const flags = { dialect, lenient, view, 'ignore-formats': ignoreFormats };
  const [given] = Object.entries(flags).find(([, value]) => value) ?? [];
  if (given) throw new Failure(`${label}: is no JSON Schema, so --${given} does not apply`);
}

/** Reads the `<source>` argument of a command, by default as the one schema that it names. */
export async function loadSource<Read extends Chosen = Chosen>(
  argument: string,
  options: SourceOptions,
  host: Host,
  read = readChosen as (origin: Origin) => Promise<Read>,
): Promise<Read & Source> {
  const address = await findAddress(argument, host);
  const chosen = await withOrigin(address, { options, host, warnings: createSummary() }, read);
  if (!chosen.isImported) refuseImportOptions(options, labelOf(address));
  const { file } = address;
  return { ...chosen, file, name: chosen.name ?? nameOfFile(file) };
}
