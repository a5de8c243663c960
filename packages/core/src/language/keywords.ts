import { ISSUE_CODES, quote } from '../errors/issue.js';
import { didYouMean } from '../errors/suggest.js';
import type { Constructor, Node } from '../tree/nodes.js';
import {
  bag,
  checked,
  choice,
  entriesOf,
  flag,
  listOf,
  pattern,
  size,
  spec,
  text,
  value,
} from './keyword-values.js';
import type { Read, Reader } from './reader.js';
import { step } from './steps.js';

/** Read later, when the node or the position that it depends on is known. */
const deferred: Read<unknown> = (given) => given;

const specs = /* @__PURE__ */ listOf(spec);
const specsByKey = /* @__PURE__ */ entriesOf(spec);
const keys = /* @__PURE__ */ listOf(text);

const message: Read<Node['message']> = (given, reader) => {
  if (typeof given === 'string') return given;
  const entries = entriesOf(text)(given, reader);
  for (const [code] of entries) reader.at(code, choice(...ISSUE_CODES), code);
  return Object.fromEntries(entries);
};

/** Every keyword of `$` but the annotations, with how to read it. */
const KEYWORDS = {
  type: ((given, reader) =>
    Array.isArray(given)
      ? reader.fail('type is a type string, never an array', `write '${given.join(' | ')}'`)
      : text(given, reader)) as Read<string>,
  base: deferred,
  defs: bag,
  default: deferred,
  message,
  annotations: /* @__PURE__ */ entriesOf(value),
  const: value,
  enum: /* @__PURE__ */ listOf(value),
  allOf: specs,
  anyOf: specs,
  oneOf: specs,
  not: spec,
  if: spec,
  then: spec,
  else: spec,
  tag: text,
  mapping: /* @__PURE__ */ entriesOf(size),
  cases: specsByKey,
  minLength: size,
  maxLength: size,
  lengthUnit: /* @__PURE__ */ choice('utf16'),
  pattern: ((given, reader) =>
    Array.isArray(given) ? listOf(pattern)(given, reader) : [pattern(given, reader)]) as Read<
    ReturnType<typeof pattern>[]
  >,
  format: text,
  minimum: deferred,
  maximum: deferred,
  exclusiveMinimum: deferred,
  exclusiveMaximum: deferred,
  multipleOf: deferred,
  allowInfinity: flag,
  prefixItems: specs,
  items: spec,
  minItems: size,
  maxItems: size,
  uniqueItems: flag,
  contains: spec,
  minContains: size,
  maxContains: size,
  unevaluatedItems: spec,
  properties: specsByKey,
  required: keys,
  presence: /* @__PURE__ */ entriesOf(/* @__PURE__ */ choice('present', 'checked')),
  patternProperties: specsByKey,
  additionalProperties: spec,
  unknownKeys: /* @__PURE__ */ choice('keep', 'strip', 'reject'),
  propertyNames: spec,
  minProperties: size,
  maxProperties: size,
  dependentRequired: /* @__PURE__ */ entriesOf(keys),
  dependentSchemas: specsByKey,
  unevaluatedProperties: spec,
  inherited: flag,
  ignoreProto: flag,
  dropProto: flag,
  only: /* @__PURE__ */ choice('plain', 'ordinary'),
  keys: spec,
  values: spec,
  minSize: size,
  maxSize: size,
  instanceOf: /* @__PURE__ */ checked<Constructor | string>(
    'a class or its global name',
    (given) => typeof given === 'function' || typeof given === 'string',
  ),
  steps: /* @__PURE__ */ listOf(step),
  fallback: value,
  prefault: value,
  catch: value,
};

export type Keywords = { [Name in keyof typeof KEYWORDS]?: ReturnType<(typeof KEYWORDS)[Name]> };

const ANNOTATIONS = [
  'title',
  'description',
  'examples',
  'deprecated',
  'readOnly',
  'writeOnly',
  'contentEncoding',
  'contentMediaType',
  'contentSchema',
  '$comment',
  '$id',
  '$schema',
];

export const isAnnotation = (name: string): boolean =>
  ANNOTATIONS.includes(name) || name.startsWith('x-');

export const isKeyword = (name: string): boolean =>
  Object.hasOwn(KEYWORDS, name) || isAnnotation(name);

const REPLACEMENTS = /* @__PURE__ */ new Map([
  ['$ref', "write type: '#Name'"],
  ['definitions', 'did you mean defs?'],
  ['nullable', "write type: 'T | null'"],
]);

const refuse: Read<never, string> = (name, reader) =>
  reader.fail(
    `unknown keyword ${quote(name)}`,
    REPLACEMENTS.get(name) ??
      didYouMean(name, [...Object.keys(KEYWORDS), ...ANNOTATIONS]) ??
      'fields stand beside $, not inside it',
  );

/** Reads the content of a `$` key. Annotations are gathered under `annotations`. */
export function readKeywords(given: Record<string, unknown>, reader: Reader): Keywords {
  const keywords: Record<string, unknown> = {};
  const annotations: [string, unknown][] = [];
  for (const name of Object.keys(given)) {
    const content = given[name];
    // As JSON.stringify would have it.
    if (content === undefined) continue;
    if (Object.hasOwn(KEYWORDS, name))
      keywords[name] = reader.at<unknown, unknown>(name, KEYWORDS[name as keyof Keywords], content);
    else if (isAnnotation(name)) annotations.push([name, reader.at(name, value, content)]);
    else reader.at(name, refuse, name);
  }
  keywords.annotations = [...annotations, ...((keywords as Keywords).annotations ?? [])];
  return keywords;
}
