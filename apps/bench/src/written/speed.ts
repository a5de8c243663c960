import { execFileSync } from 'node:child_process';
import { MINIFLARE } from '@plainspec/conformance/miniflare';
import { specs } from '../libraries/specs.js';
import type { Workload } from '../library.js';
import { table } from '../report.js';
import { formatTime } from '../rows.js';
import { requireFrom, withPackages } from '../with-packages.js';
import { bundle, writing } from './bundle.js';
import type { Lap } from './stopwatch.js';

const TURNS = 5;

const IMPORTS = `import { compile } from '@plainspec/core'; import { is } from 'written';
  import { specs } from './libraries/specs'; import { lap, warmed } from './written/stopwatch';`;

interface Contender {
  /** Whether generating code is forbidden when its `is` is made. */
  readonly isForbidden: boolean;
  /** Makes `check`, a function that gives its `is`. workerd lets a module generate code only while it loads. */
  readonly code: string;
}

const CONTENDERS: readonly Contender[] = [
  { isForbidden: true, code: 'const check = () => is;' },
  {
    isForbidden: false,
    // The second `compile` gives the generated code itself.
    code: `warmed(compile(specs[workload]).is, workload);
      const generated = compile(specs[workload]).is; const check = () => generated;`,
  },
  { isForbidden: true, code: 'const check = () => compile(specs[workload]).is;' },
];

/** Runs a module whose export `measure` gives a lap. */
type Runtime = (source: string, isForbidden: boolean) => Promise<Lap>;

const inNode: Runtime = async (source, isForbidden) => {
  const flags = isForbidden ? ['--disallow-code-generation-from-strings'] : [];
  const input = `${source};console.log(JSON.stringify(globalThis.measure()))`;
  return JSON.parse(
    execFileSync(process.execPath, [...flags, '--input-type=module'], { input, encoding: 'utf8' }),
  );
};

const inWorkerd =
  (folder: string): Runtime =>
  async (source) => {
    const { Miniflare } = requireFrom(folder)('miniflare');
    const contents = `${source};export default { fetch: () => Response.json(globalThis.measure()) }`;
    const workerd = new Miniflare({
      modules: [{ type: 'ESModule', path: 'bundle.js', contents }],
      compatibilityDate: '2025-06-01',
      // Miniflare would otherwise fetch a sample `request.cf` from the network.
      cf: false,
    });
    try {
      return await (await workerd.dispatchFetch('http://localhost/')).json();
    } finally {
      await workerd.dispose();
    }
  };

async function row(name: string, runtime: Runtime, workload: Workload): Promise<string[]> {
  const sources = await Promise.all(
    CONTENDERS.map(({ code }) =>
      bundle(
        `${IMPORTS} const workload = '${workload}'; ${code}
        globalThis.measure = () => lap(check(), workload);`,
        writing(specs[workload]),
      ),
    ),
  );
  const times = CONTENDERS.map(() => Infinity);
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [index, { isForbidden }] of CONTENDERS.entries()) {
      const lap = await runtime(sources[index] as string, isForbidden);
      if (isForbidden && lap.mayGenerateCode)
        throw new Error(`${name} did not forbid new Function`);
      times[index] = Math.min(times[index] as number, lap.nanoseconds);
    }
  }
  const [written, compiled] = times as [number, number];
  return [name, workload, ...times.map(formatTime), `**${(compiled / written).toFixed(2)}**`];
}

const HEAD = [
  ...['Runtime', 'Workload', 'Written `is`, forbidden', '`compile`, allowed'],
  ...['`compile`, forbidden', '`compile`, allowed ÷ written'],
];

/** The written `is` where generating code is forbidden, beside that of `compile`. */
export const writtenSpeedTable = (): Promise<string> =>
  withPackages([MINIFLARE], async (folder) => {
    const rows: string[][] = [];
    for (const [name, runtime] of Object.entries({ Node: inNode, workerd: inWorkerd(folder) }))
      for (const workload of ['flat', 'order'] as const)
        rows.push(await row(name, runtime, workload));
    return table(HEAD, rows);
  });
