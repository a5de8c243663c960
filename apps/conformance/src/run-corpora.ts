import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Section } from './section.js';

const sections: Record<string, () => Promise<{ run: Section }>> = {
  classic: () => import('./corpora/classic.js'),
  containment: () => import('./corpora/containment.js'),
  versions: () => import('./corpora/versions.js'),
  'round-trips': () => import('./corpora/round-trips.js'),
  mocks: () => import('./corpora/mocks.js'),
  arbitraries: () => import('./corpora/arbitraries.js'),
  suite: () => import('./corpora/suite.js'),
  schemastore: () => import('./corpora/schemastore.js'),
  mutations: () => import('./corpora/mutations.js'),
  'json-schema-faults': () => import('./corpora/json-schema-faults.js'),
  'api-faults': () => import('./corpora/api-faults.js'),
  source: () => import('./corpora/source.js'),
  validator: () => import('./corpora/validator.js'),
  superstruct: () => import('./corpora/superstruct.js'),
  zod: () => import('./corpora/zod.js'),
};

const SHOWN_FAILURES = 10;

const [given, ...chosen] = process.argv.slice(2);
// pnpm runs a script in its package's folder, and keeps the caller's folder in INIT_CWD.
const folder = given && resolve(process.env.INIT_CWD ?? '.', given);
if (!folder || !existsSync(folder) || chosen.some((name) => !Object.hasOwn(sections, name))) {
  console.error(`Usage: pnpm corpora <folder of corpora> [${Object.keys(sections).join('|')}]...`);
  process.exit(2);
}

let passedRows = 0;
let failedRows = 0;
for (const [section, load] of Object.entries(sections)) {
  if (chosen.length > 0 && !chosen.includes(section)) continue;
  for (const { name, passed, total, failures, note } of await (await load()).run(folder)) {
    const ok = failures.length === 0 && total > 0;
    if (ok) passedRows++;
    else failedRows++;
    console.log(`${ok ? 'ok  ' : 'FAIL'} ${name}: ${passed}/${total}${note ? ` (${note})` : ''}`);
    for (const failure of failures.slice(0, SHOWN_FAILURES)) console.log(`       ${failure}`);
  }
}
console.log(`corpora: ${passedRows} passed, ${failedRows} failed`);
process.exitCode = failedRows > 0 ? 1 : 0;
