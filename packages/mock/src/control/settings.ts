import type { Node } from '@plainspec/core';
import {
  among,
  checkEachOption,
  type Expectation,
  type Expectations,
  isPlainObject,
} from '@plainspec/core/internal';
import { withoutAssumed } from './assume.js';
import { type Directive, readDirectives } from './directives.js';
import { type Locale, resolveLocale } from './locale.js';
import type {
  MockGenerator,
  MockMode,
  MockOptions,
  MockSeriesOptions,
  MockSize,
  Seed,
} from './options.js';
import { type Hash, hashSeed } from './random.js';

/** The options, checked and completed. */
export interface Settings {
  readonly seed: Seed;
  readonly hash: Hash;
  readonly mode: MockMode;
  readonly locale: Locale;
  readonly now: number;
  readonly directives: readonly Directive[];
  readonly generators: readonly MockGenerator[];
  readonly size: MockSize | undefined;
  readonly probabilities: NonNullable<MockOptions['probabilities']>;
  readonly depth: number;
  readonly maxValues: number;
  /** The spec's tree without the checks that `assume` names, if it names any. */
  readonly assumed: Node | undefined;
}

const DEFAULT_NOW = Date.UTC(2026, 0, 1);

const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0;
const classOf = (value: unknown): string => Object.prototype.toString.call(value);
/** Unlike `isObject`, it refuses a Map or a Date, whose content `Object.keys` would miss. */
const isRecord = (value: unknown): value is Record<string, unknown> =>
  classOf(value) === '[object Object]';
const isSize = (value: unknown): boolean =>
  isCount(value) ||
  (Array.isArray(value) && value.length === 2 && value.every(isCount) && isOrdered(value));
const isOrdered = ([min = 0, max = 0]: number[]): boolean => min <= max;
const recordOf = (test: (value: unknown) => boolean) => (value: unknown) =>
  isRecord(value) && Object.values(value).every(test);

/** A time without a zone is read as UTC, where `Date` would read it in the machine's zone. */
function timeOf(now: unknown): number {
  if (typeof now !== 'string') {
    // Under Jest, a Date from `fs` or `structuredClone` is of another realm, and fails `instanceof`.
    const isTime = typeof now === 'number' || classOf(now) === '[object Date]';
    return isTime ? new Date(now as Date | number).getTime() : Number.NaN;
  }
  const parts = /^\d{4}-\d\d-\d\d(T[\d:.]+)?(Z|[+-]\d\d:\d\d)?$/.exec(now);
  return parts ? Date.parse(parts[1] && !parts[2] ? `${now}Z` : now) : Number.NaN;
}

const COUNT: Expectation = { words: 'a whole number of at least 0', test: isCount };

const PROBABILITY: Expectation = {
  words: 'a number from 0 to 1',
  test: (value) => typeof value === 'number' && value >= 0 && value <= 1,
};

const PROBABILITIES: Expectations<Settings['probabilities']> = {
  optional: PROBABILITY,
  null: PROBABILITY,
  default: PROBABILITY,
};

export const MOCK_OPTIONS: Expectations<MockOptions> = {
  seed: {
    words: 'a finite number, a string or an array of finite numbers',
    test: (seed) =>
      typeof seed === 'string' ||
      (Array.isArray(seed) ? seed.every(Number.isFinite) : Number.isFinite(seed)),
  },
  mode: among(['realistic', 'minimal', 'full', 'boundary'] satisfies MockMode[]),
  locale: {
    words: "a locale's name, a faker or faker's locale definitions",
    test: (locale) => typeof locale === 'string' || (typeof locale === 'object' && locale !== null),
  },
  now: {
    words: 'a valid Date, an ISO 8601 date or milliseconds',
    test: (now) => !Number.isNaN(timeOf(now)),
  },
  overrides: { words: 'an object of values by path', test: isRecord },
  generators: {
    words: 'an array of functions',
    test: (list) => Array.isArray(list) && list.every((item) => typeof item === 'function'),
  },
  size: { words: 'a count or [min, max]', test: isSize },
  sizes: { words: 'an object of counts or [min, max] by path', test: recordOf(isSize) },
  probabilities: { words: 'an object of numbers from 0 to 1', test: isRecord },
  depth: COUNT,
  relations: {
    words: 'an object of paths by path',
    test: recordOf((path) => typeof path === 'string'),
  },
  maxValues: COUNT,
  assume: {
    words: 'an array of names of checks',
    test: (names) => Array.isArray(names) && names.every((name) => typeof name === 'string'),
  },
};

const SERIES_OPTIONS: Expectations<MockSeriesOptions> = {
  ...MOCK_OPTIONS,
  count: COUNT,
  start: COUNT,
};

const FACTORY_OPTIONS: Expectations<MockOptions & { traits?: unknown }> = {
  ...MOCK_OPTIONS,
  traits: { words: 'an object of changes by name', test: isPlainObject },
};

function checked(given: MockOptions | number, expectations: Expectations): MockOptions {
  if (Number.isFinite(given)) return { seed: given as number };
  const options: unknown = typeof given === 'number' ? { seed: given } : given;
  if (!isRecord(options)) throw new TypeError('The options must be an object, or a number as seed');
  checkEachOption(options, expectations);
  checkEachOption(options.probabilities ?? {}, PROBABILITIES, 'probabilities.');
  return options;
}

export const readSettings = (root: Node, given: MockOptions | number): Settings =>
  completed(root, checked(given, MOCK_OPTIONS));

export const readSeriesSettings = (root: Node, given: MockOptions): Settings =>
  completed(root, checked(given, SERIES_OPTIONS));

export const readFactorySettings = (root: Node, given: MockOptions | number): Settings =>
  completed(root, checked(given, FACTORY_OPTIONS));

function completed(root: Node, options: MockOptions): Settings {
  const seed = options.seed ?? Math.floor(Math.random() * 2 ** 48);
  return {
    seed,
    hash: hashSeed(seed),
    mode: options.mode ?? 'realistic',
    locale: resolveLocale(options.locale),
    now: options.now === undefined ? DEFAULT_NOW : timeOf(options.now),
    directives: readDirectives(root, options, seed),
    generators: options.generators ?? [],
    size: options.size,
    probabilities: options.probabilities ?? {},
    depth: options.depth ?? (options.mode === 'minimal' ? 0 : 2),
    maxValues: options.maxValues ?? 1_000_000,
    assumed: options.assume?.length ? withoutAssumed(root, options.assume, seed) : undefined,
  };
}
