import { SpecError } from '../../errors/spec-error.js';
import { MAX_SPEC_DEPTH } from '../../limits.js';
import { isObject, isPlainObject } from '../../values/objects.js';
import { uncompiled } from '../compiled.js';
import { readLongForm } from '../long-form.js';
import type { Fail } from '../reader.js';
import type { Entries } from './arguments.js';

/** An object spec taken apart. The fields' keys keep their suffixes. */
export interface Parts {
  readonly fields: Entries;
  readonly keywords: Entries;
  /** It had no `$` key, so it is an object even with no fields. */
  readonly classic?: boolean;
}

export function expectShallow(helper: string, depth: number): void {
  if (depth > MAX_SPEC_DEPTH) {
    throw new SpecError(`${helper}() met a spec nested over ${MAX_SPEC_DEPTH} deep, or a cycle`);
  }
}

export const fieldName = (key: string): string => key.replace(/[$?]$/, '');

export const entriesOf = (value: unknown): Entries => (isObject(value) ? value : {});

export const listOf = (value: unknown): readonly string[] => (Array.isArray(value) ? value : []);

export const filterKeys = (entries: Entries, keep: (key: string) => boolean): Entries =>
  Object.fromEntries(Object.entries(entries).filter(([key]) => keep(key)));

export const without = (entries: Entries, ...keys: string[]): Entries =>
  filterKeys(entries, (key) => !keys.includes(key));

export const isObjectType = (type: unknown): boolean =>
  typeof type === 'string' && type.trim().toLowerCase() === 'object';

/** The names of the fields, wherever they are declared. */
export const namesOf = ({ fields, keywords }: Parts): string[] => [
  ...Object.keys(fields).map(fieldName),
  ...Object.keys(entriesOf(keywords.properties)),
  ...listOf(keywords.required),
];

/** Whether the node itself describes an object, whatever it may wrap or combine. */
export const describesObject = (parts: Parts): boolean =>
  parts.classic ||
  namesOf(parts).length > 0 ||
  isObjectType(parts.keywords.type) ||
  'unknownKeys' in parts.keywords;

const failAtRoot: Fail = (reason, suggestion) => {
  throw new SpecError(reason, [], { suggestion });
};

/** Gives nothing for an array, for `null` and for any type string but `'object'`. */
export function takeApart(given: unknown): Parts | undefined {
  const spec = uncompiled(given);
  if (isObjectType(spec)) return { fields: {}, keywords: {}, classic: true };
  if (!isPlainObject(spec)) return undefined;
  const long = readLongForm(spec, failAtRoot);
  const short = long ? long.spec : spec;
  if (!isObject(short)) return undefined;
  const hasKeywords = Object.hasOwn(short, '$');
  if (hasKeywords && !isObject(short.$)) {
    throw new SpecError('expected an object of keywords', ['$']);
  }
  const keywords = {
    ...filterKeys(entriesOf(short.$), (name) => entriesOf(short.$)[name] !== undefined),
    ...(long?.default && { default: long.default.value }),
  };
  return { fields: without(short, '$'), keywords, classic: !hasKeywords };
}

export function putTogether({ fields, keywords }: Parts): Entries {
  // A `$` key says that `type` is a field, where it could pass for part of a long form.
  const needsKeywords = Object.keys(keywords).length > 0 || Object.hasOwn(fields, 'type');
  return needsKeywords ? { $: keywords, ...fields } : { ...fields };
}
