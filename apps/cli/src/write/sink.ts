import { randomUUID } from 'node:crypto';
import { mkdir, open, realpath, rename, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { Failure, reasonOf } from '../failure.js';
import type { Host, Stream } from '../host.js';
import { discardingAfter } from './discard.js';

/** Writes text and waits until it is taken. Gives `false` once the reader has gone away. */
export type Write = (text: string) => Promise<boolean>;

export function writerTo(stream: Stream): Write {
  let closed = false;
  return (text) =>
    new Promise((settle, reject) => {
      if (closed || text === '') return settle(!closed);
      stream.write(text, (error) => {
        closed = Boolean(error);
        const { code } = (error ?? {}) as NodeJS.ErrnoException;
        if (!error || code === 'EPIPE' || code === 'ECONNRESET') settle(!closed);
        else reject(new Failure(`cannot write the output: ${reasonOf(error)}`));
      });
    });
}

async function fill(path: string, chunks: Iterable<string>, mode?: number): Promise<void> {
  const file = await open(path, 'w');
  try {
    if (mode !== undefined) await file.chmod(mode);
    for (const chunk of chunks) await file.writeFile(chunk);
  } finally {
    await file.close();
  }
}

/** Writes beside the file and then renames, so that it is either as it was or complete. */
async function replaceFile(path: string, chunks: Iterable<string>): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // A device or a named pipe must be written to, not replaced.
  if (existing && !existing.isFile()) return fill(path, chunks);

  const target = existing ? await realpath(path) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 50)}.${randomUUID()}.tmp`);
  await mkdir(dirname(target), { recursive: true });
  await discardingAfter(draft, async () => {
    await fill(draft, chunks, existing?.mode);
    await rename(draft, target);
  });
}

/** Sends a command's result to the file `out`, or to standard output until that closes. */
export async function deliver(
  chunks: Iterable<string>,
  out: string | undefined,
  host: Host,
): Promise<void> {
  if (out === undefined || out === '-') {
    const write = writerTo(host.stdout);
    for (const chunk of chunks) if (!(await write(chunk))) return;
    return;
  }
  try {
    await replaceFile(resolve(host.cwd(), out), chunks);
  } catch (error) {
    const fromSystem = error instanceof Error && 'syscall' in error;
    throw fromSystem ? new Failure(`cannot write ${out}: ${reasonOf(error)}`) : error;
  }
}

export async function protectSource(
  file: string,
  out: string | undefined,
  host: Host,
): Promise<void> {
  if (out === undefined) return;
  const real = (path: string) => realpath(resolve(host.cwd(), path)).catch(() => undefined);
  const target = await real(out);
  if (target && target === (await real(file))) {
    throw new Failure(`--out ${out} would overwrite the source`);
  }
}
