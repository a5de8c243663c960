import type { Field, Node } from '../tree/nodes.js';
import { hasExtras, splitExtras } from '../tree/rules.js';
import { splitKey } from './object-spec.js';

export const isDemanded = ({ presence }: Field): boolean =>
  presence === 'required' || presence === 'present';

/** Whether a field's key can go without a suffix, because its node is a type or `null`. */
function goesBare({ key, presence, node }: Field): boolean {
  if (node.kind !== 'union' || node.exclusive || node.tag !== undefined) return false;
  // A bare `type` could make the object look like a long form.
  if (presence !== 'optional' || key === 'type' || splitKey(key)[1]) return false;
  const [type, last, more] = node.members;
  if (!type || more || last?.kind !== 'null' || hasExtras(type) || hasExtras(last)) return false;
  // The annotation counts too, so that the key stays the same when an import makes a default of it.
  return node.default?.value !== null && node.annotations?.default !== null;
}

/** A field's key in a spec, with its suffix. */
export function printKey(field: Field): string {
  if (isDemanded(field)) return `${field.key}$`;
  return goesBare(field) ? field.key : `${field.key}?`;
}

/** The node to print under that key, which may say `| null` itself. */
export function nodeUnderKey(field: Field): Node {
  const { node } = field;
  if (node.kind !== 'union' || !goesBare(field)) return node;
  return { ...(node.members[0] as Node), ...splitExtras(node)[1] };
}

/** Whether no key has a suffix, which leaves their object classic. */
export const areBare = (fields: readonly Field[]): boolean => fields.every(goesBare);
