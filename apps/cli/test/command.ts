import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import type { Host } from '../src/host.js';
import { run } from '../src/run.js';

export const bin = fileURLToPath(new URL('../dist/bin.js', import.meta.url));

export function capture() {
  const stream = Object.assign(
    new Writable({
      write(chunk, _encoding, done) {
        stream.text += chunk;
        done();
      },
    }),
    { text: '' },
  );
  return stream;
}

type Content = string | Buffer | object;

/** A folder with these files, in which Zod and Superstruct are installed. Objects become JSON. */
export function project(files: Record<string, Content>) {
  const folder = mkdtempSync(join(tmpdir(), 'plainspec-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  symlinkSync(
    fileURLToPath(new URL('../node_modules', import.meta.url)),
    join(folder, 'node_modules'),
    'junction',
  );

  function write(name: string, content: Content) {
    const raw = typeof content === 'string' || Buffer.isBuffer(content);
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), raw ? content : JSON.stringify(content, null, 2));
  }
  for (const [name, content] of Object.entries(files)) write(name, content);

  /** Runs the command in this process. `input` is the chunks of standard input. */
  async function plainspec(
    line: string | string[],
    { input = [], ...host }: Partial<Host> & { input?: Iterable<string | Buffer> } = {},
  ) {
    const [stdout, stderr] = [capture(), capture()];
    const stdin = Readable.from(input, { objectMode: false });
    const args = typeof line === 'string' ? line.split(' ').filter(Boolean) : line;
    const status = await run(args, { stdin, stdout, stderr, env: {}, cwd: () => folder, ...host });
    return { status, stdout: stdout.text, stderr: stderr.text };
  }

  return {
    folder,
    plainspec,
    write,
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
    list: () =>
      readdirSync(folder)
        .filter((name) => name !== 'node_modules')
        .sort(),
  };
}
