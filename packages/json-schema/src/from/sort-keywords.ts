import { isObject, setKey } from '@plainspec/core/internal';
import {
  holdsSchemas,
  identifiers,
  isNames,
  type Keyword,
  type Keywords,
  keywordNamed,
  type SchemaObject,
  type Shape,
} from '../keywords.js';
import { isOnlyReference } from './catalog.js';
import { shapeIn } from './dialects.js';
import { ignoredBeside } from './ignored.js';
import { cureBy } from './policy.js';
import { faultAt, type Site } from './site.js';
import { isBounded, ownCopy } from './values.js';
import { isLenient, passOver } from './warnings.js';

/** What the value should have been, if it does not have the shape. */
function mismatch(shape: Shape, value: unknown): string | false {
  switch (shape) {
    case 'boolean':
    case 'string':
      return typeof value !== shape && `a ${shape}`;
    case 'number':
      return !Number.isFinite(value) && 'a number';
    case 'count':
      return !(Number.isInteger(value) && (value as number) >= 0) && 'an integer of at least 0';
    case 'list':
      return !Array.isArray(value) && 'an array';
    case 'names':
      return !isNames(value) && 'an array of strings';
    case 'map':
    case 'schemaMap':
      return !isObject(value) && 'an object';
    case 'schemas':
      return !(Array.isArray(value) && value.length > 0) && 'an array of at least one schema';
    case 'anything':
    case 'schema':
    case 'schemaOrSchemas':
      return false;
  }
}

export interface Sorted {
  readonly keywords: Keywords;
  /** The annotations. Reading the schema adds to them, and takes out those that it acts on. */
  readonly notes: Record<string, unknown>;
  /** The types that some keyword judges. Most schemas need the readers of none or of one. */
  readonly judged: readonly Keyword['judges'][];
}

/** A validator's members would pass for unknown keywords, and the spec would accept nearly everything. */
const VALIDATOR =
  "this is a validator, not a JSON Schema; use fromZod, fromSuperstruct, or a compiled spec's .spec";

function refuseValue(site: Site, name: string, value: unknown, expected: string): void {
  const isComment = name === '$ref' && value === null;
  const hint = isComment ? '; in YAML, one that starts with # needs quotes' : '';
  const problem = `${name} must be ${expected}${hint}`;
  if (!isRequiredFlag(site, name, value)) passOver(site, [name], problem);
  else if (!isLenient(site, 'malformed')) throw faultAt(site, [name], problem, cureBy('malformed'));
}

/** Parts the keywords that the dialect acts on from those that are only carried along. */
export function sortKeywords(site: Site, schema: SchemaObject): Sorted {
  if (typeof schema.safeParse === 'function' || typeof schema.refiner === 'function') {
    throw faultAt(site, [], VALIDATOR);
  }
  const { rules } = site.resource;
  const silenced = schema.$ref !== undefined && isOnlyReference(schema, site);
  const keywords: Record<string, unknown> = {};
  const notes: Record<string, unknown> = {};
  const judged: Keyword['judges'][] = [];
  let ignored: Record<string, unknown> | undefined;
  for (const name of Object.keys(schema)) {
    const value = schema[name];
    if (value === undefined) continue;
    const isText = name === 'title' || name === 'description';
    if (isText && typeof value === 'string') {
      notes[name] = value;
      continue;
    }
    const own = shapeIn(rules, name);
    const shape = silenced && name !== '$ref' ? undefined : own;
    const expected = isText ? 'a string' : shape && mismatch(shape, value);
    if (expected) {
      refuseValue(site, name, value, expected);
      continue;
    }

    const isData = name === 'const' || name === 'enum' || name === 'default' || name === 'examples';
    if (isData && !isBounded(value)) {
      throw faultAt(site, [name], `${name} is cyclic, too deep or too large`);
    }
    if (shape) {
      keywords[name] = isData ? ownCopy(value, site) : value;
      judged.push(keywordNamed(name)?.judges);
    } else if (own && name !== '$defs' && name !== 'definitions') {
      if (holdsSchemas(own) || isBounded(value)) ignored = { ...ignored, [name]: value };
    } else if (isData || isCarried(site, name, value)) setKey(notes, name, ownCopy(value, site));
  }
  const kept = ignored && ignoredBeside(site, ignored);
  if (kept && Object.keys(kept).length > 0) notes['x-ignored'] = ownCopy(kept, site);
  return { keywords, notes, judged };
}

/** Whether this is a property's own `required: true`, which its object reads under `'malformed'`. */
const isRequiredFlag = (site: Site, name: string, value: unknown): boolean =>
  name === 'required' && typeof value === 'boolean' && site.keys.at(-2) === 'properties';

function isCarried(site: Site, name: string, value: unknown): boolean {
  if (identifiers.includes(name) || (name === 'id' && site.resource.rules.draft === 4))
    return false;
  // Ignored subschemas would hold references that no longer lead anywhere.
  if (site.containers?.has(name) || holdsSchemas(keywordNamed(name)?.shape)) return false;
  return isBounded(value);
}
