import { join } from 'node:path';
import { readJsonLines } from '@plainspec/conformance/corpora';
import { fromJsonSchema, toJsonSchema } from '@plainspec/json-schema';
import type { Pair, PEERS, PeerName } from './differs.js';

export interface LabelledPair extends Pair {
  /** Whether `after` accepts all that `before` does, where the corpus says. */
  readonly included?: boolean;
}

/** A peer would fetch a document that a schema refers to. */
const isSelfContained = (pair: Pair): boolean => !/"\$ref":"[^#]/.test(JSON.stringify(pair));

/** The labels were made with formats off, which not every library can be told. */
const withoutFormats = (pair: LabelledPair): LabelledPair =>
  JSON.parse(JSON.stringify(pair), (key, value) =>
    key === 'format' && typeof value === 'string' ? undefined : value,
  );

const read = (file: string, directions: Pair['directions']): LabelledPair[] =>
  readJsonLines<LabelledPair>(file)
    .filter(isSelfContained)
    .map((pair) => ({ ...withoutFormats(pair), directions }));

export const containmentPairs = (corpora: string): LabelledPair[] =>
  read(join(corpora, 'containment.jsonl'), ['backward']);

export const versionPairs = (corpora: string): LabelledPair[] =>
  read(join(corpora, 'versions.jsonl'), ['backward', 'forward']);

type PeerDialect = (typeof PEERS)[PeerName]['dialect'];

function inDialect(schema: unknown, target: PeerDialect): unknown {
  const isOwn = String(Reflect.get(Object(schema), '$schema')).includes(
    target.slice('draft-'.length),
  );
  const own = isOwn
    ? schema
    : toJsonSchema(fromJsonSchema(schema, { formats: 'annotate' }), { target });
  // It changes no verdict, and jsoncompat refuses a schema that has one.
  const { $id: _, ...rest } = own as Record<string, unknown>;
  return rest;
}

/** A pair of any draft as a peer can read it. */
export const translated = (pair: LabelledPair, target: PeerDialect): LabelledPair => ({
  ...pair,
  before: inDialect(pair.before, target),
  after: inDialect(pair.after, target),
});
