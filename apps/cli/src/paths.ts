import { dirname, isAbsolute, relative, sep } from 'node:path';

/** An absolute path, and each folder above it, the nearest first. */
export const withAncestors = (path: string): string[] =>
  dirname(path) === path ? [path] : [path, ...withAncestors(dirname(path))];

/** Whether a path is the folder, or anywhere below it. */
export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

/** Whether an absolute path is below `root`, and not in a `node_modules` there. */
export const isOwnPath = (path: string, root: string): boolean =>
  isWithin(path, root) && !relative(root, path).split(sep).includes('node_modules');
