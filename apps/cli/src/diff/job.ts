import type { Direction } from '@plainspec/diff';
import type { Comparer } from '@plainspec/diff/internal';
import type { Findings } from './findings.js';

/** One pass over two sources. */
export interface Job {
  /** Of an API, `backward` asks about old clients of the new server, and `forward` the reverse. */
  readonly direction: Direction;
  readonly comparer: Comparer;
  readonly findings: Findings;
}
