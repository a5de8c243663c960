import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { LibraryName } from './library.js';
import type { Job } from './worker.js';

/** Runs one of the built workers in a new process, and gives the JSON that it prints. */
export function inChild<T>(
  worker: 'worker' | 'growth-worker',
  args: readonly string[],
  flags: readonly string[] = [],
): T {
  const file = fileURLToPath(new URL(`./${worker}.js`, import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, [...flags, file, ...args], { encoding: 'utf8' }),
  );
}

/** One job of one library, on a workload, a schema's file or the schemas' folder. */
export const measure = <T>(name: LibraryName, job: Job, subject: string): T =>
  inChild<T>('worker', [name, job, subject]);
