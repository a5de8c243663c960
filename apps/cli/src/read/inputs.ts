import { createReadStream, existsSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { Host } from '../host.js';
import { withoutUrlCredentials } from '../write/credentials.js';

export const STDIN = '-';

export const displayName = (file: string): string =>
  file === STDIN ? '<stdin>' : withoutUrlCredentials(file);

export const bytesOf = (file: string, host: Host): AsyncIterable<Buffer> =>
  file === STDIN ? host.stdin : createReadStream(resolve(host.cwd(), file));

/** `*.json` as `*.[jJ][sS][oO][nN]`, so that a file named `A.JSON` is not passed over. */
const withAnyCaseExtension = (pattern: string): string =>
  pattern.replace(/\.[\w{},]+$/, (extension) =>
    extension.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`),
  );

/** The files that the arguments name, once each and in order, and the globs that matched none. */
export async function findFiles(
  args: readonly string[],
  cwd: string,
): Promise<{ files: string[]; unmatched: string[] }> {
  const isLiteral = (arg: string) => !/^!|[*?[{(]/.test(arg) || existsSync(resolve(cwd, arg));
  const exclusions = args.filter((arg) => arg.startsWith('!') && !isLiteral(arg));
  const ignore = exclusions.map((arg) => withAnyCaseExtension(arg.slice(1)));
  const files = new Map<string, string>();
  const unmatched: string[] = [];
  for (const arg of args) {
    if (exclusions.includes(arg)) continue;
    let found = [arg];
    if (!isLiteral(arg)) {
      const { glob } = await import('tinyglobby');
      const options = { cwd, ignore, absolute: isAbsolute(arg), expandDirectories: false };
      found = (await glob(withAnyCaseExtension(arg), options)).sort();
    }
    if (found.length === 0) unmatched.push(arg);
    for (const file of found) files.set(file === STDIN ? file : resolve(cwd, file), file);
  }
  return { files: [...files.values()], unmatched };
}
