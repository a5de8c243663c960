/** A line and a column, both counted from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Something that the user can put right. It is shown as its message alone. */
export class Failure extends Error {}

export const placeOf = (file: string, position?: Position): string =>
  position ? `${file}:${position.line}:${position.column}` : file;

const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'is a folder, not a file',
  EACCES: 'permission denied',
  ENOSPC: 'no space left on the device',
};

/** Why something was thrown, in words. A user's code may throw anything. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return SYSTEM_REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message;
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
