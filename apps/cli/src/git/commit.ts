import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { Failure, reasonOf } from '../failure.js';
import type { Host } from '../host.js';

export interface TreeEntry {
  readonly kind: 'file' | 'link' | 'submodule';
  /** The id of its object. */
  readonly id: string;
}

/** One commit of the repository around the working folder. */
export interface Commit {
  readonly ref: string;
  /** The absolute path of the work tree. */
  readonly root: string;
  /** By the absolute path that each would have in the work tree. Folders have no entry. */
  readonly entries: ReadonlyMap<string, TreeEntry>;
  /** The contents of files, or the targets of links, in the order asked for. */
  read(entries: readonly TreeEntry[]): Buffer[];
}

const KINDS_BY_MODE: Readonly<Record<string, TreeEntry['kind']>> = {
  '120000': 'link',
  '160000': 'submodule',
};

/** Runs one of git's commands that only read objects. None opens the index or runs a filter. */
function git(args: readonly string[], host: Host, input?: string) {
  const { error, status, stdout, stderr } = spawnSync('git', args, {
    cwd: host.cwd(),
    // A partial clone would otherwise download what it lacks, one file at a time.
    env: { ...host.env, GIT_NO_LAZY_FETCH: '1' },
    input,
    maxBuffer: Infinity,
  });
  if (error && !stdout) throw new Failure(`cannot run git, to read a commit: ${reasonOf(error)}`);
  const [reason = ''] = String(stderr)
    .replace(/^fatal: /, '')
    .split('\n');
  return { ok: status === 0, stdout, text: () => String(stdout).trim(), reason };
}

function idOf(ref: string, host: Host): string | undefined {
  // Git would take it for an option.
  if (ref.startsWith('-')) return undefined;
  const { ok, text } = git(['rev-parse', '--verify', '--quiet', `${ref}^{commit}`], host);
  return ok ? text() : undefined;
}

function unknownRef(ref: string, host: Host): Failure {
  const problem = `git knows no commit, branch or tag ${ref}`;
  if (idOf(`origin/${ref}`, host)) return new Failure(`${problem}; did you mean origin/${ref}?`);
  const isShallow = git(['rev-parse', '--is-shallow-repository'], host).text() === 'true';
  const advice =
    '. This clone is shallow, so fetch it first (in actions/checkout, fetch-depth: 0).';
  return new Failure(isShallow ? problem + advice : problem);
}

function readObjects(entries: readonly TreeEntry[], ref: string, host: Host): Buffer[] {
  const { stdout } = git(
    ['cat-file', '--batch'],
    host,
    entries.map(({ id }) => `${id}\n`).join(''),
  );
  let offset = 0;
  return entries.map(() => {
    // Each object is a line of its id, type and size, then its bytes and a line break.
    const start = stdout.indexOf('\n', offset) + 1;
    const [, type, size] = stdout.toString('latin1', offset, start).split(' ');
    if (type !== 'blob') {
      throw new Failure(
        `this clone lacks files of ${ref}, and nothing is fetched; clone without --filter`,
      );
    }
    offset = start + Number(size) + 1;
    return stdout.subarray(start, offset - 1);
  });
}

export function openCommit(ref: string, host: Host): Commit {
  const toRoot = git(['rev-parse', '--show-cdup'], host);
  if (!toRoot.ok)
    throw new Failure(`no such file, and git cannot look up ${ref}: ${toRoot.reason}`);
  const root = resolve(host.cwd(), toRoot.text());
  const id = idOf(ref, host);
  if (id === undefined) throw unknownRef(ref, host);
  const listing = git(['ls-tree', '-r', '-z', '--full-tree', id], host);
  if (!listing.ok) throw new Failure(`git cannot list the files of ${ref}: ${listing.reason}`);

  const entries = new Map<string, TreeEntry>();
  const lines = String(listing.stdout).matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g);
  for (const [, mode = '', id = '', path = ''] of lines) {
    entries.set(resolve(root, path), { kind: KINDS_BY_MODE[mode] ?? 'file', id });
  }
  return { ref, root, entries, read: (wanted) => readObjects(wanted, ref, host) };
}
