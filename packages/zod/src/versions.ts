/**
 * All that tells one Zod from another here: each row is true from that release on. A schema of
 * `zod/v4` in 3.25 says that it is 4.0.0, and no row lies between the last 3.25 and 4.0.1.
 */
const SINCE = {
  /** The package has `zod/v4`. */
  hasZod4: '3.25.0',
  hasStringFormat: '3.25.68',
  /** An array is no object. That came by 3.25.50, which a loaded module does not tell apart. */
  rejectsArraysAsObjects: '3.25.68',
  /** The package's main entry is Zod 4. */
  mainIsZod4: '4.0.0',
  /** A discriminated union finds the tag of a member that is a pipe. */
  findsTagsInPipes: '4.0.5',
  hasHostname: '4.0.17',
  /** An optional field can fail `undefined`, and a missing key is not added as `undefined`. */
  judgesUndefinedFields: '4.0.6',
  /** `z.url()` gives the trimmed text. Before, it gave the URL as a browser writes it. */
  trimsUrls: '4.0.6',
  /** Before, a pipe went on after a failed check, which a union or a catch behind it then forgot. */
  pipesStopAtChecks: '4.0.7',
  /** `multipleOf` counts the decimals of a step such as `1e-7`. */
  readsStepExponents: '4.0.11',
  /** Unknown keys are listed by `for…in`. */
  listsInheritedKeys: '4.1.13',
  /** A record may have a key named `constructor`. */
  recordsTakeConstructor: '4.1.13',
  /** A tuple whose items are all optional may be empty. */
  allowsEmptyTuples: '4.1.13',
  /** A record that lists the number 1 knows the key `'1'`. */
  knowsListedNumberKeys: '4.1.13',
  /** Every copy of Zod keeps its metadata in one registry on `globalThis`. */
  sharesMetadata: '4.1.13',
  hasXor: '4.2.0',
  hasMapSizes: '4.3.0',
  /** Two schemas may have the same `id` in their metadata. */
  allowsRepeatedIds: '4.3.0',
  /** A missing key passes if its schema may give no output, even where that fails `undefined`. */
  forgivesMissingKeys: '4.3.0',
  /** A record tries a numeral again as a number, if its key schema asked for a number. */
  retriesNumberKeys: '4.3.0',
  /** `.extend` keeps an object's checks. Before, it dropped them or threw. */
  extendKeepsChecks: '4.3.1',
  /** An intersection rejects an unknown key only if both sides do. */
  forgivesUnknownKeys: '4.3.2',
  /** A record tries a numeral again as a number, whatever its key schema is. */
  retriesAllKeys: '4.3.6',
  /** A missing key fails unless its schema is optional. Before, `z.undefined()` was optional. */
  demandsKeys: '4.4.0',
  /** An object passes over an unknown `__proto__`. Before, that set the output's prototype. */
  skipsUnknownProto: '4.4.0',
  /** A tuple is no shorter than its required items, and parses the missing ones. */
  parsesMissingItems: '4.4.0',
  /** `multipleOf` divides, with a tolerance. Before, it counted decimals as Zod 3 does. */
  dividesMultiples: '4.4.0',
  /** `z.base64()` rejects white space. */
  rejectsSpacesInBase64: '4.4.0',
  /** `z.httpUrl()` demands `://`. */
  demandsUrlSlashes: '4.4.0',
  /** A default that is an array, an object, a `Map` or a `Set` is copied. */
  copiesDefaults: '4.4.0',
  /** The locale and the global error map are on `globalThis`. */
  sharesConfig: '4.4.0',
  /** A field with `.catch` may be missing. It could also before `demandsKeys`. */
  catchesMissingKeys: '4.4.3',
  /** A string's length counts code points. Before, it counted UTF-16 units. */
  countsCodePoints: '4.5.0',
  /** `.optional()`, an object and a tuple give `undefined` only to a schema that has a default. */
  tellsDefaultsFromOptionals: '4.5.0',
  /** A strict object rejects `__proto__`. It did also before `skipsUnknownProto`. */
  rejectsUnknownProto: '4.5.0',
  /** An object or a record passes over a field named `__proto__`. */
  skipsProtoField: '4.5.0',
  /** An intersection forgives a record's keys too, and no longer those of a nested object. */
  forgivesOwnKeysOnly: '4.5.0',
  /** A member of a discriminated union may have a literal field named like `constructor`. */
  allowsAnyLiteralField: '4.5.0',
  /** Before, a catch around a pipe failed on the issues that a catch at the pipe's end had caught. */
  isolatesCatches: '4.5.0',
  /** `z.looseRecord` with listed keys keeps the others. */
  loosensListedRecords: '4.5.0',
  /** The tolerance of `multipleOf` is four times `Number.EPSILON`, not once. */
  widensTolerance: '4.5.0',
  /** `z.url()` takes tabs and line breaks out of its output. */
  cleansUrls: '4.5.0',
  /** `z.ipv6()` refuses such text as `::1]/[`. */
  checksIpv6Alphabet: '4.5.0',
  /** A schema's message is also that of its checks. */
  lendsMessagesToChecks: '4.5.0',
  /** A recursive schema takes cyclic data. */
  acceptsCycles: '4.5.0',
  /** A string may have a least length above its greatest. Before, building one threw. */
  allowsCrossedLengths: '4.6.0',
  /** A missing key whose default comes out as `undefined` is added. */
  addsUndefinedDefaults: '4.6.2',
  /** The greatest size of a `Map` or a `Set` holds for the input too. */
  capsInputSize: '4.6.6',
} as const;

/** What one release of Zod does. */
export type Behaviour = Readonly<Record<keyof typeof SINCE, boolean>>;

/** A version as Zod 4 states it, on each schema and in `z.core`. */
export interface Version {
  readonly major: number;
  readonly minor: number;
  readonly patch: number;
}

export const versionText = ({ major, minor, patch }: Version): string =>
  `${major}.${minor}.${patch}`;

/** A part that is left out counts as 0, and what follows a `-` does not count. */
function isAtLeast(version: string, since: string): boolean {
  const parts = version.split('.').map((part) => Number.parseInt(part, 10));
  const gaps = since.split('.').map((part, index) => (parts[index] ?? 0) - Number(part));
  return (gaps.find((gap) => gap !== 0) ?? 0) >= 0;
}

/** Whether the text names a Zod that this package works with: `4`, `4.1`, `3.25.76`. */
export const isSupportedVersion = (text: unknown): boolean =>
  typeof text === 'string' && /^[34](\.\d+){0,2}([-+][\w.+-]+)?$/.test(text);

const behaviours = new Map<string, Behaviour>();

export function behaviourIn(version: string): Behaviour {
  if (!behaviours.has(version)) {
    const rows = Object.entries(SINCE).map(([name, since]) => [name, isAtLeast(version, since)]);
    behaviours.set(version, Object.fromEntries(rows));
  }
  return behaviours.get(version) as Behaviour;
}

/** What the Zod 4 that made this schema does. A project may hold several. */
export const behaviourOf = (schema: { readonly _zod: { readonly version: Version } }): Behaviour =>
  behaviourIn(versionText(schema._zod.version));
