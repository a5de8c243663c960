import { readFile } from 'node:fs/promises';
import { extname, resolve } from 'node:path';
import { Failure, reasonOf } from '../failure.js';
import type { Host } from '../host.js';
import { decode, encodingOf } from '../read/decode.js';
import { LINE_BREAK } from '../read/document.js';
import { extensionOf } from '../read/format.js';
import { deliver } from '../write/sink.js';
import { type Converted, GENERATED } from './targets.js';

/** For each sort of JavaScript module that `convert` writes, how its declaration file ends. */
export const DECLARATION_ENDINGS: Readonly<Record<string, string>> = {
  '.js': '.d.ts',
  '.mjs': '.d.mts',
};

const declarationFileOf = (out: string): string =>
  out.slice(0, -extname(out).length) + DECLARATION_ENDINGS[extensionOf(out)];

/** A file's text, or nothing if there is no such file. */
async function textOf(file: string, host: Host): Promise<string | undefined> {
  try {
    const bytes = await readFile(resolve(host.cwd(), file));
    const text = decode(bytes, encodingOf(bytes) ?? 'utf-8');
    return typeof text === 'string' ? text : '';
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new Failure(`${file}: ${reasonOf(error)}`);
  }
}

/** How the file differs from `expected`, if it does. Its encoding and line endings do not count. */
async function fileDrift(file: string, expected: string, host: Host): Promise<string | undefined> {
  const text = await textOf(file, host);
  if (text === undefined) return `${file}: does not exist`;
  const wanted = expected.trimEnd().split(LINE_BREAK);
  const found = text.trimEnd().split(LINE_BREAK);
  const longer = found.length > wanted.length ? found : wanted;
  const index = longer.findIndex((_, at) => found[at] !== wanted[at]);
  return index < 0 ? undefined : `${file}:${index + 1}: has drifted from its source`;
}

/** The first difference between a conversion and the files that it would be written to. */
export async function driftOf(
  converted: Converted,
  out: string,
  host: Host,
): Promise<string | undefined> {
  if (typeof converted === 'string') return fileDrift(out, converted, host);
  return (
    (await fileDrift(out, converted.code, host)) ??
    fileDrift(declarationFileOf(out), converted.declarations, host)
  );
}

export async function deliverConverted(
  converted: Converted,
  out: string | undefined,
  host: Host,
): Promise<void> {
  if (typeof converted === 'string') return deliver([converted], out, host);
  // The user has not named this file, so it is replaced only if it is ours.
  const file = declarationFileOf(out as string);
  const existing = await textOf(file, host);
  if (existing?.trim() && !existing.includes(GENERATED))
    throw new Failure(`${file} would be overwritten, and plainspec did not write it`);
  await deliver([converted.code], out, host);
  await deliver([converted.declarations], file, host);
}
