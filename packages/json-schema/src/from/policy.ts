/**
 * A way to read what authors mean where the standard says otherwise.
 * - `ref-siblings`: keywords beside `$ref` count in every dialect.
 * - `nullable`: `nullable` and `x-nullable` add `null`, also beside `enum` and `$ref`.
 * - `discriminator`: the tag picks the member, and a parent may list its children.
 * - `inheritance`: `additionalProperties: false` allows the fields of all that an `allOf` combines.
 * - `implied-type`: `properties` or `items` without `type` means an object or an array.
 * - `formats`: `int32`, `int64` and `byte` are checked; `binary` and `type: file` also take a `Blob`.
 * - `malformed`: `required: true` on a property works, and what is broken is passed over.
 */
export type Leniency = (typeof LENIENCIES)[number];

export const LENIENCIES = [
  'ref-siblings',
  'nullable',
  'discriminator',
  'inheritance',
  'implied-type',
  'formats',
  'malformed',
] as const;

/** Something that the author wrote, and that the import does not act on. */
export interface ImportWarning {
  /** Where it stands: `#/properties/id/nullable`, after the URI of its document if that has one. */
  readonly pointer: string;
  /** What is ignored, and the cure. */
  readonly message: string;
  /** The name in `lenient` that deals with it, or else what is wrong with the keyword. */
  readonly kind:
    | Leniency
    | 'misplaced'
    | 'other-dialect'
    | 'other-type'
    | 'unknown-keyword'
    | 'unknown-format';
}

/** A request has no `readOnly` fields, and a response no `writeOnly` ones. */
export type View = 'request' | 'response';

/** How one import reads its schemas, whatever their dialect. */
export interface Policy {
  readonly assertsFormats: boolean;
  readonly lenient: ReadonlySet<Leniency>;
  readonly view: View | undefined;
  /** Absent if nobody listens, which saves the search for what to warn of. */
  readonly warn: ((warning: ImportWarning) => void) | undefined;
}

/** Ends a message with its cure, as in "…; lenient: ['nullable'] reads it". */
export const cureBy = (leniency: Leniency, effect = 'reads it'): string =>
  `lenient: ['${leniency}'] ${effect}`;
