import { geometricMean } from './timing.js';

/** One row of the report. Times are in nanoseconds. */
export interface Row {
  readonly job: string;
  readonly workload: string;
  readonly ours: number;
  readonly peer: string;
  /** The best peer's time divided by ours. */
  readonly ratio: number;
  readonly detail: string;
}

/** A library's time on each schema. `null` stands where it could not judge one. */
export type Times = readonly (number | null)[];

export function formatTime(nanoseconds: number): string {
  const [unit, size] =
    nanoseconds < 1e3 ? ['ns', 1] : nanoseconds < 1e6 ? ['µs', 1e3] : ['ms', 1e6];
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`;
}

type Named = readonly [name: string, time: number];

/** Compares with the best peer on one workload. `others` are only shown. */
export function byPeer(
  title: Pick<Row, 'job' | 'workload'>,
  ours: number,
  peers: readonly Named[],
  others: readonly Named[] = [],
): Row {
  const ranked = peers.toSorted(([, a], [, b]) => a - b);
  const [peer, best] = ranked[0] as Named;
  const detail = [...ranked, ...others]
    .map(([name, time]) => `${name} ${formatTime(time)}`)
    .join('; ');
  return { ...title, ours, peer, ratio: best / ours, detail };
}

/** Compares with the best peer on each of the named schemas. */
export function bySchema(
  title: Pick<Row, 'job' | 'workload'>,
  schemas: readonly string[],
  ours: readonly number[],
  peers: ReadonlyMap<string, Times>,
): Row {
  const all = ours.map(
    (time, index) =>
      Math.min(...[...peers.values()].map((times) => times[index] ?? Infinity)) / time,
  );
  const ratios = all.filter(Number.isFinite);
  const worst = Math.min(...ratios);
  const each = [...peers].map(([name, times]) => {
    const own = times.flatMap((time, index) =>
      time === null ? [] : [time / (ours[index] as number)],
    );
    return `${name} ${geometricMean(own).toFixed(1)}× on ${own.length}`;
  });
  const detail = [
    `worst **${worst.toFixed(2)}** (${schemas[all.indexOf(worst)]})`,
    `a peer wins ${ratios.filter((ratio) => ratio < 1).length} of ${ratios.length} schemas`,
    ...each,
  ].join('; ');
  return {
    ...title,
    ours: geometricMean(ours),
    peer: 'the best on each schema',
    ratio: geometricMean(ratios),
    detail,
  };
}
