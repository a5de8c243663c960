import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { Failure } from '../failure.js';
import type { Host } from '../host.js';
import { isOwnPath, isWithin, withAncestors } from '../paths.js';
import { type Files, filesOnDisk } from '../source/files.js';
import { type Commit, openCommit } from './commit.js';
import { withCopy } from './copy.js';

interface CommitFiles extends Files {
  /** The path of the file that the user means, if the commit has it. */
  find(path: string): string | undefined;
  whyMissing(path: string): Failure;
}

/** As many as Linux follows. Past that, the links are taken to go round. */
const MOST_LINKS = 40;

const LFS_POINTER = 'version https://git-lfs.';

/** Where an absolute path leads by the commit's links, and by those of an installed workspace. */
function destinationOf(start: string, { entries, root, read }: Commit): string {
  let path = start;
  for (let count = 0; count < MOST_LINKS; count++) {
    const link = withAncestors(path).find((one) => entries.get(one)?.kind === 'link');
    const entry = link && entries.get(link);
    if (!entry) break;
    path = resolve(dirname(link), String(read([entry])[0]), relative(link, path));
  }
  if (entries.has(path) || isOwnPath(path, root) || !existsSync(path)) return path;
  const real = realpathSync(path);
  const realRoot = realpathSync(root);
  return isOwnPath(real, realRoot) ? join(root, relative(realRoot, real)) : path;
}

/** The files as of a commit. What no commit holds, such as an installed package, comes from the disk. */
export function filesInCommit(ref: string, host: Host): CommitFiles {
  const commit = openCommit(ref, host);
  const { root, entries } = commit;
  const disk = filesOnDisk(host);
  const follow = (path: string): string => destinationOf(resolve(host.cwd(), path), commit);
  const isCommitted = (path: string): boolean => entries.get(follow(path))?.kind === 'file';
  const nameOf = (path: string): string => `${ref}:${path}`;

  function read(path: string): Buffer {
    const real = follow(path);
    const entry = entries.get(real);
    const bytes = (entry && commit.read([entry])[0]) ?? disk.read(real);
    if (bytes.toString('latin1', 0, LFS_POINTER.length) !== LFS_POINTER) return bytes;
    throw new Failure('the commit holds only a pointer to this file, which is kept in Git LFS');
  }

  function namesIn(folder: string): string[] {
    const real = follow(folder);
    return [...entries.keys()]
      .filter((path) => dirname(path) === real)
      .map((path) => basename(path));
  }

  function reasonMissing(path: string): string {
    const real = follow(path);
    if (!isWithin(real, root)) return 'is outside the repository';
    if (withAncestors(real).some((one) => entries.get(one)?.kind === 'submodule')) {
      return 'is in a submodule; run the command there, with a ref of its own';
    }
    if ([...entries.keys()].some((one) => isWithin(one, real))) return 'is a folder, not a file';
    const missing = `no such file in ${ref}`;
    return disk.isFile(path) ? `${missing}; it is new since then, or had another name` : missing;
  }

  return {
    nameOf,
    namesIn,
    read,
    isFile(path) {
      const real = follow(path);
      return entries.get(real)?.kind === 'file' || (!isOwnPath(real, root) && disk.isFile(real));
    },
    async *stream(path) {
      yield read(path);
    },
    withModule: (path, use) => withCopy(commit, follow(path), { host, use }),
    find(path) {
      if (isCommitted(path)) return path;
      // Git's own `ref:path` starts at the root. That is safe only where no file here has the name.
      const fromRoot = relative(host.cwd(), resolve(root, path));
      const mayStartAtRoot = !/^\.\.?[\\/]/.test(path) && !disk.isFile(path);
      return mayStartAtRoot && isCommitted(fromRoot) ? fromRoot : undefined;
    },
    whyMissing: (path) => new Failure(`${nameOf(path)}: ${reasonMissing(path)}`),
  };
}
