import { suggest } from '@plainspec/core';
import { isObject, type TypeName, typeOf, typesNamed } from '@plainspec/core/internal';
import {
  KEYWORD_NAMES,
  type Keywords,
  keywordNamed,
  type SchemaObject,
  standardAnnotations,
  TYPE_NAMES,
} from '../keywords.js';
import { shapeIn } from './dialects.js';
import type { Site } from './site.js';
import { warnAt } from './warnings.js';

/** Shorter words are too near too many others to be taken for slips. */
const SHORTEST_SLIP = 5;

/** What authors mean when they bound a value with another type's keyword. */
const BOUNDS: readonly Readonly<Record<string, string>>[] = [
  { string: 'minLength', number: 'minimum', array: 'minItems', object: 'minProperties' },
  { string: 'maxLength', number: 'maximum', array: 'maxItems', object: 'maxProperties' },
];

/** What is wrong with an unknown keyword that holds a schema, where the schema then says too little. */
function misplacement(site: Site, name: string): string | undefined {
  const schema = site.schema as SchemaObject;
  const value = schema[name];
  const others = Object.keys(schema).filter(keywordNamed);
  if (!isObject(value) || !others.every((one) => one === 'type' || one === 'required'))
    return undefined;
  if (schema.type === undefined && (name === 'content' || name === 'schema')) {
    return `this is no schema, and accepts anything; use the schema under its ${name}`;
  }
  const isField =
    schema.type === 'object' &&
    TYPE_NAMES.includes(value.type as string) &&
    !standardAnnotations.has(name) &&
    name !== 'example';
  return isField ? `${name} is no keyword; put a field under properties` : undefined;
}

function keywordMeantBy(name: string): string | undefined {
  if (name.length < SHORTEST_SLIP || standardAnnotations.has(name)) return undefined;
  // `suggest` allows a third of the letters to differ, which real extensions such as `scope` do.
  const initial = name[0]?.toLowerCase();
  const alike = KEYWORD_NAMES.filter(
    (keyword) => keyword[0] === initial && Math.abs(keyword.length - name.length) <= 1,
  );
  return alike.length > 0 ? suggest(name, alike) : undefined;
}

function warnOfName(site: Site, name: string): void {
  if (keywordNamed(name)) {
    const message = `${name} is ignored in this dialect; name one that has it in $schema or dialect`;
    warnAt(site, [name], 'other-dialect', message);
    return;
  }
  if (name.startsWith('x-') || site.containers?.has(name)) return;
  const misplaced = misplacement(site, name);
  if (misplaced) warnAt(site, [name], 'misplaced', misplaced);
  const meant = misplaced ? undefined : keywordMeantBy(name);
  if (meant)
    warnAt(site, [name], 'unknown-keyword', `${name} is no keyword; did you mean ${meant}?`);
}

function warnOfType(site: Site, name: string, types: readonly string[]): void {
  const judged = name === 'format' ? undefined : keywordNamed(name)?.judges;
  if (!judged || types.includes(judged)) return;
  const meant = BOUNDS.find((bound) => bound[judged] === name)?.[types[0] ?? ''];
  const cure = meant ? `did you mean ${meant}?` : 'remove it, or correct type';
  warnAt(
    site,
    [name],
    'other-type',
    `${name} judges only ${judged}s, which type rules out; ${cure}`,
  );
}

function warnOfValues(site: Site, values: readonly unknown[], types: readonly string[]): void {
  const allowed = types.reduce((all, type) => all | typesNamed(type as TypeName), 0);
  if (values.every((value) => value === null || (typeOf(value) & allowed) !== 0)) return;
  const message = 'enum lists a value that type rules out; correct the value, or type';
  warnAt(site, ['enum'], 'other-type', message);
}

/** Warns of the keywords that no reading acts on: another dialect's or type's, and misspelt ones. */
export function warnOfUnread(
  site: Site,
  keywords: Keywords,
  stated: readonly string[] | undefined,
) {
  const types = stated?.map((type) => (type === 'integer' ? 'number' : type));
  for (const name of Object.keys(site.schema as SchemaObject)) {
    if (!shapeIn(site.resource.rules, name)) warnOfName(site, name);
    else if (types && name in keywords) warnOfType(site, name, types);
  }
  if (types && keywords.enum) warnOfValues(site, keywords.enum, types);
}
