import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createRunner, TIME_LIMIT_MS } from '../src/worker/runner.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const workers = [];
  const run = createRunner(() => {
    const worker = {
      inputs: [],
      terminate: vi.fn(),
      postMessage: ({ input }) => worker.inputs.push(input),
      start: () => worker.onmessage({ data: { status: 'started' } }),
      finish: (result) => worker.onmessage({ data: { status: 'done', result } }),
    };
    workers.push(worker);
    return worker;
  });
  return { workers, run: (input) => run('readLink', input) };
}

test('a job that overruns ends its worker, and the next job gets a new one', async () => {
  const { workers, run } = setUp();
  const slow = run('slow');
  workers[0].start();
  vi.advanceTimersByTime(TIME_LIMIT_MS);
  expect(await slow).toEqual({ status: 'failed', reason: expect.stringMatching(/^Stopped/) });
  expect(workers[0].terminate).toHaveBeenCalled();
  const next = run('quick');
  workers[1].finish(1);
  expect(await next).toEqual({ status: 'done', result: 1 });
});

test('neither a download nor an idle worker is timed', async () => {
  const { workers, run } = setUp();
  const job = run('a');
  vi.advanceTimersByTime(TIME_LIMIT_MS * 2);
  workers[0].start();
  workers[0].finish(1);
  vi.advanceTimersByTime(TIME_LIMIT_MS * 2);
  expect(await job).toEqual({ status: 'done', result: 1 });
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test('only the latest of the jobs that wait is run', async () => {
  const { workers, run } = setUp();
  const jobs = ['a', 'b', 'c'].map(run);
  workers[0].finish('A');
  workers[0].finish('C');
  expect(workers[0].inputs).toEqual(['a', 'c']);
  expect(await Promise.all(jobs)).toEqual([
    { status: 'replaced' },
    { status: 'replaced' },
    { status: 'done', result: 'C' },
  ]);
});

test('a new job does not wait out a stuck one', () => {
  const { workers, run } = setUp();
  run('slow');
  workers[0].start();
  run('quick');
  vi.advanceTimersByTime(TIME_LIMIT_MS / 10);
  expect(workers[1].inputs).toEqual(['quick']);
});

test('a worker that cannot start or load is reported', async () => {
  const failed = { status: 'failed', reason: expect.stringMatching(/could not run/) };
  const { workers, run } = setUp();
  const job = run('a');
  workers[0].onerror();
  expect(await job).toEqual(failed);
  const refused = createRunner(() => {
    throw new Error('refused');
  });
  expect(await refused('readLink', '')).toEqual(failed);
});
