import { lazyRegExp } from '../lazy-regexp.js';
import type { IssueParams } from './params.js';

/** Keys and indexes, from the root of the data or the spec. */
export type Path = readonly (string | number)[];

export const ISSUE_CODES = [
  'required',
  'invalid_type',
  'invalid_value',
  'too_small',
  'too_big',
  'not_multiple_of',
  'invalid_format',
  'invalid_pattern',
  'not_unique',
  'contains',
  'unknown_key',
  'invalid_key',
  'unknown_tag',
  'no_match',
  'many_matches',
  'forbidden',
  'custom',
  'too_deep',
] as const;

/** Which kind of rule a value broke. */
export type IssueCode = (typeof ISSUE_CODES)[number];

/** One thing that is wrong with a value. */
export interface Issue {
  readonly code: IssueCode;
  readonly path: Path;
  /** `expected an integer of at least 1, received 0`, unless it was replaced. */
  readonly message: string;
  /** What the spec asks for, in words: `an integer of at least 1`. */
  readonly expected: string;
  /** The value as short text: `0`, `"abc"`, `an array of 3 items`. Of a secret, only its type. */
  readonly received: string;
  /** The facts of the broken rule. Every issue from plainspec has them: see `DetailedIssue`. */
  readonly params?: IssueParams[IssueCode];
}

/** An issue as plainspec gives it. Testing its `code` tells which `params` it has. */
export type DetailedIssue<Code extends IssueCode = IssueCode> = {
  [One in Code]: Omit<Issue, 'code' | 'params'> & {
    readonly code: One;
    readonly params: IssueParams[One];
  };
}[Code];

const identifier = /* @__PURE__ */ lazyRegExp('^[\\p{L}_$][\\p{L}\\d_$]{0,59}$');

/** Writes a path as code would: `lines[2].qty`, `headers["content-type"]`. */
export function formatPath(path: Path): string {
  let text = '';
  for (const key of path) {
    if (typeof key === 'number') text += `[${key}]`;
    else if (identifier().test(key)) text += text ? `.${key}` : key;
    else text += `[${quote(key)}]`;
  }
  return text;
}

const SHOWN_LENGTH = 60;

/** Printable ASCII, without `"` and `\`. */
const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;

/** Quotes text for a message, cut short if it is long. */
export function quote(text: string): string {
  // The test costs much less than `JSON.stringify`.
  if (text.length <= SHOWN_LENGTH)
    return NEEDS_NO_ESCAPE.test(text) ? `"${text}"` : JSON.stringify(text);
  const start = text.slice(0, SHOWN_LENGTH - 20).replace(/[\ud800-\udbff]$/, '');
  return JSON.stringify(`${start}…`);
}
