import type { Path } from '@plainspec/core';
import type { Position } from '../failure.js';
import { withoutUrlCredentials } from '../write/credentials.js';

/** One value from a file. */
export interface Document {
  readonly kind: 'document';
  readonly value: unknown;
  /** Where the value or the key at `path` stands; or the nearest value around it, if it is missing. */
  locate(path: Path, part: 'key' | 'value'): Position;
}

/**
 * An `error` stands in place of a document that could not be read. A `warning` precedes one. Neither
 * quotes a value, since in text that cannot be read there is no telling which ones are secret.
 */
export interface Notice {
  readonly kind: 'error' | 'warning';
  readonly message: string;
  readonly position?: Position;
}

export type Entry = Document | Notice;

export const MAX_DEPTH = 1500;

/** Thrown inside a parser, to give up on one document. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

export const LINE_BREAK = /\r\n|[\r\n]/g;

/** Returns a function from offsets in `text` to positions. It finds the lines on its first call. */
export function positionsIn(text: string, firstLine = 1): (offset: number) => Position {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(LINE_BREAK), (end) => end.index + end[0].length)];
    let low = 0;
    for (let high = starts.length; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if (Number(starts[middle]) <= offset) low = middle;
      else high = middle;
    }
    return { line: firstLine + low, column: offset - Number(starts[low]) + 1 };
  };
}

/** Throws for a number that overflows, and returns a warning for an integer that was rounded. */
export function checkNumber(written: string, value: number, offset: number): string | undefined {
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER || !/\d/.test(written)) return undefined;
  if (!Number.isFinite(value)) throw new Fault('this is too large a number', offset);
  if (!/^-?\d+$/.test(written) || BigInt(written) === BigInt(value)) return undefined;
  return 'this integer is rounded to the nearest number that JavaScript has';
}

export function duplicateKey(key: string, offset: number, first: Position): Fault {
  const name = withoutUrlCredentials(key);
  const quoted = JSON.stringify(name.length > 40 ? `${name.slice(0, 37)}…` : name);
  return new Fault(`duplicate key ${quoted}, first at ${first.line}:${first.column}`, offset);
}
