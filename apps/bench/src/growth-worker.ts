// Measures one kind of growth at one size, alone in this process, and prints the result as JSON.
import { GROWTHS, throwAwaySpecs } from './growths.js';
import { timePerValue } from './timing.js';

function heapInUse(): number {
  for (let round = 0; round < 4; round++) globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

const [name = '', size] = process.argv.slice(2);
const growth = GROWTHS[name];
if (growth) {
  const work = growth.prepare(Number(size));
  const time = timePerValue(work, [0], 1500);
  // The young generation is made so large that nothing is collected during one run.
  const before = heapInUse();
  work();
  console.log(JSON.stringify({ time, bytes: process.memoryUsage().heapUsed - before }));
} else {
  throwAwaySpecs(10_000);
  const before = heapInUse();
  throwAwaySpecs(Number(size));
  console.log(JSON.stringify({ bytes: heapInUse() - before }));
}
