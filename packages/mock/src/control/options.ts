import type { Faker, LocaleDefinition } from '@faker-js/faker';
import type { Node, Path } from '@plainspec/core';

/** The same seed gives the same mock. */
export type Seed = number | string | readonly number[];

/**
 * - `realistic`: most optional fields, short lists, plausible values.
 * - `minimal`: required fields only, and the shortest lists.
 * - `full`: every optional field, and no `null` where something else will do.
 * - `boundary`: every optional field, with each number, date, length and size on one of its limits.
 */
export type MockMode = 'realistic' | 'minimal' | 'full' | 'boundary';

/** A count, or the least and the most. */
export type MockSize = number | readonly [min: number, max: number];

/** What an override or a generator is told about the value that it may supply. */
export interface MockContext {
  readonly node: Node;
  /** The last step of `path`; `undefined` at the root. */
  readonly key: string | number | undefined;
  readonly path: Path;
  /** Seeded by the seed and the path, with dates that centre on `now`. */
  readonly faker: Faker;
  /** The object or array that will hold the value, with the entries that come before it. */
  // biome-ignore lint/suspicious/noExplicitAny: its shape depends on the path, which is only a string.
  readonly parent: any;
  /** The mock's position in its series. */
  readonly index: number;
}

/** Returns a value, or `undefined` to leave it to the next generator. */
export type MockGenerator = (context: MockContext) => unknown;

/** A value, or a function that makes one. */
export type MockOverride = MockGenerator | NonNullable<unknown> | null | undefined;

/**
 * A name such as `'de'` (not in browsers), what `@faker-js/faker/locale/de` exports, or faker's
 * locale definitions, the most specific first.
 */
export type MockLocale =
  string | Faker | { readonly faker: Faker } | LocaleDefinition | readonly LocaleDefinition[];

/** Paths are written `customer.name` or `lines.*.qty`; `''` is the root. */
export interface MockOptions {
  /** Without one, each call differs. */
  readonly seed?: Seed;
  /** `'realistic'` unless given. */
  readonly mode?: MockMode;
  /** English unless given. */
  readonly locale?: MockLocale;
  /** The moment that dates centre on. 2026-01-01T00:00:00Z unless given. */
  readonly now?: Date | string | number;
  /** By path. Each is checked against the spec. */
  readonly overrides?: Readonly<Record<string, MockOverride>>;
  /** Asked in order for every value that has no override; the first to answer wins. */
  readonly generators?: readonly MockGenerator[];
  /** Of every array, record, Map and Set, as far as the spec allows. */
  readonly size?: MockSize;
  /** The same by path. */
  readonly sizes?: Readonly<Record<string, MockSize>>;
  /** From 0 to 1: that an optional field is present, a nullable value `null`, a default used. */
  readonly probabilities?: {
    readonly optional?: number;
    readonly null?: number;
    readonly default?: number;
  };
  /** How many times a definition may nest inside itself. 2 unless given. */
  readonly depth?: number;
  /** The path of a reference, to the path of the value that it repeats. */
  readonly relations?: Readonly<Record<string, string>>;
  /** The most values in one mock. 1,000,000 unless given. */
  readonly maxValues?: number;
  /** Checks to take as passing without running them, each by its name or its message. */
  readonly assume?: readonly string[];
}

export interface MockSeriesOptions extends MockOptions {
  readonly count: number;
  /** The position of the first mock in the seed's endless series. 0 unless given. */
  readonly start?: number;
}
