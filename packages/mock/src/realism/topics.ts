import { hashText } from '../control/random.js';
import type { Buildable } from '../plan/types.js';
import { type MomentMaker, momentFor } from './moments.js';
import { word } from './prose.js';
import { type Quantity, quantityFor, timestamp } from './quantities.js';
import type { TextMaker } from './scene.js';
import { numberSenseFor, textSenseFor } from './senses/look-up.js';
import type { NumberSense, TextSense } from './senses/sense.js';
import type { Surroundings } from './surroundings.js';
import { LINKS, TEXTS } from './texts.js';
import type { Thing } from './things/thing.js';
import { pageUrl } from './web.js';
import { wordsOf } from './words.js';

/** What a key, and the key of its object, suggest about a value of each type. */
export interface Topic {
  readonly owner: string;
  readonly thing: Thing | undefined;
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
  readonly senseParty: number;
  /** Closer readings of the key, which replace a value of `text` or `quantity` that makes no sense. */
  readonly textSense: TextSense | undefined;
  readonly numberSense: NumberSense | undefined;
}

const PARTS =
  /\b(first|given|fore|last|family|sur|full|display|user|nick|screen|e)? ?(name|mail)\b|\b(login|handle|gender|sex|avatar|url|address|phone|number|street|line|city|town|state|region|zip|postal|post|postcode|zipcode|code|country|confirm|\d)\b| /g;
const FLAG =
  /^(is|has|can|should|allow|enable|disable|use|show|skip) |\b(enabled|disabled|active|verified|visible|required)$/;
const TIME = /\b(at|date|timestamp|created|updated|modified|iat|exp)$/;

/** In milliseconds, and in seconds. */
const TIMESTAMPS = [timestamp(1), timestamp(1000)];

/** With these too, `departureAirport` is in `departureCity`. Only a sense goes by that. */
const PLACES = /airport|iata|station|province|county|timezone/g;

const makerIn = (rows: typeof TEXTS, words: string, owner: string): TextMaker | undefined =>
  rows.find(([key, , context]) => key.test(words) && (context?.test(owner) ?? true))?.[1];

function read(name: string, ownerName: string, thing: Thing | undefined): Topic {
  const words = wordsOf(name);
  const owner = wordsOf(ownerName);
  const text = makerIn(TEXTS, words, owner);
  const party = words.replace(PARTS, '');
  const quantity = TIME.test(words)
    ? TIMESTAMPS[words.endsWith('timestamp') ? 0 : 1]
    : quantityFor(words);
  const otherType = quantity && !text ? 'number' : 'string';
  return {
    owner: ownerName,
    thing,
    text: text ?? word,
    isKnown: text !== undefined,
    link: makerIn(LINKS, words, owner) ?? pageUrl,
    quantity,
    moment: momentFor(words),
    isId: /\bid$/.test(words),
    type: FLAG.test(words) ? 'boolean' : otherType,
    party: hashText(party),
    senseParty: hashText(party.replace(PLACES, '')),
    textSense: textSenseFor(name, thing, (key) => makerIn(TEXTS, wordsOf(key), owner) ?? word),
    numberSense: numberSenseFor(name, thing),
  };
}

const MOST_REMEMBERED = 20_000;
let remembered = 0;
/** By owner and by name. The list has a topic for each thing that they were met in. */
const topics = new Map<string, Map<string, Topic[]>>();

export function topicAt(spot: Surroundings): Topic {
  if (spot.topic) return spot.topic;
  const { name = '', owner = '' } = spot;
  const thing = spot.parent?.thing;
  const known = topics.get(owner)?.get(name) ?? [];
  for (const topic of known) if (topic.thing === thing) return topic;
  if (++remembered % MOST_REMEMBERED === 0) topics.clear();
  const topic = read(name, owner, thing);
  topics.set(owner, (topics.get(owner) ?? new Map<string, Topic[]>()).set(name, [...known, topic]));
  return topic;
}
