import { formatPath, type Loss } from '@plainspec/core';

/** What one tab shows. */
export interface Output {
  /** Absent when nothing could be made. */
  readonly text?: string;
  /** Whether the text can go into the data editor as it is. */
  readonly isData?: boolean;
  /** What was lost or went wrong. */
  readonly notice?: { readonly title: string; readonly lines: readonly string[] };
}

export const linesOf = (losses: readonly Loss[]): string[] =>
  losses.map(({ path, reason }) => (path.length > 0 ? `${formatPath(path)}: ${reason}` : reason));
