import { readdirSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Host } from '../host.js';
import { bytesOf, displayName } from '../read/inputs.js';

/** Where a source and its neighbours are: on the disk, or in a commit. Paths start at the working folder. */
export interface Files {
  /** What a message calls the file. */
  nameOf(path: string): string;
  isFile(path: string): boolean;
  namesIn(folder: string): string[];
  read(path: string): Buffer;
  /** Unlike `read`, it also takes standard input or a pipe, and can stop at a limit. */
  stream(path: string): AsyncIterable<Buffer>;
  /** Calls `use` with an absolute path from which the module can be run, until `use` is done. */
  withModule<Result>(path: string, use: (runnable: string) => Promise<Result>): Promise<Result>;
}

export function filesOnDisk(host: Host): Files {
  const absolute = (path: string): string => resolve(host.cwd(), path);
  return {
    nameOf: displayName,
    isFile(path) {
      try {
        return statSync(absolute(path)).isFile();
      } catch {
        return false;
      }
    },
    namesIn: (folder) => readdirSync(absolute(folder)),
    read: (path) => readFileSync(absolute(path)),
    stream: (path) => bytesOf(path, host),
    withModule: (path, use) => use(absolute(path)),
  };
}
