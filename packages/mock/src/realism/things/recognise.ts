import { memoize } from '@plainspec/core/internal';
import { fullName } from '../people.js';
import { entryFor, entryForEnding, joined } from '../senses/phrases.js';
import { inSingular, listOf, splitWords } from '../words.js';
import { COMMERCE } from './commerce.js';
import { FINANCE } from './finance.js';
import { FOOD } from './food.js';
import { BOX, FREIGHT } from './freight.js';
import { HEALTH } from './health.js';
import { LEARNING } from './learning.js';
import { LEISURE } from './leisure.js';
import { LODGING } from './lodging.js';
import { MACHINES } from './machines.js';
import { MEDIA } from './media.js';
import { MEASURED, PEOPLE, PERSON } from './people.js';
import { ADDRESS, PLACES } from './places.js';
import { SOFTWARE } from './software.js';
import { SUPPORT } from './support.js';
import type { Thing } from './thing.js';
import { JOURNEY, TRAVEL } from './travel.js';
import { WORK } from './work.js';

/** Of two with the same score the earlier wins, so plain products are last. */
const WHOLES = [
  HEALTH,
  TRAVEL,
  LODGING,
  FREIGHT,
  FINANCE,
  SUPPORT,
  WORK,
  LEARNING,
  MEDIA,
  FOOD,
  LEISURE,
  PLACES,
  MACHINES,
  SOFTWARE,
  PEOPLE,
  COMMERCE,
].flat();
/** Many things have the keys of these, so they count only where nothing else does. */
const ASPECTS = [JOURNEY, BOX, PERSON, MEASURED, ADDRESS];

export const THINGS: readonly Thing[] = [...WHOLES, ...ASPECTS];

const POINTS = { name: 7, key: 3, alias: 2, hint: 1 };
/** One key is enough for an object without a name. One with a name of its own may well be something else. */
const ENOUGH = { unnamed: 3, named: 4 };

const setOf = (list: string): ReadonlySet<unknown> => new Set(listOf(joined(list)));

/** Words that wrap a name, as in `FlightResponse`, or stand in for one. */
const WRAPPERS =
  setOf(`dto | schema | model | type | entity | record | object | request | response | input | output | payload |
  body | data | result | info | detail | summary | attribute | node | value | root | list | item | entry | v | create | update | base`);
/** Last words that leave a key a hint of what it was, as in `assigneeId`. */
const REFERENCES = setOf('id | name | email | url | count');
const PERSONAL_KEYS = setOf(
  'first name | last name | username | password | bio | avatar | avatar url | job title | role',
);

/** The things that have each phrase in one of their lists. */
function indexBy(list: 'names' | 'aliases' | 'keys' | 'hints'): Record<string, Thing[]> {
  const index: Record<string, Thing[]> = Object.create(null);
  for (const thing of THINGS) {
    for (const phrase of thing[list] ? listOf(thing[list]) : [])
      index[phrase] = [...(index[phrase] ?? []), thing];
  }
  return index;
}

const BY = {
  name: indexBy('names'),
  alias: indexBy('aliases'),
  key: indexBy('keys'),
  hint: indexBy('hints'),
};

/** The things whose name the words end in. */
export const thingsNamed = (words: readonly string[]): readonly Thing[] =>
  entryForEnding(BY.name, words) ?? [];

/** A name without the words that wrap it, unless they are part of a thing's, as in `line item`. */
function unwrapped(name: string): string[] {
  const words = splitWords(name);
  const isWrapper = (word: string): boolean => WRAPPERS.has(word) || Number.isInteger(Number(word));
  while (
    words.length > 0 &&
    thingsNamed(words).length === 0 &&
    isWrapper(inSingular(words).at(-1) as string)
  )
    words.pop();
  return words;
}

export interface Evidence {
  /** The words of each of its keys. */
  readonly keys: readonly (readonly string[])[];
  /** Its title, and the definitions that it is an instance of. */
  readonly titles: readonly string[];
  /** The key that holds it. */
  readonly name: string;
  /** What the object with that key stands for. */
  readonly outer: Thing | undefined;
}

/** A booking with a `username` is still a booking, but its `name` is the guest's. */
const withPersonalName = memoize(
  (thing: Thing): Thing => ({ ...thing, corrections: { ...thing.corrections, name: fullName } }),
);

/** The thing that most speaks for, if enough does. */
export function recognise({ keys, titles, name, outer }: Evidence): Thing | undefined {
  const scores = new Map<Thing, number>();
  const add = (things: Iterable<Thing> | undefined, points: number): void => {
    for (const thing of things ?? []) scores.set(thing, (scores.get(thing) ?? 0) + points);
  };
  const names = [...new Set([name, ...titles])].map(unwrapped).filter((words) => words.length > 0);
  const named = new Set(
    [entryFor(outer?.parts, splitWords(name)) ?? [], ...names.map(thingsNamed)].flat(),
  );
  const aliased = new Set(names.flatMap((words) => entryForEnding(BY.alias, words) ?? []));
  add(named, POINTS.name);
  add(aliased, POINTS.alias);
  const hints = new Set<Thing[] | undefined>();
  for (const words of keys) {
    add(entryFor(BY.key, words), POINTS.key);
    const referred = REFERENCES.has(words.at(-1)) ? words.slice(0, -1) : undefined;
    hints.add(entryFor(BY.hint, words) ?? (referred && entryFor(BY.hint, referred)));
  }
  for (const things of hints) add(things, POINTS.hint);

  const enough = names.length > 0 ? ENOUGH.named : ENOUGH.unnamed;
  const bestOf = (things: readonly Thing[]): Thing | undefined => {
    const most = Math.max(enough, ...things.map((thing) => scores.get(thing) ?? 0));
    return things.find((thing) => scores.get(thing) === most);
  };
  // A part may be a thing that no table lists, since nothing else would be taken for it.
  const thing = bestOf([...WHOLES, ...named]) ?? bestOf(ASPECTS);
  if (!thing || named.has(thing) || aliased.has(thing) || !entryFor(thing.corrections, ['name']))
    return thing;
  const isPersonal = keys
    .map((words) => words.join(''))
    .some((key) => PERSONAL_KEYS.has(key) || (key === 'email' && !thing.hasEmail));
  return isPersonal ? withPersonalName(thing) : thing;
}
