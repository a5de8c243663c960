import { hashText } from '../control/random.js';
import type { Buildable } from '../plan/types.js';
import { type MomentMaker, momentFor } from './moments.js';
import { word } from './prose.js';
import { type Quantity, quantityFor, timestamp } from './quantities.js';
import type { TextMaker } from './scene.js';
import type { Surroundings } from './surroundings.js';
import { LINKS, TEXTS } from './texts.js';
import { pageUrl } from './web.js';
import { wordsOf } from './words.js';

/** What a key, and the key of its object, suggest about a value of each type. */
export interface Topic {
  readonly owner: string;
  readonly text: TextMaker;
  /** Whether `text` comes from the key, rather than being any word. */
  readonly isKnown: boolean;
  readonly link: TextMaker;
  readonly quantity: Quantity | undefined;
  readonly moment: MomentMaker;
  readonly isId: boolean;
  /** The type to give it where the spec takes any. */
  readonly type: Buildable;
  /** Whose it is: `billingEmail` and `billingName` share this, and `email` has another. */
  readonly party: number;
}

const PARTS =
  /\b(first|given|fore|last|family|sur|full|display|user|nick|screen|e)? ?(name|mail)\b|\b(login|handle|gender|sex|avatar|url|address|phone|number|street|line|city|town|state|region|zip|postal|post|postcode|zipcode|code|country|confirm|\d)\b| /g;
const FLAG =
  /^(is|has|can|should|allow|enable|disable|use|show|skip) |\b(enabled|disabled|active|verified|visible|required)$/;
const TIME = /\b(at|date|timestamp|created|updated|modified|iat|exp)$/;

/** In milliseconds, and in seconds. */
const TIMESTAMPS = [timestamp(1), timestamp(1000)];

function read(name: string, ownerName: string): Topic {
  const words = wordsOf(name);
  const owner = wordsOf(ownerName);
  const find = (rows: typeof TEXTS): TextMaker | undefined =>
    rows.find(([key, , context]) => key.test(words) && (context?.test(owner) ?? true))?.[1];
  const text = find(TEXTS);
  const quantity = TIME.test(words)
    ? TIMESTAMPS[words.endsWith('timestamp') ? 0 : 1]
    : quantityFor(words);
  const otherType = quantity && !text ? 'number' : 'string';
  return {
    owner: ownerName,
    text: text ?? word,
    isKnown: text !== undefined,
    link: find(LINKS) ?? pageUrl,
    quantity,
    moment: momentFor(words),
    isId: /\bid$/.test(words),
    type: FLAG.test(words) ? 'boolean' : otherType,
    party: hashText(words.replace(PARTS, '')),
  };
}

const MOST_REMEMBERED = 20_000;
let remembered = 0;
const topics = new Map<string, Map<string, Topic>>();

/** Siblings play no part in it, so adding a field never changes what another is taken for. */
export function topicAt(spot: Surroundings): Topic {
  if (spot.topic) return spot.topic;
  const { name = '', owner = '' } = spot;
  const known = topics.get(owner)?.get(name);
  if (known) return known;
  if (++remembered % MOST_REMEMBERED === 0) topics.clear();
  const topic = read(name, owner);
  topics.set(owner, (topics.get(owner) ?? new Map<string, Topic>()).set(name, topic));
  return topic;
}
