import { parentPort, workerData } from 'node:worker_threads';
import { cpuNanoseconds, type Outcome } from './diff/contain.js';
import { DIFFERS, type DifferName, type Pair } from './diff/differs.js';

const { name, folder } = workerData as { name: DifferName; folder: string };
const differ = await DIFFERS[name](folder);

/** A stack or a heap that ran out, a slip in the library's own code, or a panic in WebAssembly. */
const CRASHES = [RangeError, TypeError, WebAssembly.RuntimeError];

async function outcomeOf(pair: Pair): Promise<Outcome> {
  const start = cpuNanoseconds();
  try {
    const answers = await differ(pair);
    return { end: 'answered', answers, nanoseconds: cpuNanoseconds() - start };
  } catch (error) {
    const isCrash = CRASHES.some((kind) => error instanceof kind);
    return { end: isCrash ? 'crashed' : 'refused', reason: String(error) };
  }
}

const reply = async (pair: Pair): Promise<void> => parentPort?.postMessage(await outcomeOf(pair));

// So that what a library loads on first use is not timed.
await reply({
  name: 'warm-up',
  before: { type: 'string' },
  after: { type: 'number' },
  directions: ['backward', 'forward'],
});
parentPort?.on('message', reply);
