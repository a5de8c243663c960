import { type Bag, isObject } from '../values/objects.js';
import type { Node } from './nodes.js';

/** A node's annotations for a conversion to write: without those that an import adds for mocks alone. */
export function authorsAnnotations({ annotations = {} }: Node): Bag {
  const { 'x-tag': _tag, 'x-clash': _clash, ...kept }: Bag = annotations;
  const ignored = kept['x-ignored'];
  if (!isObject(ignored) || !('spec' in ignored)) return kept;
  const { spec: _spec, ...keywords } = ignored;
  if (Object.keys(keywords).length > 0) kept['x-ignored'] = keywords;
  else delete kept['x-ignored'];
  return kept;
}
