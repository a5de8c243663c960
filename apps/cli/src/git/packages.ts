import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, normalize, relative, sep } from 'node:path';
import { isObject, memoize, reachable } from '@plainspec/core/internal';
import { isOwnPath, withAncestors } from '../paths.js';
import type { Commit } from './commit.js';

/** An entry of a `node_modules`. Both paths are the work tree's. */
interface PackageLink {
  readonly path: string;
  readonly target: string;
  /** Whether the target is wanted as the commit has it, and not as it is on the disk. */
  readonly asCommitted: boolean;
}

interface Manifest {
  readonly name?: string;
  readonly main?: unknown;
  readonly exports?: unknown;
  readonly dependencies?: object;
  readonly peerDependencies?: object;
}

/** A package that the commit holds. */
interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
}

/** What is missing or broken gives nothing. Only an import of it would be an error. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function packageNamesIn(folder: string): string[] {
  const namesIn = (path: string): string[] => attempt(() => readdirSync(path)) ?? [];
  return namesIn(folder).flatMap((name) =>
    name.startsWith('@') ? namesIn(join(folder, name)).map((inner) => `${name}/${inner}`) : [name],
  );
}

function pathsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return isObject(value) || Array.isArray(value) ? Object.values(value).flatMap(pathsIn) : [];
}

/** Without its line endings' `\r`, which a checkout may have added. */
const textOf = (path: string): string | undefined =>
  attempt(() => readFileSync(path, 'latin1').replaceAll('\r\n', '\n'));

/**
 * The links that give a copy of a commit the work tree's installed packages. A package of the
 * workspace leads to the copy. So does one that runs from a build, which no commit holds, unless
 * it is unchanged since: to fail at its import is better than to read today's schema as the old one.
 */
export function installedLinks(commit: Commit, inCopy: (path: string) => string): PackageLink[] {
  const { root, entries } = commit;
  const paths = [...entries.keys()];
  const packages = paths
    .filter((path) => basename(path) === 'package.json' && isOwnPath(path, root))
    .map((path): Package => {
      const manifest = attempt(() => JSON.parse(textOf(inCopy(path)) ?? ''));
      return { folder: dirname(path), manifest: Object(manifest) };
    });
  const byFolder = new Map(packages.map((one) => [one.folder, one]));
  const byName = new Map(packages.map((one) => [one.manifest.name, one]));

  const runsFromBuild = ({ folder, manifest }: Package): boolean =>
    pathsIn([manifest.main, manifest.exports]).some((entry) => {
      const top = join(folder, normalize(entry).split(sep)[0] ?? '');
      return existsSync(top) && !existsSync(inCopy(top));
    });
  const hasSameFiles = memoize(({ folder }: Package): boolean =>
    paths
      .filter((path) => path.startsWith(folder + sep) && existsSync(inCopy(path)))
      .every((path) => textOf(path) === textOf(inCopy(path))),
  );
  const dependenciesOf = ({ manifest }: Package): Package[] =>
    Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).flatMap(
      (name) => byName.get(name) ?? [],
    );
  const hasCurrentBuild = memoize(
    (one: Package): boolean =>
      runsFromBuild(one) && [...reachable([one], dependenciesOf)].every(hasSameFiles),
  );

  const realRoot = realpathSync(root);
  function linkAt(path: string, name: string): PackageLink {
    const real = attempt(() => realpathSync(path)) ?? path;
    const folder = join(root, relative(realRoot, real));
    const own = isOwnPath(real, realRoot) ? (byFolder.get(folder) ?? byName.get(name)) : undefined;
    return own && !hasCurrentBuild(own)
      ? { path, target: own.folder, asCommitted: true }
      : { path, target: real, asCommitted: false };
  }

  const holders = new Set([...withAncestors(root), ...byFolder.keys()]);
  return [...holders].flatMap((holder) => {
    const installed = join(holder, 'node_modules');
    return packageNamesIn(installed).map((name) => linkAt(join(installed, name), name));
  });
}
