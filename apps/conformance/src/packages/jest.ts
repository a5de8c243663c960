import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { npmInstall, type Project } from './install.js';
import { run } from './run.js';

const JEST_VERSIONS = [29, 30];

/** The consumer's files, by the names that they get in the user's project. */
const FILES = { seeded: 'seeded.ts', 'job.test': 'jest-job.ts' };

interface SetUp {
  readonly language: 'commonjs' | 'module' | 'typescript';
  readonly nodeFlags?: readonly string[];
  readonly jestFlags?: readonly string[];
}

/** None has a configuration file: only the flags that choose it. */
const SET_UPS: Readonly<Record<string, SetUp>> = {
  default: { language: 'commonjs' },
  jsdom: { language: 'commonjs', jestFlags: ['--env=jsdom'] },
  'ts-jest': { language: 'typescript', jestFlags: ['--preset=ts-jest'] },
  esm: { language: 'module', nodeFlags: ['--experimental-vm-modules'] },
};

function writeTests(folder: string, prefix: string, { language }: SetUp): void {
  mkdirSync(folder, { recursive: true });
  const type = language === 'module' ? 'module' : 'commonjs';
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
  const module = language === 'module' ? ts.ModuleKind.ES2022 : ts.ModuleKind.CommonJS;
  for (const [name, file] of Object.entries(FILES)) {
    const original = readFileSync(new URL(`./consumer/${file}`, import.meta.url), 'utf8');
    const source = original.replaceAll('@plainspec/', prefix);
    if (language === 'typescript') writeFileSync(join(folder, `${name}.ts`), source);
    else {
      const script = ts.transpile(source, { module, target: ts.ScriptTarget.ES2022 });
      writeFileSync(join(folder, `${name}.js`), script);
    }
  }
}

/** What plain Node makes of the seeds, from the ES module build. */
function seededOutsideJest({ folder, prefix }: Project): Promise<string> {
  const plain = join(folder, 'no-jest');
  writeTests(plain, prefix, { language: 'module' });
  const print =
    "import('./seeded.js').then(({ seededText }) => process.stdout.write(seededText()))";
  return run(plain, ['node', '--eval', print]);
}

/** Each Jest gets a folder inside the project, and finds our packages above it. */
export async function worksUnderJest(project: Project): Promise<void> {
  const expected = await seededOutsideJest(project);
  for (const version of JEST_VERSIONS) {
    const home = join(project.folder, `jest-${version}`);
    mkdirSync(home);
    writeFileSync(join(home, 'package.json'), '{ "private": true }\n');
    await npmInstall(
      home,
      `jest@${version}`,
      `jest-environment-jsdom@${version}`,
      'ts-jest@29',
      `typescript@${ts.version}`,
    );
    const jest = join(home, 'node_modules/jest/bin/jest.js');
    for (const [name, setUp] of Object.entries(SET_UPS)) {
      const { nodeFlags = [], jestFlags = [] } = setUp;
      const folder = join(home, name);
      writeTests(folder, project.prefix, setUp);
      writeFileSync(join(folder, 'expected.txt'), expected);
      await run(folder, [
        'node',
        ...nodeFlags,
        jest,
        ...jestFlags,
        `--cacheDirectory=${home}/cache`,
      ]);
    }
  }
}
