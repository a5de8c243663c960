import { isoDate, isoDateTime } from '../moments.js';
import * as people from '../people.js';
import { word } from '../prose.js';
import type { TextMaker } from '../scene.js';
import { VAGUE } from '../texts.js';
import { thingsNamed } from '../things/recognise.js';
import type { Thing } from '../things/thing.js';
import * as web from '../web.js';
import { listOf, splitWords } from '../words.js';
import { BUSINESS_TEXTS } from './business.js';
import { CORRECTIONS } from './corrections.js';
import { FAKER_TEXTS } from './faker.js';
import { NUMBERS } from './numbers.js';
import { entryFor, entryForEnding } from './phrases.js';
import {
  inCents,
  type NumberSense,
  type Table,
  type TextEntry,
  type TextSense,
  textSenseOf,
} from './sense.js';
import { TECHNICAL_TEXTS } from './technical.js';
import { UNITS } from './units.js';
import { VOCABULARIES } from './vocabularies.js';

export const TEXT_TABLE: Table<TextEntry> = {
  ...FAKER_TEXTS,
  ...VOCABULARIES,
  ...BUSINESS_TEXTS,
  ...TECHNICAL_TEXTS,
};
export const NUMBER_TABLE: Table<NumberSense> = { ...UNITS, ...NUMBERS };

const setOf = (list: string): ReadonlySet<unknown> => new Set(listOf(list));

/** Last words that leave a text what it was: `phone2` and `emailList` hold a phone and emails. */
const TEXT_ENDINGS = setOf(
  '1 | 2 | 3 | 4 | 5 | list | value | string | str | utc | iso | local | raw | formatted',
);
/** What those may follow. For any other key, such as `tag1`, a word will do. */
const NO_WORDS: ReadonlySet<TextMaker> = new Set([
  people.email,
  people.phone,
  people.city,
  people.postcode,
  people.country,
  people.firstName,
  people.lastName,
  web.pageUrl,
  web.imageUrl,
  web.ipv4,
  web.hexColor,
  isoDate,
  isoDateTime,
]);

/** Words at either end that leave a number what it was: `rentUsd` and `maxRent` are rents. */
const NUMBER_ENDS =
  setOf(`amount | usd | eur | gbp | dollars | euros | value | min | max | minimum | maximum | avg | average |
  low | high | current | total | estimated | actual | number | num | no | of`);

/** The entry for a key that names its own thing, as `vehicleMake` and `airportCode` do. */
function qualified<Entry>(
  words: readonly string[],
  entryOf: (thing: Thing, rest: readonly string[]) => Entry | undefined,
): Entry | undefined {
  for (let cut = words.length - 1; cut > 0; cut--) {
    const [thing] = thingsNamed(words.slice(0, cut));
    const entry = thing && entryOf(thing, words.slice(cut));
    if (entry) return entry;
  }
  return undefined;
}

const textOf = (thing: Thing | undefined, words: readonly string[]): TextEntry | undefined =>
  entryFor(thing?.corrections, words) ?? entryFor(thing?.texts, words);

/** What to make of a key whose words say nothing as they stand. */
function reread(
  words: readonly string[],
  broadFor: (key: string) => TextMaker,
): TextEntry | undefined {
  if (words[0] === 'date' && words.length > 1 && DATE_SEQUELS.has(words[1])) return isoDate;
  const shorter = TEXT_ENDINGS.has(words.at(-1)) ? broadFor(words.slice(0, -1).join(' ')) : word;
  return NO_WORDS.has(shorter) ? shorter : thingsNamed(words)[0]?.mention;
}

const DATE_SEQUELS =
  setOf(`of | from | to | start | end | added | due | paid | sent | received | issued | posted | published | closed |
  opened | started | finished | completed | joined | hired | registered | submitted`);

/** The closer reading of a key in an object that stands for `thing`. `broadFor` gives the usual one. */
export function textSenseFor(
  key: string,
  thing: Thing | undefined,
  broadFor: (key: string) => TextMaker,
): TextSense | undefined {
  const words = splitWords(key);
  const broad = broadFor(key);
  const entry = VAGUE.has(broad)
    ? (textOf(thing, words) ??
      qualified(words, textOf) ??
      entryForEnding(CORRECTIONS, words) ??
      entryForEnding(TEXT_TABLE, words) ??
      (broad === word ? reread(words, broadFor) : undefined))
    : (entryFor(thing?.corrections, words) ??
      qualified(words, ({ corrections }, rest) => entryFor(corrections, rest)) ??
      entryForEnding(CORRECTIONS, words));
  const sense = entry === undefined ? undefined : textSenseOf(entry);
  return sense?.make === broad ? undefined : sense;
}

/** The words themselves, and then those that stand for the same number. */
function* numberPhrases(words: readonly string[]): Generator<readonly string[]> {
  yield words;
  if (words.length < 2) return;
  if (words.at(-1) === 'count') yield* numberPhrases([...words.slice(0, -2), `${words.at(-2)}s`]);
  else if (NUMBER_ENDS.has(words[0])) yield* numberPhrases(words.slice(1));
  // A `roomNumber` counts no rooms.
  else if (NUMBER_ENDS.has(words.at(-1)) && !/^(number|num|no)$/.test(words.at(-1) as string))
    yield* numberPhrases(words.slice(0, -1));
}

function numberSenseOf(
  words: readonly string[],
  thing: Thing | undefined,
): NumberSense | undefined {
  if (words.at(-1) === 'cents') {
    const sum = numberSenseOf(words.slice(0, -1), thing);
    return sum && inCents(sum);
  }
  const phrases = [...numberPhrases(words)];
  const first = (find: (phrase: readonly string[]) => NumberSense | undefined) =>
    phrases.map(find).find(Boolean);
  return (
    first((phrase) => entryFor(thing?.numbers, phrase)) ??
    first(
      (phrase) =>
        qualified(phrase, ({ numbers }, rest) => entryFor(numbers, rest)) ??
        entryForEnding(NUMBER_TABLE, phrase),
    )
  );
}

/** As `textSenseFor`, for a number. */
export function numberSenseFor(key: string, thing: Thing | undefined): NumberSense | undefined {
  // `weightInKg` is `weightKg`, where `expiresIn` and `heightIn` end in a word of their own.
  const words = splitWords(key).filter(
    (word, index, all) => word !== 'in' || index === all.length - 1,
  );
  return numberSenseOf(words, thing);
}
