#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { run } from './run.js';

// Left alone, V8 lets up to 100 MB of dead records pile up before it collects them.
setFlagsFromString('--semi-space-growth-factor=1');
setFlagsFromString('--optimize-for-size');

const status = await run(process.argv.slice(2), process);

// A source module may have left a timer or a socket open, so do not wait for the process to idle.
const flushed = (stream: NodeJS.WriteStream) => new Promise((done) => stream.write('', done));
await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
process.exit(status);
