import { mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, parse, relative, resolve, sep } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Failure } from '../failure.js';
import type { Host } from '../host.js';
import { isWithin } from '../paths.js';
import { extensionOf, languageByName } from '../read/format.js';
import { discardingAfter } from '../write/discard.js';
import type { Commit, TreeEntry } from './commit.js';
import { installedLinks } from './packages.js';

type Listed = readonly [path: string, entry: TreeEntry];

/** How many files are in memory at once. */
const BATCH = 1000;

const IMPORTED_DATA = ['.json', '.jsonc', '.yaml', '.yml'];

/** The end of a quoted path, such as the `codes.csv` of `'../codes.csv'`. */
const QUOTED_FILE_NAME = /(?<=['"`/\\])[^'"`/\\\n]{1,255}(?=['"`])/g;

async function* contentsOf(files: readonly Listed[], commit: Commit) {
  for (let start = 0; start < files.length; start += BATCH) {
    const batch = files.slice(start, start + BATCH);
    const contents = commit.read(batch.map(([, entry]) => entry));
    yield* batch.map(([path], index) => ({ path, bytes: contents[index] as Buffer }));
    // An interrupt is only heard between turns of the event loop.
    await setImmediate();
  }
}

/** Writes what a module might load: all code, JSON and YAML, and any other file that code names. */
async function writeFiles(commit: Commit, inCopy: (path: string) => string): Promise<void> {
  const files = [...commit.entries].filter(
    ([path, { kind }]) => kind === 'file' && isWithin(path, commit.root),
  );
  const isImportable = ([path]: Listed): boolean =>
    languageByName(path) !== undefined || IMPORTED_DATA.includes(extensionOf(path));
  const others = files.filter((file) => !isImportable(file));
  const unnamed = new Set(others.map(([path]) => basename(path)));
  const folders = new Set<string>();

  function write(path: string, bytes: Buffer): void {
    const folder = dirname(path);
    if (!folders.has(folder)) mkdirSync(inCopy(folder), { recursive: true });
    folders.add(folder);
    writeFileSync(inCopy(path), bytes);
  }

  for await (const { path, bytes } of contentsOf(files.filter(isImportable), commit)) {
    write(path, bytes);
    if (!languageByName(path)) continue;
    for (const [name] of String(bytes).matchAll(QUOTED_FILE_NAME)) unnamed.delete(name);
  }
  const named = others.filter(([path]) => !unnamed.has(basename(path)));
  for await (const { path, bytes } of contentsOf(named, commit)) write(path, bytes);
}

function link(path: string, target: string, type?: 'junction'): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, type);
  } catch (error) {
    // The commit has a file of that name, or Windows allows no link. An import of it says the rest.
    if (!['EEXIST', 'EPERM'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}

async function writeCopy(commit: Commit, inCopy: (path: string) => string): Promise<void> {
  await writeFiles(commit, inCopy);
  // The commit's own links come last, so that nothing is written through one into the work tree.
  for (const { path, target, asCommitted } of installedLinks(commit, inCopy)) {
    link(inCopy(path), asCommitted ? inCopy(target) : target, 'junction');
  }
  const links = [...commit.entries].filter(([, { kind }]) => kind === 'link');
  for await (const { path, bytes } of contentsOf(links, commit)) {
    const target = resolve(dirname(path), String(bytes));
    link(inCopy(path), isWithin(target, commit.root) ? inCopy(target) : target);
  }
}

const NOT_FOUND = /Cannot find (module|package)|ENOENT|no such file/;

/**
 * Calls `use` with the path of a module in a temporary copy of the commit. Node and TypeScript then
 * resolve its imports by their own rules, which only a real folder lets them do.
 */
export async function withCopy<Result>(
  commit: Commit,
  module: string,
  { host, use }: { host: Host; use: (runnable: string) => Promise<Result> },
): Promise<Result> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'plainspec-commit-')));
  // The copy keeps the whole path, so that a `node_modules` above the repository has its place too.
  const inCopy = (path: string): string => join(folder, path.slice(parse(path).root.length));
  return discardingAfter(folder, async () => {
    await writeCopy(commit, inCopy);
    try {
      return await use(inCopy(module));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const toRoot = relative(host.cwd(), commit.root);
      const message = error.message
        .replaceAll(inCopy(host.cwd()) + sep, `${commit.ref}:`)
        .replaceAll(inCopy(commit.root), `${commit.ref}:${toRoot || '.'}`);
      const advice = `\nIf that is built or generated, ${commit.ref} does not hold it. Check it out with git worktree add, build it there, and give that file's path.`;
      throw new Failure(NOT_FOUND.test(message) ? message + advice : message);
    }
  });
}
