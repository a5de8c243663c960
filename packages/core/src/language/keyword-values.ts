import { quote } from '../errors/issue.js';
import { didYouMean } from '../errors/suggest.js';
import { soleMember } from '../tree/children.js';
import { ANY, NEVER } from '../tree/constants.js';
import type { Node, Pattern } from '../tree/nodes.js';
import { isPlainObject } from '../values/objects.js';
import { patternOrFail } from './pattern.js';
import type { Read, Reader } from './reader.js';
import { readValue } from './values.js';

export const checked =
  <T>(what: string, test: (given: unknown) => boolean): Read<T> =>
  (given, reader) =>
    test(given) ? (given as T) : reader.fail(`expected ${what}`);

export const text = /* @__PURE__ */ checked<string>(
  'a string',
  (given) => typeof given === 'string',
);
export const flag = /* @__PURE__ */ checked<boolean>(
  'true or false',
  (given) => typeof given === 'boolean',
);
export const bag = /* @__PURE__ */ checked<Record<string, unknown>>('an object', isPlainObject);
export const size = /* @__PURE__ */ checked<number>(
  'a whole number of at least 0',
  (given) => Number.isInteger(given) && (given as number) >= 0,
);

export const value: Read<unknown> = (given, reader) => readValue(given, reader.fail);

export const spec: Read<Node> = (given, reader) => {
  if (typeof given !== 'boolean') return reader.child(given, 'free');
  return given ? ANY : NEVER;
};

export const choice =
  <T extends string>(...choices: T[]): Read<T> =>
  (given, reader) =>
    choices.includes(given as T)
      ? (given as T)
      : reader.fail(
          `expected one of ${choices.map(quote).join(', ')}`,
          typeof given === 'string' ? didYouMean(given, choices) : undefined,
        );

export const listOf =
  <T>(read: Read<T>): Read<T[]> =>
  (given, reader) =>
    Array.isArray(given)
      ? Array.from(given, (item, index) => reader.at(index, read, item))
      : reader.fail('expected an array');

export const entriesOf =
  <T>(read: Read<T>): Read<[string, T][]> =>
  (given, reader) =>
    Object.entries(bag(given, reader)).map(([key, item]) => [key, reader.at(key, read, item)]);

export const pattern: Read<Pattern> = (given, reader) => {
  if (given instanceof RegExp)
    reader.fail('a RegExp would not survive JSON.stringify', 'give { source, flags }');
  return isPlainObject(given)
    ? patternOrFail(text(given.source, reader), text(given.flags ?? '', reader), reader.fail, {
        exact: true,
      })
    : patternOrFail(text(given, reader), '', reader.fail);
};

/** A date may be given as itself or as its text, since the one stringifies to the other. */
export function valueFor(node: Node, given: unknown, reader: Reader): unknown {
  if ((soleMember(node) ?? node).kind === 'date') {
    if (typeof given === 'string') return value({ $date: given }, reader);
    if (given instanceof Date) return value({ $date: given.toJSON() }, reader);
  }
  return value(given, reader);
}
