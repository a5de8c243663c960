// Measures one kind of growth at one size, alone in this process, and prints the result as JSON.
import { GROWTHS, type Growth, throwAwaySpecs } from './growths.js';
import { timePerValue } from './timing.js';

const [job, name = '', size] = process.argv.slice(2) as [keyof typeof jobs, string, string];
const prepare = (): (() => unknown) => (GROWTHS[name] as Growth).prepare(Number(size));

function heapInUse(): number {
  for (let round = 0; round < 4; round++) globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

const jobs = {
  time: () => timePerValue(prepare(), [0], 1000),

  /** Needs a young generation so large that nothing is collected during one run. */
  allocation() {
    const work = prepare();
    timePerValue(work, [0], 1000);
    const before = heapInUse();
    work();
    return process.memoryUsage().heapUsed - before;
  },

  /** How far the heap has grown after each million. */
  throwaway() {
    throwAwaySpecs(10_000);
    const before = heapInUse();
    return [1, 2, 3].map(() => {
      throwAwaySpecs(1_000_000);
      return heapInUse() - before;
    });
  },
};

console.log(JSON.stringify(jobs[job]()));
