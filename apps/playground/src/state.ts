export const KINDS = ['auto', 'spec', 'json-schema'] as const;
export const TABS = [
  'type',
  'zod',
  'superstruct',
  'json-schema',
  'mock',
  'spec',
  'compare',
] as const;
export const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const;
export const MODES = ['realistic', 'minimal', 'full', 'boundary'] as const;

/** The parts of the state that an editor holds. */
export const TEXTS = ['source', 'data', 'after'] as const;

/** The most characters that are read from one editor. */
export const MAX_TEXT = 2_000_000;

/** A schema editor's text, and how to read it. */
export interface SourceState {
  readonly source: string;
  readonly kind: (typeof KINDS)[number];
  /** Which schema of an OpenAPI document. The first, unless this names one. */
  readonly schema: string;
  /** Whether a JSON Schema is read as its author meant it, where the standard says otherwise. */
  readonly lenient: boolean;
}

/** All that the user has set, and so all that a link holds. */
export interface State extends SourceState {
  readonly data: string;
  readonly coerce: boolean;
  readonly tab: (typeof TABS)[number];
  /** Whether the Zod source imports only `zod`. */
  readonly plain: boolean;
  readonly target: (typeof TARGETS)[number];
  readonly seed: string;
  readonly mode: (typeof MODES)[number];
  /** The second schema, which the Compare tab takes for the later version of the first. */
  readonly after: string;
  readonly afterKind: SourceState['kind'];
  /** Unless this names one, the schema that has the name of the first. */
  readonly afterSchema: string;
}

export const BLANK: State = {
  source: '',
  kind: 'auto',
  schema: '',
  lenient: false,
  data: '',
  coerce: false,
  tab: 'type',
  plain: false,
  target: 'draft-2020-12',
  seed: '1',
  mode: 'realistic',
  after: '',
  afterKind: 'auto',
  afterSchema: '',
};
