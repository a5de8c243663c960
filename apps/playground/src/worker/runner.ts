import type { InputOf, JobName, Reply, Request, ResultOf } from './jobs.js';

export const TIME_LIMIT_MS = 5000;
/** How long a job that nobody waits for may still take, to save starting a new worker. */
const GRACE_MS = 300;

export type Outcome<Result> =
  | { readonly status: 'done'; readonly result: Result }
  | { readonly status: 'failed'; readonly reason: string }
  | { readonly status: 'replaced' };

export type Runner = <Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
) => Promise<Outcome<ResultOf<Name>>>;

interface Task extends Request {
  readonly settle: (outcome: Outcome<unknown>) => void;
}

const TOO_SLOW =
  `Stopped after ${TIME_LIMIT_MS / 1000} seconds. A pattern that backtracks badly, such as ` +
  '/(a+)+$/, is the usual cause; a very large input is another. Any edit tries again.';
const NO_WORKER = 'The background worker could not run. Check the connection and reload the page.';

/** Runs jobs in one worker, which it ends when a job overruns. A new job replaces the one before. */
export function createRunner(spawn: () => Worker): Runner {
  let worker: Worker | undefined;
  let running: Task | undefined;
  let waiting: Task | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function finish(outcome: Outcome<unknown>): void {
    clearTimeout(timer);
    running?.settle(outcome);
    running = waiting;
    waiting = timer = undefined;
    if (running) send(running);
  }

  function abort(reason: string): void {
    if (worker) {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    }
    worker = undefined;
    finish({ status: 'failed', reason });
  }

  function startClock(): void {
    clearTimeout(timer);
    timer = setTimeout(() => abort(TOO_SLOW), waiting ? GRACE_MS : TIME_LIMIT_MS);
  }

  function send({ name, input }: Task): void {
    try {
      worker ??= spawn();
    } catch {
      abort(NO_WORKER);
      return;
    }
    worker.onerror = () => abort(NO_WORKER);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.status === 'started') startClock();
      // A worker remembers a failed import, so only a new one can try again.
      else if (data.status === 'failed') abort(`Something went wrong: ${data.reason}`);
      else finish(data);
    };
    worker.postMessage({ name, input } satisfies Request);
  }

  return (name, input) =>
    new Promise((resolve) => {
      const task: Task = { name, input, settle: resolve as Task['settle'] };
      if (!running) {
        running = task;
        send(task);
        return;
      }
      const replaced = waiting ?? running;
      replaced.settle({ status: 'replaced' });
      waiting = task;
      if (replaced === running && timer !== undefined) startClock();
    });
}
