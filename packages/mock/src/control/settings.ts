import { type Node, suggest } from '@plainspec/core';
import type { MockGenerator, MockMode, MockOptions, MockSize, Seed } from '../options.js';
import { type Hash, hashSeed } from '../random.js';
import { type Locale, resolveLocale } from '../realism/locale.js';
import { type Rule, readRules } from './rules.js';

/** The options, checked and completed. */
export interface Settings {
  readonly seed: Seed;
  readonly hash: Hash;
  readonly mode: MockMode;
  readonly locale: Locale;
  readonly now: number;
  readonly rules: readonly Rule[];
  readonly generators: readonly MockGenerator[];
  readonly size: MockSize | undefined;
  readonly probabilities: NonNullable<MockOptions['probabilities']>;
  readonly depth: number;
  readonly maxValues: number;
}

const DEFAULT_NOW = Date.UTC(2026, 0, 1);
const MODES: readonly unknown[] = ['realistic', 'minimal', 'full', 'boundary'];
const PROBABILITIES = ['optional', 'null', 'default'];

/** What an option must be, in words and as a test. */
type Expectation = readonly [words: string, test: (value: unknown) => boolean];

const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0;
const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';
const isSize = (value: unknown): boolean =>
  isCount(value) ||
  (Array.isArray(value) && value.length === 2 && value.every(isCount) && isOrdered(value));
const isOrdered = ([min = 0, max = 0]: number[]): boolean => min <= max;
const recordOf = (test: (value: unknown) => boolean) => (value: unknown) =>
  isRecord(value) && Object.values(value).every(test);

/** A time without a zone is read as UTC, where `Date` would read it in the machine's zone. */
function timeOf(now: unknown): number {
  if (typeof now !== 'string') {
    return now instanceof Date || typeof now === 'number' ? new Date(now).getTime() : Number.NaN;
  }
  const parts = /^\d{4}-\d\d-\d\d(T[\d:.]+)?(Z|[+-]\d\d:\d\d)?$/.exec(now);
  return parts ? Date.parse(parts[1] && !parts[2] ? `${now}Z` : now) : Number.NaN;
}

const COUNT: Expectation = ['a whole number of at least 0', isCount];

const MOCK_OPTIONS: Readonly<Record<keyof MockOptions, Expectation>> = {
  seed: [
    'a finite number, a string or an array of finite numbers',
    (seed) =>
      typeof seed === 'string' ||
      (Array.isArray(seed) ? seed.every(Number.isFinite) : Number.isFinite(seed)),
  ],
  mode: [`one of ${MODES.join(', ')}`, (mode) => MODES.includes(mode)],
  locale: [
    "a locale's name, a faker or faker's locale definitions",
    (locale) => typeof locale === 'string' || (typeof locale === 'object' && locale !== null),
  ],
  now: ['a valid Date, an ISO 8601 date or milliseconds', (now) => !Number.isNaN(timeOf(now))],
  overrides: ['an object of values by path', isRecord],
  generators: [
    'an array of functions',
    (list) => Array.isArray(list) && list.every((item) => typeof item === 'function'),
  ],
  size: ['a count or [min, max]', isSize],
  sizes: ['an object of counts or [min, max] by path', recordOf(isSize)],
  probabilities: [
    'an object of numbers from 0 to 1',
    recordOf((p) => p === undefined || (typeof p === 'number' && p >= 0 && p <= 1)),
  ],
  depth: COUNT,
  relations: ['an object of paths by path', recordOf((path) => typeof path === 'string')],
  maxValues: COUNT,
};

const SERIES_OPTIONS = { ...MOCK_OPTIONS, count: COUNT, start: COUNT };

function unknownOption(name: string, known: readonly string[], prefix = ''): TypeError {
  const close = suggest(name, known);
  const help = close ? `Did you mean "${close}"?` : `The options are ${known.join(', ')}.`;
  return new TypeError(`Unknown option "${prefix}${name}". ${help}`);
}

function check(options: unknown, expectations: Readonly<Record<string, Expectation>>): void {
  if (!isRecord(options))
    throw new TypeError('The options must be an object, or a number as seed.');
  for (const name of Object.keys(options)) {
    const expectation = Object.hasOwn(expectations, name) && expectations[name];
    if (!expectation) throw unknownOption(name, Object.keys(expectations));
    if (options[name] !== undefined && !expectation[1](options[name])) {
      throw new TypeError(`The option "${name}" must be ${expectation[0]}.`);
    }
  }
  for (const name of Object.keys(options.probabilities ?? {})) {
    if (!PROBABILITIES.includes(name)) throw unknownOption(name, PROBABILITIES, 'probabilities.');
  }
}

export function readSettings(root: Node, given: MockOptions | number, series = false): Settings {
  const options = typeof given === 'number' ? { seed: given } : given;
  if (!Number.isFinite(given)) check(options, series ? SERIES_OPTIONS : MOCK_OPTIONS);
  const seed = options.seed ?? Math.floor(Math.random() * 2 ** 48);
  return {
    seed,
    hash: hashSeed(seed),
    mode: options.mode ?? 'realistic',
    locale: resolveLocale(options.locale),
    now: options.now === undefined ? DEFAULT_NOW : timeOf(options.now),
    rules: readRules(root, options, seed),
    generators: options.generators ?? [],
    size: options.size,
    probabilities: options.probabilities ?? {},
    depth: options.depth ?? (options.mode === 'minimal' ? 0 : 2),
    maxValues: options.maxValues ?? 1_000_000,
  };
}
