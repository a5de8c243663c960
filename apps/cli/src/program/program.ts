import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import type { Host } from '../host.js';
import {
  withCheckFlags,
  withConvertFlags,
  withDiffFlags,
  withMockFlags,
  withSourceFlags,
} from './flags.js';
import { HELP } from './help.js';

/** Each command is imported when it runs, so that none pays for another's dependencies. */
export function createProgram(host: Host, finish: (status: number) => void): Command {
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

  const command = (name: keyof typeof HELP, description: string): Command =>
    program.command(name).description(description).addHelpText('after', HELP[name]);

  withCheckFlags(command('check', 'Check data against a source.')).action(
    async (source, data, options) => {
      finish(await (await import('../commands/check.js')).check(source, data, options, host));
    },
  );
  withConvertFlags(command('convert', 'Convert a source to another form.')).action(
    async (source, options) => {
      finish(await (await import('../commands/convert.js')).convert(source, options, host));
    },
  );
  withMockFlags(command('mock', 'Make fixtures that fit a source.')).action(
    async (source, options) => {
      finish(await (await import('../commands/mock.js')).mock(source, options, host));
    },
  );
  withDiffFlags(command('diff', 'Find the changes that break, each with a value.')).action(
    async (before, after, options) => {
      finish(await (await import('../commands/diff.js')).diff([before, after], options, host));
    },
  );
  program.commands.forEach(withSourceFlags);
  return program;
}
