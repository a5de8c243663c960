import { dirname, resolve } from 'node:path';
import { identifierFor, typeNameFor } from '@plainspec/emit';
import { counted, Failure } from '../failure.js';
import { EXIT, type Host } from '../host.js';
import { extensionOf, formatByName, languageByName } from '../read/format.js';
import { type Bundle, readAll } from '../source/all.js';
import { loadSource } from '../source/load.js';
import { protectSource } from '../write/sink.js';
import { createSummary } from '../write/summary.js';
import { warn } from '../write/terminal.js';
import { DECLARATION_ENDINGS, deliverConverted, driftOf } from './converted-files.js';
import type { ConvertOptions, Target } from './options.js';
import { targets } from './targets.js';
import { describeLoss, type Loss } from './without-code.js';
import { zodVersionFor } from './zod-version.js';

const SOURCE_TARGETS: readonly Target[] = ['zod', 'superstruct', 'typescript', 'validator'];

/** Refuses a file whose extension promises something other than what would be written to it. */
function checkExtension(out: string, to: Target): void {
  const language = languageByName(out);
  const isSource = SOURCE_TARGETS.includes(to);
  if (language && !isSource && to !== 'spec') {
    throw new Failure(`--out ${out} names a module, but --to ${to} is written as JSON or YAML`);
  }
  if (to === 'validator' && /\.d\.[cm]?ts$/i.test(out)) {
    throw new Failure(`--out ${out} names a declaration file; name the .js or .mjs that it is for`);
  }
  if (language === 'js' && to === 'validator') {
    if (DECLARATION_ENDINGS[extensionOf(out)]) return;
    throw new Failure(`--out ${out} must end in .ts, .js or .mjs: a validator is an ES module`);
  }
  if (language === 'js') {
    throw new Failure(`--out ${out} names a JavaScript file, but source is written as TypeScript`);
  }
  if (isSource && formatByName(out)) {
    throw new Failure(`--out ${out} names a data file, but --to ${to} is written as TypeScript`);
  }
}

function checkOptions(options: ConvertOptions): void {
  const { to, out, check, io, name, plain, coerce, zodVersion } = options;
  if (check && out === undefined) throw new Failure('--check needs --out, the file to compare');
  if (out !== undefined) checkExtension(out, to);
  if (io && (to === 'spec' || to === 'zod' || to === 'superstruct' || to === 'validator')) {
    throw new Failure(`--io does not apply to --to ${to}, which describes both sides`);
  }
  if (zodVersion !== undefined && to !== 'zod') {
    throw new Failure(`--zod-version does not apply to --to ${to}`);
  }
  if (plain && to !== 'zod') throw new Failure(`--plain does not apply to --to ${to}`);
  if (coerce && to !== 'validator') throw new Failure(`--coerce does not apply to --to ${to}`);
  if (name !== undefined && identifierFor(name) !== name) {
    throw new Failure(`--name cannot be ${JSON.stringify(name)}; try ${identifierFor(name)}`);
  }
}

export async function convert(
  argument: string,
  options: ConvertOptions,
  host: Host,
): Promise<number> {
  checkOptions(options);
  const { to, out, io, plain, coerce } = options;
  const source = await loadSource<Bundle>(
    argument,
    options,
    host,
    options.all ? readAll : undefined,
  );
  if (source.definitionsOnly && options.name !== undefined) {
    throw new Failure('--name does not apply here: with --all, each schema keeps its own name');
  }
  await protectSource(source.file, out, host);

  const losses: Loss[] = [];
  const name = options.name ?? typeNameFor(source.name);
  const folder = resolve(host.cwd(), out === undefined ? '' : dirname(out));
  const zodVersion =
    to === 'zod' ? (options.zodVersion ?? (await zodVersionFor(folder))) : undefined;
  const onLoss = (loss: Loss) => losses.push(loss);
  const warnings = createSummary();
  const job = { source, name, io, out, plain, coerce, zodVersion, onLoss, warnings };
  const converted = await targets[to](job);
  const real = losses.filter((loss) => !loss.tolerated);
  if (real.length > 0 && !options.allowLoss) {
    const heading = `--to ${to} would lose ${counted(real.length, 'thing')}:`;
    const advice = 'Pass --allow-loss to convert without them.';
    throw new Failure(
      [heading, ...real.map((loss) => `  ${describeLoss(loss)}`), advice].join('\n'),
    );
  }
  for (const loss of real) warn(host, `left out: ${describeLoss(loss)}`);
  const tolerated = new Set(losses.filter((loss) => loss.tolerated).map(({ reason }) => reason));
  for (const reason of tolerated) warn(host, reason);
  warnings.print(host);

  if (!options.check || out === undefined) {
    await deliverConverted(converted, out, host);
    return EXIT.ok;
  }
  const drift = await driftOf(converted, out, host);
  host.stderr.write(
    drift ? `${drift}; run again without --check to write it\n` : `${out}: is up to date\n`,
  );
  return drift ? EXIT.invalid : EXIT.ok;
}
