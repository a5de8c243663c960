import type { Document } from '../read/document.js';

export const SOURCE_KINDS = ['spec', 'json-schema', 'openapi', 'zod', 'superstruct'] as const;
export type SourceKind = (typeof SOURCE_KINDS)[number];

export const DIALECTS = [
  'draft-04',
  'draft-06',
  'draft-07',
  'draft-2019-09',
  'draft-2020-12',
  'openapi-3.0',
] as const;

/** The options that every command has, for reading its source. */
export interface SourceOptions {
  readonly from?: SourceKind;
  readonly dialect?: (typeof DIALECTS)[number];
  readonly ignoreFormats?: boolean;
}

/** A source as it was found, before its kind is known. */
export interface Origin {
  readonly file: string;
  /** The text after `#`, unless it has already chosen `value`. */
  readonly fragment?: string;
  readonly value: unknown;
  /** Absent for a module's export. */
  readonly locate?: Document['locate'];
}
