#!/usr/bin/env node
import { Console } from 'node:console';
import { setFlagsFromString } from 'node:v8';
import { EXIT } from './host.js';
import { run } from './run.js';

/** Left alone, V8 lets up to 100 MB of dead records pile up before it collects them. */
function saveMemory(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--optimize-for-size');
}

// What a source module logs (dotenv does) must not end up in the schema or the mocks.
globalThis.console = new Console(process.stderr);

// Node would end without a word when all that is left to wait for is a promise that nothing can settle.
process.once('beforeExit', () => {
  process.stderr.write("error: a promise in the source's code never settled\n");
  process.exit(EXIT.failed);
});

const status = await run(process.argv.slice(2), {
  // Node opens standard input when it is first asked for.
  get stdin() {
    return process.stdin;
  },
  stdout: process.stdout,
  stderr: process.stderr,
  env: process.env,
  cwd: () => process.cwd(),
  saveMemory,
});

// A source module may have left a timer or a socket open, so do not wait for the process to idle.
const flushed = (stream: NodeJS.WriteStream) => new Promise((done) => stream.write('', done));
await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
process.exit(status);
