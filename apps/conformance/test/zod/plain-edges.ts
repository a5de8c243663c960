import { formats } from '@plainspec/core';

const isObject = (part) => typeof part === 'object' && part !== null;

function partsOf(value) {
  const parts = new Set([value]);
  for (const part of parts) {
    if (!isObject(part)) continue;
    const entries = part instanceof Map || part instanceof Set ? [...part] : Object.entries(part);
    for (const inner of part instanceof Set ? entries : entries.flat()) parts.add(inner);
  }
  return [...parts];
}

const isText = (part) => typeof part === 'string';
const isInstance = (part) =>
  isObject(part) && !Array.isArray(part) && Object.getPrototypeOf(part) !== Object.prototype;
const isOddObject = (part) => isInstance(part) || part === '__proto__';
const isNotJson = (part) =>
  isInstance(part) ||
  ['undefined', 'bigint', 'symbol', 'function'].includes(typeof part) ||
  (typeof part === 'number' && !Number.isFinite(part));
const always = () => true;
const never = () => false;

/** For each kind of warning, the parts of a value on which it excuses another verdict. */
const EDGES = {
  integer: (part) => typeof part === 'number' && Math.abs(part) > Number.MAX_SAFE_INTEGER,
  'multiple-of': (part) => typeof part === 'number' && !(Number.isInteger(part) && part < 1e6),
  infinity: (part) => part === Infinity || part === -Infinity,
  length: (part) => isText(part) && [...part].length !== part.length,
  email: (part) =>
    isText(part) && part.includes('@') && !/^[a-z\d.]+@[a-z.]+\.[a-z]{2,}$/.test(part),
  url: (part) => isText(part) && URL.canParse(part) !== formats.uri(part),
  uuid: (part) => isText(part) && formats.uuid(part) && !/^.{14}[1-8].{4}[89ab]/i.test(part),
  'date-time': (part) => isText(part) && /^\d{4}-.*(:60|[tz])/.test(part),
  duration: (part) => isText(part) && part.startsWith('P'),
  hostname: (part) => isText(part) && /\.$|--/.test(part),
  ip: (part) => isText(part) && part.includes(':'),
  base64: (part) => isText(part) && /\s/.test(part),
  'rough-format': isText,
  record: isOddObject,
  'record-constructor': (part) => part === 'constructor',
  object: isOddObject,
  'proto-field': always,
  undefined: always,
  intersection: isNotJson,
  typeless: isNotJson,
  equality: isNotJson,
  coercion: always,
  pipe: always,
  output: never,
  message: never,
};

/** Whether one of the warnings speaks of something in the value. */
export function isAtAnEdge(value, warnings) {
  const parts = partsOf(value);
  return warnings.some(({ kind }) => parts.some(EDGES[kind]));
}
