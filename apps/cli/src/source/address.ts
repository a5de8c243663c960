import { existsSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import { Failure } from '../failure.js';
import type { Host } from '../host.js';
import { STDIN } from '../read/inputs.js';
import { type Files, filesOnDisk } from './files.js';

/** What a `<source>` argument points at: `[<git ref>:]<file>[#<fragment>]`. */
export interface Address {
  readonly files: Files;
  readonly file: string;
  readonly fragment?: string;
}

/** The ways to read `file#fragment`, the longest file first, since a path may hold a `#` of its own. */
function readingsOf(text: string): { file: string; fragment?: string }[] {
  return [...text.matchAll(/#|$/g)]
    .map(({ index }) => ({
      file: text.slice(0, index),
      fragment: text.slice(index + 1) || undefined,
    }))
    .filter(({ file }) => file !== '')
    .reverse();
}

/** A ref holds a colon only between braces, as in `main@{2030-01-01 12:00}`. */
const REF_AND_PATH = /^((?:[^:{]|\{[^}]*\})+):(.+)$/s;

const DRIVE_OR_URL = /^([a-z]:[\\/]|[a-z][\w+.-]*:\/\/)/i;

/** The colon of `missing.yaml#POST /jobs:cancel/200` ends no ref. */
const FILE_AND_FRAGMENT = /\.[a-z]+#/i;

async function inCommit(ref: string, text: string, host: Host): Promise<Address> {
  const { filesInCommit } = await import('../git/files.js');
  const files = filesInCommit(ref, host);
  const readings = readingsOf(text);
  for (const { file, fragment } of readings) {
    const found = files.find(file);
    if (found !== undefined) return { files, file: found, fragment };
  }
  throw files.whyMissing(readings[1]?.file ?? text);
}

/** A file on the disk wins over any other reading of the argument. */
export async function findAddress(argument: string, host: Host): Promise<Address> {
  const readings = readingsOf(argument);
  const found = readings.find(
    ({ file }) => file === STDIN || existsSync(resolve(host.cwd(), file)),
  );
  if (found) return { files: filesOnDisk(host), ...found };
  const [, ref, path] = REF_AND_PATH.exec(argument) ?? [];
  if (ref && path && !DRIVE_OR_URL.test(argument) && !FILE_AND_FRAGMENT.test(ref)) {
    return inCommit(ref, path, host);
  }
  const advice = /^https?:/.test(argument) ? '; nothing is fetched, so download it first' : '';
  throw new Failure(`${readings[1]?.file ?? argument}: no such file${advice}`);
}

/** The name of a source that has none but its file's. */
export const nameOfFile = (file: string): string =>
  file === STDIN ? 'Schema' : basename(file, extname(file)).replace(/\.(schema|spec)$/i, '');
