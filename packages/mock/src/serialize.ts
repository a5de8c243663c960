import { ConversionError, type Path } from '@plainspec/core';
import {
  among,
  checkOptions,
  type Expectations,
  isPlainObject,
  setKey,
} from '@plainspec/core/internal';
import { identifierFor, printValue } from '@plainspec/emit';

export interface SerializeOptions {
  /** `'json'` unless given. `'jsonl'` is JSON on one line; `'js'` and `'ts'` are modules. */
  readonly format?: 'json' | 'jsonl' | 'js' | 'ts';
  /** The constant that a module exports. Without one, the value is its default export. */
  readonly name?: string;
}

const OPTIONS: Expectations<SerializeOptions> = {
  format: among(['json', 'jsonl', 'js', 'ts']),
  name: {
    words: 'an identifier',
    test: (name) => typeof name === 'string' && identifierFor(name) === name,
  },
};

type Loss = { path: Path; reason: string };

function jsonForm(value: unknown, path: Path, outer: readonly unknown[], losses: Loss[]): unknown {
  const lose = (what: string): null => {
    losses.push({ path, reason: `JSON has no form for ${what}` });
    return null;
  };
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value : lose(String(value));
  if (typeof value === 'function' || typeof value === 'symbol') return lose(`a ${typeof value}`);
  if (typeof value !== 'object' || value === null)
    return value === undefined ? lose('undefined') : value;
  if (outer.includes(value)) return lose('a value that contains itself');
  const inner = [...outer, value];
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    return Array.from(value as Iterable<unknown>, (item, index) =>
      jsonForm(item, [...path, index], inner, losses),
    );
  }
  if (!isPlainObject(value)) {
    const form = 'toJSON' in value && typeof value.toJSON === 'function' ? value.toJSON() : null;
    return form === null
      ? lose(`this ${value.constructor.name}`)
      : jsonForm(form, path, inner, losses);
  }
  const form = {};
  for (const [key, item] of Object.entries(value)) {
    if (item !== undefined) setKey(form, key, jsonForm(item, [...path, key], inner, losses));
  }
  return form;
}

/**
 * Writes a mock, or an array of them, as the text of a file. A module keeps Date, bigint, Map, Set
 * and `undefined`. JSON has a Date's ISO text, a bigint's digits, and arrays for a Set and a Map.
 *
 * @throws ConversionError with the path of each value that the format cannot hold.
 */
export function serializeMock(value: unknown, options: SerializeOptions = {}): string {
  checkOptions(options, OPTIONS);
  const { format = 'json', name } = options;
  if (format === 'js' || format === 'ts') {
    const start = name === undefined ? 'export default ' : `export const ${name} = `;
    return `${start}${printValue(value, { column: start.length })};\n`;
  }
  if (name !== undefined) throw new TypeError('The option name is for the formats js and ts');
  const losses: Loss[] = [];
  const form = jsonForm(value, [], [], losses);
  if (losses.length > 0) throw new ConversionError(losses);
  return `${JSON.stringify(form, null, format === 'json' ? 2 : 0)}\n`;
}
