import { createComparer, isWorse, worstOf } from '@plainspec/diff/internal';
import { compareApis } from '../diff/api/compare.js';
import { lookInto } from '../diff/closures.js';
import { createFindings, type Finding } from '../diff/findings.js';
import type { Job } from '../diff/job.js';
import { compareNames } from '../diff/names.js';
import { REPORTS } from '../diff/report/formats.js';
import { type Pair, readPair } from '../diff/sides.js';
import { Failure } from '../failure.js';
import { EXIT, type Host } from '../host.js';
import { STDIN } from '../read/inputs.js';
import { writerTo } from '../write/sink.js';
import { colorsFor } from '../write/terminal.js';
import type { DiffOptions } from './options.js';

function compare({ kind, before, after }: Pair, job: Job): void {
  if (kind === 'api') compareApis(before.operations, after.operations, job);
  else if (kind === 'names') compareNames(before.definitions, after.definitions, job);
  else {
    const changes = job.comparer.compare(before.tree, after.tree, job.direction);
    for (const change of changes) job.findings.add(change);
  }
}

/** The library's advice names an option, where the command has a flag. */
const inTermsOfFlags = (finding: Finding): Finding => ({
  ...finding,
  message: finding.message.replace('; ignoreResiduals ', '; --ignore-residuals '),
});

export async function diff(
  sources: readonly [before: string, after: string],
  options: DiffOptions,
  host: Host,
): Promise<number> {
  if (sources.every((source) => source.split('#')[0] === STDIN)) {
    throw new Failure('only one of the sources can come from standard input');
  }
  const pair = await readPair(sources, options, host);
  const asked = options.direction;
  const { maxSteps, ignoreResiduals } = options;
  const shared = {
    comparer: createComparer({ maxSteps, ignoreResiduals, lookInto }),
    findings: createFindings(),
  };
  for (const direction of asked === 'both' ? (['backward', 'forward'] as const) : [asked]) {
    compare(pair, { ...shared, direction });
  }

  const findings = shared.findings.list().map(inTermsOfFlags);
  const verdict = worstOf(findings);
  const failed = !isWorse(options.failOn, verdict);
  const outcome = { verdict, failed, asked, isApi: pair.kind === 'api', findings };
  const lines = REPORTS[options.format](outcome, colorsFor(host.stdout, host));
  await writerTo(host.stdout)(`${lines.join('\n')}\n`);
  return failed ? EXIT.invalid : EXIT.ok;
}
