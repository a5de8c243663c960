import { CommanderError } from 'commander';
import { reasonOf } from './failure.js';
import { EXIT, type Host } from './host.js';
import { withLenientValues } from './program/lenient.js';
import { createProgram } from './program/program.js';
import { filesOnDisk } from './source/files.js';
import { withoutUrlCredentials } from './write/credentials.js';
import { colorsFor } from './write/terminal.js';

/** Runs the command with these arguments, and gives its exit status. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  // Each write hears of its own failure; without a listener, a closed pipe would also crash.
  for (const stream of [host.stdout, host.stderr]) stream.on('error', () => {});
  let status: number = EXIT.ok;
  try {
    const program = createProgram(host, (result) => {
      status = result;
    });
    await program.parseAsync(withLenientValues(args, filesOnDisk(host).isFile), { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.failed;
    const reason = withoutUrlCredentials(reasonOf(error));
    host.stderr.write(`${colorsFor(host.stderr, host).red('error:')} ${reason}\n`);
    return EXIT.failed;
  }
}
