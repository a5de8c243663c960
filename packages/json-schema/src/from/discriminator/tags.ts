import { isObject, isPrimitive } from '@plainspec/core/internal';
import { givenName } from '../definitions.js';
import { conjunctsOf, keywordsOf, propertiesOf, requires } from '../neighbours.js';
import type { Site } from '../site.js';
import { isLenient } from '../warnings.js';

/** The key that a schema's `discriminator` names. Swagger 2 writes only that key. */
export function tagOf({ schema }: Site): string | undefined {
  const { discriminator } = Object(schema);
  const tag = isObject(discriminator) ? discriminator.propertyName : discriminator;
  return typeof tag === 'string' ? tag : undefined;
}

/** The same, unless a `$ref` silences the discriminator. */
export const actingTagOf = (site: Site): string | undefined =>
  keywordsOf(site).discriminator === undefined ? undefined : tagOf(site);

/** What a member itself says of the tag. */
export interface OwnTag {
  /** The only values that it takes, if it lists them. */
  readonly values: readonly unknown[] | undefined;
  readonly isRequired: boolean;
  /** Whether the tag is a number or a boolean, which a mapping's keys can only spell. */
  readonly isSpelled: boolean;
  /** Whether the member is no object, or a closed one without this key. */
  readonly isImpossible: boolean;
}

function listedBy(site: Site): unknown[][] {
  const keywords = keywordsOf(site);
  if (keywords.const !== undefined) return [[keywords.const]];
  return Array.isArray(keywords.enum) ? [keywords.enum.filter(isPrimitive)] : [];
}

export function ownTagOf(member: Site, tag: string): OwnTag {
  const conjuncts = conjunctsOf(member);
  const schemas = conjuncts
    .flatMap((site) => propertiesOf(site).get(tag) ?? [])
    .flatMap(conjunctsOf);
  const [first, ...others] = schemas.flatMap(listedBy);
  const isInherited =
    isLenient(member, 'inheritance') && conjuncts.some((site) => propertiesOf(site).has(tag));
  const cannotHold = (site: Site): boolean => {
    const { type = 'object', additionalProperties, patternProperties } = keywordsOf(site);
    const isClosed = additionalProperties === false && !patternProperties && !isInherited;
    return ![type].flat().includes('object') || (isClosed && !propertiesOf(site).has(tag));
  };
  return {
    values: first?.filter((value) => others.every((other) => other.includes(value))),
    isRequired: conjuncts.some((site) => requires(site, tag)),
    isSpelled: schemas.some((site) =>
      ['number', 'integer', 'boolean'].includes(keywordsOf(site).type as string),
    ),
    isImpossible: conjuncts.some(cannotHold),
  };
}

/** The tag of a schema that no mapping names: its own name, unless a common extension gives another. */
export function implicitTagOf(site: Site): string | undefined {
  const schema = Object(site.schema);
  const given = schema['x-discriminator-value'] ?? schema['x-ms-discriminator-value'];
  return typeof given === 'string' ? given : givenName(site);
}

function spelledBy(name: string): unknown[] {
  if (name === 'true' || name === 'false') return [name === 'true'];
  return `${Number(name)}` === name ? [Number(name)] : [];
}

/** The values that these names stand for. Where the member takes none of them, its own list wins. */
export function valuesFor(names: readonly string[], own: OwnTag): readonly unknown[] {
  if (own.isImpossible) return [];
  if (!own.values) return own.isSpelled ? names.flatMap(spelledBy) : names;
  const named = own.values.filter((value) => names.includes(String(value)));
  return named.length > 0 ? named : own.values;
}
