import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npmInstall, type Project } from './install.js';
import { MINIFLARE } from './miniflare.js';
import { run } from './run.js';

const TOOLS = [MINIFLARE, 'esbuild@^0.28.2'];

/** Runs a Worker in real workerd. Its tools install in a folder of their own inside the project. */
export async function checkWorker({ folder, prefix }: Project): Promise<void> {
  const home = join(folder, 'worker');
  mkdirSync(home);
  writeFileSync(join(home, 'package.json'), '{ "private": true, "type": "module" }\n');
  await npmInstall(home, ...TOOLS);
  for (const file of ['worker.js', 'run-worker.js']) {
    const text = readFileSync(new URL(`./consumer/${file}`, import.meta.url), 'utf8');
    writeFileSync(join(home, file), text.replaceAll('@plainspec/', prefix));
  }
  const tree = { $: { type: '#T', defs: { T: { n: 'integer(1..) default 1', 'kids?': '#T[]' } } } };
  writeFileSync(join(home, 'tree.json'), JSON.stringify(tree));
  const convert = ['convert', 'tree.json', '--to', 'validator', '--out', 'tree.validator.js'];
  await run(home, [join(folder, 'node_modules/.bin/plainspec'), ...convert]);
  await run(home, ['node', 'run-worker.js']);
}
