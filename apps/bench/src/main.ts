import { existsSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chart } from './chart.js';
import { diffTable } from './diff/table.js';
import { RACES } from './races.js';
import { growthTable, speedTable, typeCostTable } from './report.js';
import { sizeTable } from './written/sizes.js';
import { writtenSpeedTable } from './written/speed.js';

const PARTS = [...Object.keys(RACES), 'written', 'diff', 'growth', 'types', 'size'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, chart: { type: 'string' } },
});
const chosen = values.only?.split(',') ?? PARTS;
const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);
const given = positionals[0] && fromCaller(positionals[0]);

if (chosen.some((part) => !PARTS.includes(part)) || (given && !existsSync(given))) {
  console.error(`Usage: pnpm bench [folder of corpora] [--only ${PARTS}] [--chart FILE.svg]`);
  process.exit(2);
}
const folder = given && existsSync(join(given, 'schemastore')) ? join(given, 'schemastore') : given;

const rows = Object.entries(RACES).flatMap(([part, race]) => {
  if (!chosen.includes(part)) return [];
  const skipped = race.length > 0 && !folder;
  console.error(
    skipped ? `Skipping ${part}: it needs the folder of schemas.` : `Measuring ${part}…`,
  );
  return skipped ? [] : race(folder ?? '');
});

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
if (rows.length > 0) console.log(`${speedTable(rows)}\n`);
if (values.chart) writeFileSync(fromCaller(values.chart), chart(rows));
if (chosen.includes('written')) console.log(`${await writtenSpeedTable()}\n`);
if (chosen.includes('diff')) {
  if (given && existsSync(join(given, 'containment.jsonl')))
    console.log(`${await diffTable(given)}\n`);
  else
    console.error('Skipping diff: it needs the folder with containment.jsonl and versions.jsonl.');
}
if (chosen.includes('growth')) console.log(`${growthTable()}\n`);
if (chosen.includes('types')) console.log(`${typeCostTable()}\n`);
if (chosen.includes('size')) console.log(await sizeTable());
