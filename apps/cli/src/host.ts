import type { Readable, Writable } from 'node:stream';

/** What the command takes from its process, so that tests can run it without starting one. */
export interface Host {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly env: NodeJS.ProcessEnv;
  cwd(): string;
  /** Trades speed for memory from here on. It would double the time to read a large source. */
  saveMemory?(): void;
}

export type Stream = Writable & { readonly isTTY?: boolean; readonly columns?: number };

export const EXIT = { ok: 0, invalid: 1, failed: 2 } as const;
