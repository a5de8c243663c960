import type { Faker, LocaleDefinition } from '@faker-js/faker';
import { faker as english } from '@faker-js/faker/locale/en';
import { memoize } from '@plainspec/core/internal';
import { loadLocale } from './load-locale.js';
import type { MockLocale } from './options.js';
import { hashSeed, Random } from './random.js';

/** A faker of this package's own, so that no use of a shared one changes a mock. */
export interface Locale {
  readonly faker: Faker;
  readonly language: string | undefined;
  readonly isEnglish: boolean;
  /** Faker's own lists, which are many times quicker to pick from than its methods are to call. */
  readonly names: Readonly<Record<'female' | 'male', Record<'first' | 'last', readonly string[]>>>;
  /** The ISO code of the country that its addresses are in. */
  readonly country: string;
}

let stream = new Random(hashSeed(0), 0);
let referenceTime = 0;
const referenceDate = (): Date => new Date(referenceTime);

/** Stands in for faker's Mersenne twister, which takes longer to seed than a mock takes to make. */
const randomizer = {
  next: (): number => stream.fine(),
  seed(seed: number | number[]): void {
    Object.assign(stream, hashSeed(seed));
  },
};

/** The locale's faker, drawing from `random` until the next call. */
export function fakerFor({ faker }: Locale, random: Random, now: number): Faker {
  stream = random;
  referenceTime = now;
  faker.setDefaultRefDate(referenceDate);
  return faker;
}

function countryOf({ metadata }: LocaleDefinition): string {
  const language = metadata?.language ?? '';
  const likely = /^[a-z]{2,3}$/.test(language) ? new Intl.Locale(language).maximize().region : '';
  return [metadata?.country, likely].find((code) => /^[A-Z]{2}$/.test(code ?? '')) ?? 'US';
}

function create(definitions: readonly LocaleDefinition[]): Locale {
  // The class is reached through an instance, because faker's main entry loads every locale.
  const Class = english.constructor as typeof Faker;
  const faker = new Class({ locale: [...definitions, english.rawDefinitions], randomizer });
  const merged = faker.rawDefinitions;
  const language = merged.metadata?.language ?? undefined;
  const namesOf = (sex: 'female' | 'male') => {
    const listOf = (part: 'first_name' | 'last_name'): readonly string[] => {
      const lists = merged.person?.[part] ?? english.rawDefinitions.person?.[part];
      return lists?.[sex] ?? lists?.generic ?? [];
    };
    return { first: listOf('first_name'), last: listOf('last_name') };
  };
  const names = { female: namesOf('female'), male: namesOf('male') };
  return { faker, language, isEnglish: language === 'en', names, country: countryOf(merged) };
}

const isDefinition = (value: unknown): value is LocaleDefinition =>
  typeof value === 'object' &&
  value !== null &&
  Object.keys(value).some((key) => key in english.rawDefinitions) &&
  Object.values(value).every((part) => typeof part === 'object');

const fromObject = memoize((given: object): Locale => {
  const source = 'faker' in given ? (given.faker as object) : given;
  const definitions: unknown[] =
    'rawDefinitions' in Object(source) ? [(source as Faker).rawDefinitions] : [source].flat();
  if (definitions.length > 0 && definitions.every(isDefinition)) return create(definitions);
  throw new TypeError('The option locale is neither a faker nor one of its locale definitions');
});

const byName = new Map<string, object>([['en', english]]);

let usual: Locale | undefined;

export function resolveLocale(locale: MockLocale | undefined): Locale {
  if (locale === undefined) {
    usual ??= fromObject(english);
    return usual;
  }
  if (typeof locale !== 'string') return fromObject(locale);
  if (!byName.has(locale)) byName.set(locale, loadLocale(locale));
  return fromObject(byName.get(locale) as object);
}
