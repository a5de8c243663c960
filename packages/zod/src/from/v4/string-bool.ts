import type { Node } from '@plainspec/core';
import { builtin, literals, pipe } from '../build.js';
import type { Reader } from '../reader.js';
import { type DefOf, type Payload, type Schema, sourceOf } from './internals.js';

type Decode = (text: string, payload: Payload) => unknown;

/** The string schema and the function of a codec, or in 4.0 of a pipe into a transform. */
function partsOf(def: DefOf<'pipe'>): [Schema, Decode | undefined] {
  const first = (def.in as Schema)._zod.def;
  if (def.transform || first.type !== 'pipe') return [def.in as Schema, def.transform as Decode];
  const second = (first.out as Schema)._zod.def;
  const isOwn = second.type === 'transform' && def.out._zod.def.type === 'boolean';
  return [first.in as Schema, isOwn ? (second.transform as Decode) : undefined];
}

/**
 * The node of a `z.stringbool()`, if this is one. Only its function knows the words in every
 * release, and lists them when it refuses a text.
 */
export function stringBoolNode(def: DefOf<'pipe'>, reader: Reader): Node | undefined {
  const [textSchema, decode] = partsOf(def);
  if (!decode || !/expected:["'`]stringbool["'`]/.test(sourceOf(decode))) return undefined;
  const answerTo = (text: string): unknown => decode(text, { value: text, issues: [] });
  const refusal: Payload = { value: '\0', issues: [] };
  decode('\0', refusal);
  const words = refusal.issues[0]?.values as string[];
  const ignoresCase = words.every(
    (word) => word === word.toLowerCase() && answerTo(word.toUpperCase()) === answerTo(word),
  );
  const text = reader.read(textSchema);
  const known = text.message ? { ...literals(words), message: text.message } : literals(words);
  const truthy = words.filter((word) => answerTo(word) === true);
  return builtin(
    ignoresCase ? pipe(builtin(text, 'lowercase'), known) : known,
    'is-one-of',
    ...truthy,
  );
}
