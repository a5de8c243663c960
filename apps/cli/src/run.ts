import { numberOrText } from '@plainspec/core/internal';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { MOCK_FORMATS, MOCK_MODES, TARGETS } from './commands/options.js';
import { reasonOf } from './failure.js';
import { HELP } from './help.js';
import { EXIT, type Host } from './host.js';
import { DATA_FORMATS } from './read/format.js';
import { DIALECTS, SOURCE_KINDS } from './source/options.js';
import { withoutUrlCredentials } from './write/credentials.js';
import { colorsFor } from './write/terminal.js';

function wholeNumber(text: string): number {
  if (/^\d+(_\d+)*$/.test(text)) {
    const number = Number(text.replaceAll('_', ''));
    if (Number.isSafeInteger(number)) return number;
  }
  throw new InvalidArgumentError('It must be a whole number, 0 or more.');
}

const choice = (flags: string, description: string, values: readonly string[]): Option =>
  new Option(flags, description).choices(values);

/** Each command is imported when it runs, so that none pays for another's dependencies. */
function createProgram(host: Host, finish: (status: number) => void): Command {
  const program = new Command('plainspec')
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('Add --help for the options and examples.')
    .configureOutput({
      writeOut: (text) => host.stdout.write(text),
      writeErr: (text) => host.stderr.write(text),
    })
    .addHelpText('after', HELP.plainspec);

  const command = (name: 'check' | 'convert' | 'mock', description: string): Command =>
    program
      .command(name)
      .description(description)
      .argument('<source>', 'a spec, JSON Schema, OpenAPI document or module: file or file#Name')
      .addHelpText('after', HELP[name]);

  command('check', 'Check data against a source.')
    .argument('[data...]', 'files, globs, or - for standard input (the default)')
    .addOption(
      choice('--format <format>', 'the form of the report', ['text', 'json']).default('text'),
    )
    .addOption(
      choice('--input <format>', 'the format of the data, if not by extension', DATA_FORMATS),
    )
    .option('--coerce', 'read numbers, booleans, bigints and dates from strings')
    .option('--hide-values', 'show no value in an issue, only its type (secrets never show)')
    .action(async (source, data, options) => {
      finish(await (await import('./commands/check.js')).check(source, data, options, host));
    });

  command('convert', 'Convert a source to another form.')
    .addOption(choice('--to <target>', 'the form to write', TARGETS).makeOptionMandatory())
    .option('-o, --out <file>', 'write to this file instead of standard output')
    .option('--check', 'write nothing; exit 1 if the file at --out has drifted')
    .option('--allow-loss', 'leave out what the target cannot express, with a warning')
    .option('--name <name>', "the exported name in source code (default: the source's)")
    .option('--zod-version <version>', "the Zod to write for (default: that of --out's project)")
    .addOption(
      choice('--io <side>', 'describe what parse takes, or what it gives', ['input', 'output']),
    )
    .action(async (source, options) => {
      finish(await (await import('./commands/convert.js')).convert(source, options, host));
    });

  command('mock', 'Make fixtures that fit a source.')
    .option(
      '--seed <seed>',
      'a number or any text; the same seed gives the same mocks',
      numberOrText,
    )
    .option('--count <n>', 'make a list of this many instead of one', wholeNumber)
    .option('--start <n>', "begin at this position in the seed's series", wholeNumber)
    .addOption(choice('--mode <mode>', 'how to choose values (default: realistic)', MOCK_MODES))
    .option('--locale <locale>', "one of faker's locales, such as de or pt_BR")
    .option('--invalid', 'make near misses: { value, path, code } with one thing wrong')
    .addOption(choice('--format <format>', "default: by --out's extension, or json", MOCK_FORMATS))
    .option('-o, --out <file>', 'write to this file instead of standard output')
    .action(async (source, options) => {
      finish(await (await import('./commands/mock.js')).mock(source, options, host));
    });

  for (const each of program.commands) {
    each
      .optionsGroup('Reading the source:')
      .addOption(choice('--from <kind>', 'what the source is (default: detected)', SOURCE_KINDS))
      .addOption(choice('--dialect <dialect>', 'for a JSON Schema with no $schema', DIALECTS))
      .option('--ignore-formats', 'treat the "format" of a JSON Schema as an annotation');
  }
  return program;
}

/** Runs the command with these arguments, and gives its exit status. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  // Each write hears of its own failure; without a listener, a closed pipe would also crash.
  for (const stream of [host.stdout, host.stderr]) stream.on('error', () => {});
  let status: number = EXIT.ok;
  try {
    const program = createProgram(host, (result) => {
      status = result;
    });
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.failed;
    const reason = withoutUrlCredentials(reasonOf(error));
    host.stderr.write(`${colorsFor(host.stderr, host).red('error:')} ${reason}\n`);
    return EXIT.failed;
  }
}
