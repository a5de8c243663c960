import type { Leniency } from '@plainspec/json-schema';

export type { Leniency };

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

/** Listed here too, so that `--help` does not load the importer. */
export const LENIENCIES = Object.keys({
  'ref-siblings': true,
  nullable: true,
  discriminator: true,
  inheritance: true,
  'implied-type': true,
  formats: true,
  malformed: true,
} satisfies Record<Leniency, true>) as readonly Leniency[];

export const VIEWS = ['request', 'response'] as const;

/** The options that every command has, for reading its source. */
export interface SourceOptions {
  readonly from?: SourceKind;
  readonly dialect?: (typeof DIALECTS)[number];
  readonly lenient?: readonly Leniency[];
  readonly view?: (typeof VIEWS)[number];
  readonly ignoreFormats?: boolean;
  readonly ignoreTags?: boolean;
}
