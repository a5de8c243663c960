#!/usr/bin/env node
import { run } from './run.js';

const status = await run(process.argv.slice(2), process);

// A source module may have left a timer or a socket open, so do not wait for the process to idle.
const flushed = (stream: NodeJS.WriteStream) => new Promise((done) => stream.write('', done));
await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
process.exit(status);
