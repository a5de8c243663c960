import { memoize } from '@plainspec/core/internal';
import { username } from '../people.js';
import { identifier } from '../prose.js';
import { type Table, type TextEntry, vocabulary } from '../senses/sense.js';
import type { Thing } from './thing.js';

/** Keys that settle each other, whatever else their object stands for. Each is spelt by `wordsOf`. */
interface Context {
  /** `names` are the object's titles and the key that holds it. */
  readonly holds: (keys: readonly string[], names: readonly string[]) => boolean;
  readonly corrections: Table<TextEntry>;
}

const GIT = /\b(git|repo|repository|commit|sha)\b/;
const CHAT = /\b(chat|socket|websocket|nickname|typing)\b/;
/** What a route has beside `owner` and `repo`. A record of a project, whose `repo` is a URL, has more. */
const IN_ROUTE = /^(owner|repo|org|ref|sha|branch|tag|path|username)$|. (id|number|sha|name|slug)$/;

const CONTEXTS: readonly Context[] = [
  {
    holds: (keys) =>
      keys.includes('owner') && keys.includes('repo') && keys.every((key) => IN_ROUTE.test(key)),
    corrections: { owner: username, repo: identifier },
  },
  {
    holds: (keys, names) =>
      keys.includes('checkout') && [...keys, ...names].some((words) => GIT.test(words)),
    corrections: { checkout: vocabulary('main | develop | v1.2.0', 'release | staging') },
  },
  {
    holds: (keys, names) =>
      keys.includes('room') &&
      ([...keys, ...names].some((words) => CHAT.test(words)) ||
        (keys.includes('message') && keys.includes('sender'))),
    corrections: { room: 'general | random | support | announcements | engineering' },
  },
];

const UNRECOGNISED: Thing = {};

const within = memoize(({ corrections }: Context) =>
  memoize(
    (thing: Thing): Thing => ({ ...thing, corrections: { ...thing.corrections, ...corrections } }),
  ),
);

/** The thing, with the corrections of each context that holds. Its other keys read as before. */
export const inContext = (
  thing: Thing | undefined,
  keys: readonly string[],
  names: readonly string[],
): Thing | undefined =>
  CONTEXTS.filter(({ holds }) => holds(keys, names)).reduce(
    (corrected, context) => within(context)(corrected ?? UNRECOGNISED),
    thing,
  );
