import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checks } from './checks.js';
import { fromGit, fromTarballs } from './install.js';

const routes = { tarballs: fromTarballs, git: fromGit };

const chosen = process.argv.slice(2);
if (chosen.some((name) => !Object.hasOwn(routes, name))) {
  console.error(`Usage: pnpm test:packages [${Object.keys(routes).join('|')}]`);
  process.exit(2);
}

const counts = { passed: 0, failed: 0 };

async function attempt<T>(
  name: string,
  action: () => T,
): Promise<{ value: Awaited<T> } | undefined> {
  try {
    const value = await action();
    counts.passed++;
    console.log(`ok   ${name}`);
    return { value };
  } catch (error) {
    counts.failed++;
    console.log(`FAIL ${name}\n${error instanceof Error ? error.message : error}`);
    return undefined;
  }
}

await Promise.all(
  Object.entries(routes).map(async ([route, install]) => {
    if (chosen.length > 0 && !chosen.includes(route)) return;
    const folder = realpathSync(mkdtempSync(join(tmpdir(), `plainspec-${route}-`)));
    const project = await attempt(`${route}: installs`, () => install(folder));
    for (const [name, check] of Object.entries(checks)) {
      if (project) await attempt(`${route}: ${name}`, () => check(project.value));
    }
    if (counts.failed === 0) rmSync(folder, { recursive: true });
    else console.log(`The project is kept in ${folder}`);
  }),
);
console.log(`packages: ${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed > 0 ? 1 : 0;
