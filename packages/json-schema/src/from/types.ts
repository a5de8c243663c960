import { type Path, suggest } from '@plainspec/core';
import { ALL_TYPES, isObject, type TypeName, typesNamed } from '@plainspec/core/internal';
import { type Keywords, TYPE_NAMES } from '../keywords.js';
import { isOnlyReference } from './catalog.js';
import { shapeIn } from './dialects.js';
import { combinedIn, keywordsOf } from './neighbours.js';
import { isStandardNullable, saysNullable } from './nullable-marks.js';
import { cureBy } from './policy.js';
import { faultAt, type Site } from './site.js';
import { isHeard, isLenient, passOver, warnAt } from './warnings.js';

const IMPLYING = {
  object: ['properties', 'patternProperties', 'additionalProperties'],
  array: ['items', 'prefixItems'],
} as const;

/** The types that a schema without `type` is about, unless something in it speaks for another. */
function impliedBy(site: Site, keywords: Keywords): string[] | undefined {
  const types: string[] = (['object', 'array'] as const).filter((type) =>
    IMPLYING[type].some((name) => keywords[name] !== undefined),
  );
  if (types.length === 0 || keywords.enum || keywords.const !== undefined) return undefined;
  const [, ...others] = combinedIn(site);
  const stated = others.flatMap((other) => keywordsOf(other).type ?? []);
  return stated.every((type) => types.includes(type as string)) ? types : undefined;
}

function readImplied(site: Site, keywords: Keywords): string[] | undefined {
  const implies = isLenient(site, 'implied-type');
  const types = implies || isHeard(site) ? impliedBy(site, keywords) : undefined;
  if (implies || !types) return types;
  const cure = cureBy('implied-type', `reads it as an ${types.join(' or an ')}`);
  warnAt(site, [], 'implied-type', `without type, a value of any other type passes; ${cure}`);
  return undefined;
}

/** The type that a lenient reading takes an unknown name for, if any. */
function readOddType(site: Site, name: unknown, keys: Path): string | undefined {
  if (name === 'file' && isLenient(site, 'formats')) return 'string';
  if (name === 'file' && !isLenient(site, 'malformed'))
    throw faultAt(site, keys, 'unknown type file', cureBy('formats'));
  if (name === null) return passOver(site, keys, "a type must be a string; write 'null' in quotes");
  if (typeof name !== 'string') return passOver(site, keys, 'a type must be a string');
  const closest = suggest(name, TYPE_NAMES);
  return passOver(site, keys, `unknown type ${name}${closest ? `; did you mean ${closest}?` : ''}`);
}

function readTypeList(site: Site, type: unknown): string[] | undefined {
  const isList = Array.isArray(type);
  const names: string[] = [];
  for (const given of isList ? new Set(type) : [type]) {
    const name = TYPE_NAMES.includes(given)
      ? given
      : readOddType(site, given, isList ? ['type', type.indexOf(given)] : ['type']);
    if (!name) return undefined;
    names.push(name);
  }
  if (names.length === 0) return passOver(site, ['type'], 'type must name at least one type');
  return names.includes('number') ? names.filter((name) => name !== 'integer') : names;
}

/**
 * The type names of a schema, if it has any. `mayImply` is false where a schema around it states the
 * type, or uses it only as a test.
 */
export function readTypes(
  site: Site,
  keywords: Keywords,
  { mayImply }: { mayImply: boolean },
): string[] | undefined {
  const { type } = keywords;
  let types: string[] | undefined;
  if (type === undefined) types = mayImply ? readImplied(site, keywords) : undefined;
  else types = TYPE_NAMES.includes(type as string) ? [type as string] : readTypeList(site, type);
  // The lenient reading adds `null` around the whole of a combination.
  const addsNull = isStandardNullable(site) && !(keywords.allOf && isLenient(site, 'nullable'));
  return types && addsNull && !types.includes('null') ? [...types, 'null'] : types;
}

/** The types that a schema is seen to allow without reading it. */
export function declaredTypes(site: Site): number {
  const { schema, resource } = site;
  if (!isObject(schema) || !TYPE_NAMES.includes(schema.type as string)) return ALL_TYPES;
  if (isOnlyReference(schema, site) || !shapeIn(resource.rules, 'type')) return ALL_TYPES;
  // A lenient reading may add `null` or a `Blob`.
  if (saysNullable(schema) || schema.format === 'binary') return ALL_TYPES;
  return typesNamed(schema.type === 'integer' ? 'number' : (schema.type as TypeName));
}
