import { numberOrText } from '@plainspec/core/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  DIFF_FORMATS,
  DIRECTIONS,
  FAILING_VERDICTS,
  MOCK_FORMATS,
  MOCK_MODES,
  TARGETS,
} from '../commands/options.js';
import { DATA_FORMATS } from '../read/format.js';
import { DIALECTS, LENIENCIES, SOURCE_KINDS, VIEWS } from '../source/options.js';
import { readLeniencies } from './lenient.js';

function wholeNumber(text: string): number {
  if (/^\d+(_\d+)*$/.test(text)) {
    const number = Number(text.replaceAll('_', ''));
    if (Number.isSafeInteger(number)) return number;
  }
  throw new InvalidArgumentError('It must be a whole number, 0 or more.');
}

const choice = (flags: string, description: string, values: readonly string[]): Option =>
  new Option(flags, description).choices(values);

const SOURCE =
  'a spec, JSON Schema, OpenAPI document or module: file, file#Name or api#operation/part';

export const withCheckFlags = (command: Command): Command =>
  command
    .argument('<source>', SOURCE)
    .argument('[data...]', 'files, globs, or - for standard input (the default)')
    .addOption(
      choice('--format <format>', 'the form of the report', ['text', 'json']).default('text'),
    )
    .addOption(
      choice('--input <format>', 'the format of the data, if not by extension', DATA_FORMATS),
    )
    .option('--coerce', 'read numbers, booleans, bigints and dates from strings, as in a query')
    .option('--hide-values', 'show no value in an issue, only its type (secrets never show)');

export const withConvertFlags = (command: Command): Command =>
  command
    .argument('<source>', SOURCE)
    .addOption(choice('--to <target>', 'the form to write', TARGETS).makeOptionMandatory())
    .option('-o, --out <file>', 'write to this file instead of standard output')
    .option('--all', 'convert every named schema, definition or export of the file')
    .option('--plain', "for --to zod: only Zod's own constructs, and no other import")
    .addOption(
      choice(
        '--coerce [how]',
        'for --to validator: parse reads numbers and the like from strings, or reads a whole form',
        ['form'],
      ),
    )
    .option('--check', 'write nothing; exit 1 if the file at --out has drifted')
    .option('--allow-loss', 'leave out what the target cannot express, with a warning')
    .option('--name <name>', "the exported name in source code (default: the source's)")
    .option('--zod-version <version>', "the Zod to write for (default: that of --out's project)")
    .addOption(
      choice('--io <side>', 'describe what parse takes, or what it gives', ['input', 'output']),
    );

export const withMockFlags = (command: Command): Command =>
  command
    .argument('<source>', SOURCE)
    .option(
      '--seed <seed>',
      'a number or any text; the same seed gives the same mocks',
      numberOrText,
    )
    .option('--count <n>', 'make a list of this many instead of one', wholeNumber)
    .option('--start <n>', "begin at this position in the seed's series", wholeNumber)
    .addOption(choice('--mode <mode>', 'how to choose values (default: realistic)', MOCK_MODES))
    .option('--locale <locale>', "one of faker's locales, such as de or pt_BR")
    .option(
      '--assume <check>',
      'take the check of this name or message as passing; may be repeated',
      (name, earlier: string[] = []) => [...earlier, name],
    )
    .option('--invalid', 'make near misses: { value, path, code } with one thing wrong')
    .addOption(choice('--format <format>', "default: by --out's extension, or json", MOCK_FORMATS))
    .option('-o, --out <file>', 'write to this file instead of standard output');

export const withDiffFlags = (command: Command): Command =>
  command
    .argument('<before>', 'the old source; <git ref>:<source> reads it as of that commit')
    .argument('<after>', 'the new source, of any kind')
    .addOption(
      choice(
        '--direction <direction>',
        'backward: old data must fit the new schema; forward: the reverse',
        DIRECTIONS,
      ).default('backward'),
    )
    .addOption(
      choice(
        '--fail-on <verdict>',
        'exit 1 for this verdict or a worse one',
        FAILING_VERDICTS,
      ).default('unknown'),
    )
    .addOption(choice('--format <format>', 'the form of the report', DIFF_FORMATS).default('text'))
    .option(
      '--max-steps <n>',
      'the work that one comparison may take (default: 2000000)',
      wholeNumber,
    )
    .option('--ignore-residuals', 'trust that no refinement hides in a wrapped Superstruct struct');

/** The flags that every command has. */
export const withSourceFlags = (command: Command): Command =>
  command
    .optionsGroup('Reading the source:')
    .addOption(choice('--from <kind>', 'what the source is (default: detected)', SOURCE_KINDS))
    .addOption(choice('--dialect <dialect>', 'for a JSON Schema with no $schema', DIALECTS))
    .option(
      '--lenient [names]',
      `read a JSON Schema as its author meant it: in every way, or in some of ${LENIENCIES.join(',')}`,
      readLeniencies,
    )
    .addOption(choice('--view <view>', 'leave out readOnly or writeOnly fields', VIEWS))
    .option('--ignore-formats', 'treat the "format" of a JSON Schema as an annotation')
    .option('--ignore-tags', 'read YAML as if its unknown tags (!Ref) were not there; data too');
