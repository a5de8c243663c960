import type { Worker } from 'node:worker_threads';
import type { Answer, Pair } from './differs.js';

/** What became of one pair. A library that throws an error of its own has `refused`. */
export type Outcome =
  | { readonly end: 'answered'; readonly answers: readonly Answer[]; readonly nanoseconds: number }
  | { readonly end: 'refused' | 'crashed' | 'hung'; readonly reason?: string };

/** Of the whole process, in which one thread works at a time. A busy machine adds little to it. */
export function cpuNanoseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

const POLL_MILLISECONDS = 100;
/** jsoncompat's memory grows with every call, which should not count against its later answers. */
const PAIRS_PER_WORKER = 500;

/** The worker's next message, unless it dies first or uses up its time. */
function nextFrom(worker: Worker, mostNanoseconds: number): Promise<Outcome> {
  const start = cpuNanoseconds();
  return new Promise((resolve) => {
    const settle = (outcome: Outcome): void => {
      clearInterval(watch);
      worker.off('message', settle).off('error', crash).off('exit', crash);
      resolve(outcome);
    };
    const crash = (cause: unknown): void => settle({ end: 'crashed', reason: String(cause) });
    const watch = setInterval(() => {
      if (cpuNanoseconds() - start > mostNanoseconds) settle({ end: 'hung' });
    }, POLL_MILLISECONDS);
    worker.on('message', settle).on('error', crash).on('exit', crash);
  });
}

async function ready(start: () => Worker): Promise<Worker> {
  const worker = start();
  const first = await nextFrom(worker, Infinity);
  if (first.end === 'answered') return worker;
  await worker.terminate();
  throw new Error(`A library failed on the simplest of pairs: ${first.reason}`);
}

/** Puts each pair to a worker, which is replaced after a hang or a crash. It speaks first, when it is ready. */
export async function outcomesOf(
  start: () => Worker,
  pairs: readonly Pair[],
  mostNanoseconds: number,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  let worker: Worker | undefined;
  for (const pair of pairs) {
    worker ??= await ready(start);
    worker.postMessage(pair);
    const outcome = await nextFrom(worker, mostNanoseconds);
    outcomes.push(outcome);
    const isSound = outcome.end === 'answered' || outcome.end === 'refused';
    if (isSound && outcomes.length % PAIRS_PER_WORKER !== 0) continue;
    await worker.terminate();
    worker = undefined;
  }
  await worker?.terminate();
  return outcomes;
}
