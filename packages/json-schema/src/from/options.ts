import { among, type Expectations, isObject, ofType } from '@plainspec/core/internal';
import { type Dialect, dialects } from './dialects.js';
import { type ImportWarning, LENIENCIES, type Leniency, type Policy, type View } from './policy.js';

/** Options of `fromOpenApi`. `fromJsonSchema` has them too. */
export interface FromOpenApiOptions {
  /** How to read a schema that has no `$schema`. The default is `'draft-2020-12'`. */
  readonly dialect?: Dialect;
  /**
   * The other documents that references name: by URI, or as a function that gives the document of
   * a URI, and `undefined` if there is none. The standard meta-schemas are built in.
   */
  readonly documents?: Readonly<Record<string, unknown>> | ((uri: string) => unknown);
  /** Whether the known formats are checked (`'assert'`, the default) or only carried along. */
  readonly formats?: 'assert' | 'annotate';
  /** Where the schema came from. Relative references and keys of `documents` resolve against it. */
  readonly baseUri?: string;
  /** Reads what authors mean where the standard says otherwise: in every way, or in those listed. */
  readonly lenient?: boolean | readonly Leniency[];
  /** Hears once of each place where the import ignores what the author wrote. */
  readonly onWarning?: (warning: ImportWarning) => void;
  /** `'request'` leaves out `readOnly` fields, and `'response'` leaves out `writeOnly` ones. */
  readonly view?: View;
}

const leniency = /* @__PURE__ */ among(LENIENCIES);

export const OPTIONS: Expectations<FromOpenApiOptions> = {
  dialect: among(Object.keys(dialects)),
  documents: {
    words: 'an object or a function',
    test: (value) => isObject(value) || typeof value === 'function',
  },
  formats: among(['assert', 'annotate']),
  baseUri: ofType('string'),
  lenient: {
    words: `a boolean, or an array of some of ${LENIENCIES.join(', ')}`,
    test: (value) =>
      typeof value === 'boolean' || (Array.isArray(value) && value.every(leniency.test)),
  },
  onWarning: ofType('function'),
  view: among(['request', 'response']),
};

/** A schema may be read several times, and its author need hear of it only once. */
function withoutRepeats(listen: (warning: ImportWarning) => void): Policy['warn'] {
  const told = new Set<string>();
  return (warning) => {
    const key = `${warning.pointer} ${warning.message}`;
    if (told.has(key)) return;
    told.add(key);
    listen(warning);
  };
}

export function policyOf({ formats, lenient, view, onWarning }: FromOpenApiOptions): Policy {
  return {
    assertsFormats: formats !== 'annotate',
    lenient: new Set(lenient === true ? LENIENCIES : lenient || []),
    view,
    warn: onWarning && withoutRepeats(onWarning),
  };
}
