import { existsSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import { ConversionError, parseSpec, printSpec, type Spec, SpecError } from '@plainspec/core';
import { libraryOf, uncompiled } from '@plainspec/core/internal';
import { detectKind } from '@plainspec/json-schema/internal';
import { Failure, placeOf } from '../failure.js';
import type { Host } from '../host.js';
import { languageByName } from '../read/format.js';
import { displayName, STDIN } from '../read/inputs.js';
import { choose } from './choose.js';
import { readDocument } from './file.js';
import type { Origin, SourceKind, SourceOptions } from './options.js';

export interface Source {
  readonly spec: Spec;
  readonly file: string;
  /** What the source calls itself: the name after `#`, its export's, or its file's. */
  readonly name: string;
}

/** Splits `file#name`. A path may hold a `#` of its own, so the longest one that exists wins. */
function split(argument: string, cwd: string): { file: string; fragment?: string } {
  const cuts = [...argument.matchAll(/#|$/g)].map(({ index }) => index).reverse();
  const cut = cuts.find((at) => {
    const file = argument.slice(0, at);
    return file === STDIN || (file !== '' && existsSync(resolve(cwd, file)));
  });
  if (cut !== undefined) {
    return { file: argument.slice(0, cut), fragment: argument.slice(cut + 1) || undefined };
  }
  const advice = /^https?:/.test(argument) ? '; nothing is fetched, so download it first' : '';
  throw new Failure(`${argument.slice(0, cuts[1])}: no such file${advice}`);
}

function kindOf(value: unknown, file: string): SourceKind {
  const kind = libraryOf(value) ?? detectKind(value);
  if (kind !== 'ambiguous') return kind;
  throw new Failure(
    `${file}: is ambiguous: it reads both as a spec and as a JSON Schema, with different meanings. ` +
      'Say which with --from spec or --from json-schema.',
  );
}

function definitionOf(spec: Spec, name: string, file: string): Spec {
  const definitions = parseSpec(spec).definitions ?? [];
  const names = definitions.map((definition) => definition.name);
  const definition = definitions[names.indexOf(choose(name, names, file, 'definition'))];
  return definition ? printSpec({ kind: 'ref', definition }) : spec;
}

async function toSpec(origin: Origin, options: SourceOptions, host: Host): Promise<Spec> {
  const { value, fragment } = origin;
  const file = displayName(origin.file);
  const kind = options.from ?? kindOf(value, file);
  if (kind === 'json-schema' || kind === 'openapi') {
    return (await import('./json-schema.js')).importSchema(origin, options, host);
  }
  if (options.dialect || options.ignoreFormats) {
    throw new Failure(`${file}: is no JSON Schema, so --dialect and --ignore-formats do not apply`);
  }
  if (kind === 'spec') {
    return fragment ? definitionOf(value as Spec, fragment, file) : (value as Spec);
  }
  if (libraryOf(value) !== kind) {
    throw new Failure(`${file}: --from ${kind} needs a module that exports a ${kind} schema`);
  }
  return kind === 'zod'
    ? (await import('@plainspec/zod')).fromZod(value as never)
    : (await import('@plainspec/superstruct')).fromSuperstruct(value as never);
}

/** Points an error of the source at its place in the file. */
function explain(error: unknown, { file, locate }: Origin): unknown {
  if (!(error instanceof SpecError || error instanceof ConversionError)) return error;
  const position = error instanceof SpecError ? locate?.(error.path, 'value') : undefined;
  return new Failure(`${placeOf(displayName(file), position)}: ${error.message}`);
}

async function find(argument: string, host: Host): Promise<Origin & { name?: string }> {
  const { file, fragment } = split(argument, host.cwd());
  if (!languageByName(file)) {
    const { value, locate } = await readDocument(file, host);
    return { file, fragment, value, locate, name: fragment?.split('/').at(-1) };
  }
  const { name, value } = await (await import('./module.js')).readExport(
    file,
    fragment,
    host.cwd(),
  );
  return { file, value: uncompiled(value), name: name === 'default' ? undefined : name };
}

/** Reads the `<source>` argument of any command, and gives a spec that is known to be valid. */
export async function loadSource(
  argument: string,
  options: SourceOptions,
  host: Host,
): Promise<Source> {
  const origin = await find(argument, host);
  const { file } = origin;
  const stem = basename(file, extname(file)).replace(/\.(schema|spec)$/i, '');
  try {
    const spec = await toSpec(origin, options, host);
    parseSpec(spec);
    return { spec, file, name: origin.name ?? (file === STDIN ? 'Schema' : stem) };
  } catch (error) {
    throw explain(error, origin);
  }
}
