import { inspect } from 'node:util';
import type { Path } from '@plainspec/core';
import { everyPart, isPlainObject } from '@plainspec/core/internal';

/** The most that is shown of an example, outside the JSON report. */
const LONGEST = 200;

export const isJson = (value: unknown): boolean =>
  everyPart(
    value,
    (part) =>
      part === null ||
      ['string', 'boolean'].includes(typeof part) ||
      Number.isFinite(part) ||
      Array.isArray(part) ||
      isPlainObject(part),
  );

/** The whole value on one line: as JSON if it is that, and else as Node shows it. */
export const inFull = (value: unknown): string =>
  isJson(value)
    ? JSON.stringify(value)
    : inspect(value, {
        depth: null,
        compact: true,
        breakLength: Infinity,
        maxArrayLength: null,
        maxStringLength: null,
      });

/** A value in short. Of a long one, only the way to `path` stays, and `…` stands for the rest. */
export function inShort(value: unknown, path: Path): string {
  const whole = inFull(value);
  if (whole.length <= LONGEST) return whole;
  const [key, ...rest] = path;
  const isOnWay = key !== undefined && typeof value === 'object' && value !== null;
  if (isOnWay && Array.isArray(value) && key in value) {
    const index = Number(key);
    const [before, after] = [index > 0 ? '…,' : '', index < value.length - 1 ? ',…' : ''];
    return `[${before}${inShort(value[index], rest)}${after}]`;
  }
  if (isOnWay && isPlainObject(value)) {
    const name = JSON.stringify(key);
    if (!Object.hasOwn(value, key)) return `{… no ${name} …}`;
    return `{${name}:${inShort(value[key], rest)}${Object.keys(value).length > 1 ? ',…' : ''}}`;
  }
  const start = [...whole.slice(0, LONGEST)].slice(0, -1).join('');
  return `${start}… (${whole.length.toLocaleString('en')} characters)`;
}
