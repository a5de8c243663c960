import { isObject } from '../values/objects.js';

/** One input of a form, as seen from some part in the data. */
export interface Entry {
  /** What its name says below that part: `[0].qty` at `lines`, and nothing at the input's own. */
  readonly rest: string;
  readonly value: unknown;
  /** It is an item already. Made an array again, it would be so without end under a recursive spec. */
  readonly isItem?: boolean;
}

export const entryOf = (value: unknown): Entry => ({ rest: '', value });

/** Whether the entry is a value for the part itself. `tags[]` is one for `tags`. */
export const isOwn = ({ rest }: Entry): boolean => rest === '' || rest === '[]';

const FIRST_KEY = /^(?:\.([^.[]*)|\[([^\]]*)\](?![^.[]))/;

/** Splits `.a.b` or `[a].b` into `a` and `.b`. An unclosed bracket starts no key. */
export function splitName(name: string): [key: string, rest: string] | undefined {
  const match = FIRST_KEY.exec(name);
  return match ? [(match[1] ?? match[2]) as string, name.slice(match[0].length)] : undefined;
}

/** Fifteen digits hold a timestamp, which scripts give to new rows, and are still exact. */
const INDEX = /^(?:0|[1-9]\d{0,14})$/;

export const startsWithIndex = (name: string): boolean => INDEX.test(splitName(name)?.[0] ?? '');

// The web's classes are told by what they do: they may be absent, polyfilled or another realm's.

const hasClass = (value: unknown, name: string): boolean =>
  Object.prototype.toString.call(value) === `[object ${name}]`;

/** The entries of a `FormData`, a `URLSearchParams` or an object of keys, such as `process.env`. */
export function entriesOf(input: unknown): Entry[] | undefined {
  if (!isObject(input)) return undefined;
  const hasPairs = typeof input.append === 'function' && Symbol.iterator in input;
  if (!hasPairs && !hasClass(input, 'Object')) return undefined;
  const pairs = hasPairs ? (input as Iterable<[string, unknown]>) : Object.entries(input);
  return Array.from(pairs, ([name, value]) => ({ rest: `.${name}`, value }));
}

/** Whether this is what an input gives when nothing was typed or chosen. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim();
  if (!isObject(value)) return value === undefined || Number.isNaN(value);
  if (value instanceof Date) return Number.isNaN(value.getTime());
  // A file that was chosen has a name, even if it is empty.
  if (typeof value.slice === 'function') return value.name === '' && value.size === 0;
  return value.length === 0 && hasClass(value, 'FileList');
}

/** The values for the part itself. An array stands for a repeated name, as body parsers give one. */
export const ownValues = (entries: readonly Entry[]): unknown[] =>
  entries.filter(isOwn).flatMap(({ value }) => value);
