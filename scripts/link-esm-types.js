// The types of Faker and Superstruct are ESM only. Under `module: node16` a CommonJS declaration
// file may import them only with a `resolution-mode`, which tsup does not write.
import { readFileSync, writeFileSync } from 'node:fs';

for (const file of process.argv.slice(2)) {
  const linked = readFileSync(file, 'utf8').replace(
    /^import (.+ from '(?:@faker-js\/faker|superstruct)');$/gm,
    "import type $1 with { 'resolution-mode': 'import' };",
  );
  writeFileSync(file, linked);
}
