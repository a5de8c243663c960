import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../../../..', import.meta.url));

/** Without what pnpm sets for its scripts, which npm would take for its own settings. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_PATH$|pnpm_|npm_(?!config_(registry|cache|\w*proxy)$))/.test(name),
  ),
);

/** Runs a command and gives its standard output. Any other status than `expected` is an error. */
export function run(cwd: string, [file, ...args]: [string, ...string[]], expected = 0) {
  return new Promise<string>((resolve, reject) => {
    execFile(file, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      const status = error ? (error.code ?? error.signal) : 0;
      if (status === expected) resolve(stdout);
      else reject(new Error(`${file} ${args.join(' ')} ended with ${status}\n${stdout}${stderr}`));
    });
  });
}
