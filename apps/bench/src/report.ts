import { inChild } from './child.js';
import { GROWTHS } from './growths.js';
import { formatTime, type Row } from './rows.js';
import { DIALECTS, type DialectName, typeCost } from './type-cost.js';

export const table = (head: readonly string[], rows: readonly (readonly string[])[]): string =>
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

export const typeCostTable = (): string =>
  table(
    ['Library', 'Type instantiations'],
    (Object.keys(DIALECTS) as DialectName[]).map((name) => [
      name,
      typeCost(name).toLocaleString('en'),
    ]),
  );

/** Below this, what a run allocates is the measurement's own noise. */
const NOISE_BYTES = 100_000;

const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000).toLocaleString('en')} kB`;

const UNCOLLECTED = ['--expose-gc', '--min-semi-space-size=1024', '--max-semi-space-size=1024'];

/** The two sizes take turns, so that a slow spell of the machine falls on both. */
const TURNS = 3;

function growthRow(name: string, size: number): string[] {
  const atBothSizes = (job: string, flags?: string[]): number[] =>
    [size, size * 10].map((amount) => inChild('growth-worker', [job, name, `${amount}`], flags));
  const turns = Array.from({ length: TURNS }, () => atBothSizes('time'));
  const [fast = 0, slow = 0] = [0, 1].map((at) =>
    Math.min(...turns.map((turn) => turn[at] as number)),
  );
  const [less = 0, more = 0] = atBothSizes('allocation', UNCOLLECTED);
  return [
    `${(size * 10).toLocaleString('en')} ${name}`,
    `${formatTime(slow)}, ${(slow / fast).toFixed(1)}×`,
    kilobytes(more) + (less < NOISE_BYTES ? '' : `, ${(more / less).toFixed(1)}×`),
  ];
}

export function growthTable(): string {
  const rows = Object.entries(GROWTHS).map(([name, { size }]) => growthRow(name, size));
  const left = inChild<number[]>('growth-worker', ['throwaway'], ['--expose-gc']);
  return `${table(['Work', 'Time, and against a tenth', 'Allocated, and against a tenth'], rows)}

The heap's growth after one, two and three million throwaway specs: ${left.map(kilobytes).join(', ')}.`;
}
