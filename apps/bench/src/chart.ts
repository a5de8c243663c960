import type { Row } from './rows.js';

const [WIDTH, LABELS, ROW_HEIGHT, TOP] = [820, 400, 26, 44];

/** The ratios as bars on a logarithmic scale, which start at the best peer's speed. */
export function chart(rows: readonly Row[]): string {
  const octaves = Math.ceil(Math.log2(Math.max(2, ...rows.map(({ ratio }) => ratio))));
  const below = Math.ceil(-Math.log2(Math.min(0.5, ...rows.map(({ ratio }) => ratio))));
  const x = (ratio: number): number =>
    Math.round(LABELS + ((Math.log2(ratio) + below) / (octaves + below)) * (WIDTH - LABELS - 60));
  const height = TOP + rows.length * ROW_HEIGHT + 30;
  const grid = Array.from({ length: octaves + below + 1 }, (_, index) => 2 ** (index - below)).map(
    (ratio) =>
      `<path d="M${x(ratio)} ${TOP - 6}V${height - 26}" stroke="${ratio === 1 ? '#555' : '#ddd'}"/>` +
      `<text x="${x(ratio)}" y="${height - 10}" text-anchor="middle">${ratio}×</text>`,
  );
  const bars = rows.map(({ job, workload, ratio }, index) => {
    const y = TOP + index * ROW_HEIGHT;
    const [left, right] = [x(Math.min(ratio, 1)), x(Math.max(ratio, 1))];
    return (
      `<text x="${LABELS - 10}" y="${y + 13}" text-anchor="end">${job.replaceAll('`', '')} (${workload})</text>` +
      `<rect x="${left}" y="${y}" width="${Math.max(right - left, 1)}" height="17" fill="${ratio < 1 ? '#c2410c' : '#2563eb'}"/>` +
      `<text x="${right + 6}" y="${y + 13}">${ratio.toFixed(2)}</text>`
    );
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" fill="#222">
<title>The best peer's time divided by plainspec's</title>
<rect width="${WIDTH}" height="${height}" fill="#fff"/>
<text x="12" y="22" font-weight="bold">The best peer's time divided by plainspec's. Above 1, plainspec is faster.</text>
${[...grid, ...bars].join('\n')}
</svg>
`;
}
