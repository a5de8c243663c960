import { isObject } from '@plainspec/core/internal';
import { type Draft, keywordNamed, type SchemaObject, type Shape } from '../keywords.js';

/** A version of JSON Schema that can be imported. */
export type Dialect =
  'draft-04' | 'draft-06' | 'draft-07' | 'draft-2019-09' | 'draft-2020-12' | 'openapi-3.0';

/** How the schemas of one resource are read. */
export interface Rules {
  readonly draft: Draft;
  readonly openApi?: boolean;
  /** The vocabularies that a custom meta-schema turns on. Without it, all are on. */
  readonly vocabularies?: ReadonlySet<string>;
}

export const dialects: Readonly<Record<Dialect, Rules>> = {
  'draft-04': { draft: 4 },
  'draft-06': { draft: 6 },
  'draft-07': { draft: 7 },
  'draft-2019-09': { draft: 2019 },
  'draft-2020-12': { draft: 2020 },
  'openapi-3.0': { draft: 4, openApi: true },
};

/** The shape of a keyword, if these rules act on it. */
export function shapeIn(rules: Rules, name: string): Shape | undefined {
  const keyword = keywordNamed(name);
  if (!keyword) return undefined;
  const { shape, vocabulary, since = 4, until = 2020 } = keyword;
  if (rules.draft < since || rules.draft > until) return undefined;
  return rules.vocabularies?.has(vocabulary) === false ? undefined : shape;
}

/** Up to draft 7, the standard has a `$ref` silence the keywords beside it. */
export const silencesSiblings = (schema: SchemaObject, rules: Rules): boolean =>
  rules.draft <= 7 && schema.$ref !== undefined;

/** The rules for the schemas in an OpenAPI or Swagger document, if this is one. */
export function rulesOfApi(document: SchemaObject): Rules | undefined {
  const version = document.openapi ?? document.swagger;
  if (typeof version !== 'string' && typeof version !== 'number') return undefined;
  return dialects[/^(2|3$|3\.0)/.test(`${version}`) ? 'openapi-3.0' : 'draft-2020-12'];
}

export const isApiDocument = (value: unknown): boolean =>
  isObject(value) && rulesOfApi(value) !== undefined;

/** The drafts by their exact `$schema`. Nearly every schema has one of these, and needs no search. */
export const publishedDrafts: ReadonlyMap<unknown, Rules> = /* @__PURE__ */ new Map([
  ['http://json-schema.org/draft-04/schema#', dialects['draft-04']],
  ['http://json-schema.org/draft-06/schema#', dialects['draft-06']],
  ['http://json-schema.org/draft-07/schema#', dialects['draft-07']],
  ['https://json-schema.org/draft/2019-09/schema', dialects['draft-2019-09']],
  ['https://json-schema.org/draft/2020-12/schema', dialects['draft-2020-12']],
]);

/** The rules that a well-known `$schema` names. Real schemas vary its scheme and its `#`. */
export function standardRules(uri: string, unversioned: Rules): Rules | undefined {
  if (/^https:\/\/spec\.openapis\.org\/oas\/3\.[1-9]\/dialect\//.test(uri)) {
    return dialects['draft-2020-12'];
  }
  const match = /^https?:\/\/json-schema\.org\/(?:(draft[-/][\d-]+)\/)?schema#?$/.exec(uri);
  if (!match) return undefined;
  return match[1] ? dialects[match[1].replace('/', '-') as Dialect] : unversioned;
}

const STANDARD_VOCABULARY = /^https:\/\/json-schema\.org\/draft\/(?:2019-09|2020-12)\/vocab\/(.+)$/;

/** Narrows `base` to a meta-schema's `$vocabulary`, or says why it cannot. */
export function withVocabularies(base: Rules, declared: unknown): Rules | string {
  if (!isObject(declared) || base.draft < 2019) return base;
  const vocabularies = new Set(['core']);
  for (const [uri, required] of Object.entries(declared)) {
    const name = STANDARD_VOCABULARY.exec(uri)?.[1];
    if (name) vocabularies.add(name);
    else if (required) return `the meta-schema requires the unknown vocabulary ${uri}`;
  }
  if (base.draft === 2019 && vocabularies.has('applicator')) vocabularies.add('unevaluated');
  return { draft: base.draft, vocabularies };
}
