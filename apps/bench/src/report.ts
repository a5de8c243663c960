import { inChild } from './child.js';
import { GROWTHS } from './growths.js';
import { formatTime, type Row } from './races.js';

const table = (head: readonly string[], rows: readonly (readonly string[])[]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

export const speedTable = (rows: readonly Row[]): string =>
  table(
    ['Job', 'Workload', 'plainspec', 'Best peer ÷ plainspec', 'Peers'],
    rows.map(({ job, workload, ours, ratio, detail }) => [
      job,
      workload,
      formatTime(ours),
      `**${ratio.toFixed(2)}**`,
      detail,
    ]),
  );

/** Below this, what a run allocates is the measurement's own noise. */
const NOISE_BYTES = 100_000;

const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000).toLocaleString('en')} kB`;

export function growthTable(): string {
  type Cost = { time: number; bytes: number };
  const measure = (name: string, size: number): Cost =>
    inChild(
      'growth-worker',
      [name, `${size}`],
      ['--expose-gc', '--min-semi-space-size=1024', '--max-semi-space-size=1024'],
    );
  const rows = Object.entries(GROWTHS).map(([name, { size }]) => {
    const [small, large] = [measure(name, size), measure(name, size * 10)];
    const memory = small.bytes < NOISE_BYTES ? '' : `, ${(large.bytes / small.bytes).toFixed(1)}×`;
    const time = `${formatTime(large.time)}, ${(large.time / small.time).toFixed(1)}×`;
    return [`${(size * 10).toLocaleString('en')} ${name}`, time, kilobytes(large.bytes) + memory];
  });
  const left = inChild<Cost>('growth-worker', ['throwaway', '1000000'], ['--expose-gc']).bytes;
  return `${table(['Work', 'Time, and against a tenth', 'Allocated, and against a tenth'], rows)}

Left on the heap by a million throwaway specs: ${kilobytes(left)}.`;
}
