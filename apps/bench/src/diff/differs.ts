import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Direction } from '@plainspec/diff';
import type { Dialect } from '@plainspec/json-schema';
import { requireFrom } from '../with-packages.js';

/** Two schemas, and the directions in which to say whether they are compatible. */
export interface Pair {
  readonly name: string;
  readonly before: unknown;
  readonly after: unknown;
  /** For schemas that do not name theirs. */
  readonly dialect?: Dialect;
  readonly directions: readonly Direction[];
}

export interface Answer {
  /** `undefined`: the library says that it cannot tell. */
  readonly isCompatible: boolean | undefined;
  readonly examples?: readonly unknown[];
}

/** Gives an answer for each direction of the pair, or throws. */
export type Differ = (pair: Pair) => Answer[] | Promise<Answer[]>;

/** The peers come to 15 MB, so they are installed only for a run. Each reads one draft. */
export const PEERS = {
  'json-schema-diff': { version: '1.0.0', dialect: 'draft-07' },
  jsoncompat: { version: '0.4.2', dialect: 'draft-2020-12' },
} as const;

export type PeerName = keyof typeof PEERS;
export type DifferName = 'plainspec' | PeerName;

/** Each loads its library. `folder` is where the peers are installed. */
export const DIFFERS: Readonly<Record<DifferName, (folder: string) => Promise<Differ>>> = {
  async plainspec() {
    const { diff } = await import('@plainspec/diff');
    const { fromJsonSchema } = await import('@plainspec/json-schema');
    return ({ before, after, dialect, directions }) => {
      const read = (schema: unknown) => fromJsonSchema(schema, { dialect, formats: 'annotate' });
      const result = diff(read(before), read(after));
      return directions.map((direction) => ({
        isCompatible:
          result[direction] === 'unknown' ? undefined : result[direction] === 'compatible',
        examples: result.changes
          .filter((change) => change.direction === direction && 'example' in change)
          .map(({ example }) => example),
      }));
    };
  },

  async 'json-schema-diff'(folder) {
    const library = requireFrom(folder)('json-schema-diff');
    return async ({ before, after, directions }) => {
      const found = await library.diffSchemas({ sourceSchema: before, destinationSchema: after });
      return directions.map((direction) => ({
        isCompatible: !(direction === 'backward' ? found.removalsFound : found.additionsFound),
      }));
    };
  },

  async jsoncompat(folder) {
    const entry = requireFrom(folder).resolve('jsoncompat');
    const library = await import(pathToFileURL(entry).href);
    library.initSync({ module: readFileSync(entry.replace(/\.js$/, '_bg.wasm')) });
    const roles = { backward: 'deserializer', forward: 'serializer' };
    return ({ before, after, directions }) => {
      const texts = [JSON.stringify(before), JSON.stringify(after)];
      return directions.map((direction) => ({
        isCompatible: library.check_compat(...texts, roles[direction]),
      }));
    };
  },
};
