import { formats, type Node } from '@plainspec/core';
import { authorsAnnotations } from '@plainspec/core/internal';
import { identifiers, keywordNamed, standardAnnotations } from '../keywords.js';
import { jsonFormOf, NOT_JSON } from './values.js';
import type { Schema, Target, Writer } from './writer.js';

/** OpenAPI 3.0 allows no other keyword unless it starts with `x-`. */
const IN_OPEN_API = [
  'title',
  'description',
  'format',
  'default',
  'deprecated',
  'readOnly',
  'writeOnly',
  'example',
  'externalDocs',
  'discriminator',
  'xml',
];

/** No draft in use defines these, but Ajv acts on them. */
const ACTED_ON = ['id', 'nullable', '$async'];

/** Whether an annotation can keep its name, and neither be refused nor start to judge. */
function keepsName(name: string, value: unknown, target: Target): boolean {
  if (name.startsWith('x-')) return true;
  if (target === 'openapi-3.0' && !IN_OPEN_API.includes(name)) return false;
  if (name === 'format') return typeof value === 'string';
  const isValid = standardAnnotations.get(name);
  if (isValid) return isValid(value);
  return !keywordNamed(name) && !identifiers.includes(name) && !ACTED_ON.includes(name);
}

/** A node's annotations and default as keywords. */
export function annotationsOf(node: Node, target: Target): Schema {
  if (!node.annotations && !node.default) return {};
  const notes = new Map(Object.entries(authorsAnnotations(node)));
  if (node.default) notes.set('default', node.default.value);
  const discriminator = notes.get('discriminator');
  // Swagger 2 gives only the key.
  if (target === 'openapi-3.0' && typeof discriminator === 'string') {
    notes.set('discriminator', { propertyName: discriminator });
  }
  const examples = notes.get('examples');
  if (Array.isArray(examples)) {
    const written = examples.filter((example) => jsonFormOf(example) !== NOT_JSON);
    notes.set('examples', written);
    if (target === 'openapi-3.0' && !notes.has('example')) {
      notes.set('example', written[0]);
      if (written.length < 2) notes.delete('examples');
    }
  }
  return Object.fromEntries(
    [...notes].flatMap(([name, given]) => {
      const value = jsonFormOf(given);
      if (value === NOT_JSON) return [];
      return [[keepsName(name, value, target) ? name : `x-${name}`, value]];
    }),
  );
}

/**
 * Whether to write the `format` annotation of a string that is judged by a rule of its own. That rule
 * may take more than the standard's format, which a validator would check as well. Only `email`
 * stays where the caller allows it: tools rely on it, and it differs only on unusual addresses.
 */
export function keepsFormat(format: unknown, { widens, advertises }: Writer): boolean {
  if (advertises || typeof format !== 'string' || !Object.hasOwn(formats, format)) return true;
  return format === 'email' && !widens;
}
