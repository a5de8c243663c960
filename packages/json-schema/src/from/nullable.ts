import type { Node } from '@plainspec/core';
import { NULL } from '@plainspec/core/internal';
import type { Keywords, SchemaObject } from '../keywords.js';
import { isStandardNullable, MARKS, markOf, saysNullable } from './nullable-marks.js';
import { cureBy } from './policy.js';
import { unite } from './simplify.js';
import type { Site } from './site.js';
import { isLenient, passOver, warnAt } from './warnings.js';

/** Whether the node is seen to accept `null`. A reference may not have been read, so it is not. */
function takesNull(node: Node): boolean {
  if (node.kind === 'union') return !node.exclusive && node.members.some(takesNull);
  if (node.kind === 'intersection') return node.members.every(takesNull);
  if (node.kind === 'enum') return node.values.includes(null);
  return node.kind === 'null' || node.kind === 'any' || node.kind === 'perType';
}

/** Adds `null` where the reading in force says so, and takes the marks that it reads out of `notes`. */
export function readNullable(
  node: Node,
  site: Site,
  keywords: Keywords,
  notes: Record<string, unknown>,
): Node {
  const schema = site.schema as SchemaObject;
  if (site.resource.rules.openApi && 'nullable' in notes) {
    const isFlag = typeof notes.nullable === 'boolean';
    if (!isFlag) passOver(site, ['nullable'], 'nullable must be a boolean');
    if (!isFlag || keywords.$ref === undefined) delete notes.nullable;
  }
  if (!saysNullable(schema)) return node;
  if (isLenient(site, 'nullable')) {
    for (const mark of MARKS) if (notes[mark] === true) delete notes[mark];
    return takesNull(node) ? node : unite([node, NULL]);
  }
  // With no `type` to widen, this is how OpenAPI documents make a reference or a union nullable.
  const combines = keywords.allOf || keywords.anyOf || keywords.oneOf;
  if (keywords.type === undefined && combines && isStandardNullable(site)) {
    return unite([node, NULL]);
  }
  if (!takesNull(node)) {
    const mark = markOf(schema);
    const message = `${mark ?? "a member's nullable"} does not add null here; ${cureBy('nullable')}`;
    warnAt(site, mark ? [mark] : [], 'nullable', message);
  }
  return node;
}
