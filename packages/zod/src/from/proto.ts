import type { Node, ObjectNode } from '@plainspec/core';
import { pipe } from './build.js';

/** Judges a field named `__proto__`, and as Zod does, leaves it out of the output. */
export const withoutProtoField = (node: ObjectNode): Node =>
  node.fields.some(({ key }) => key === '__proto__')
    ? pipe(node, { kind: 'object', fields: [], ignoreProto: true })
    : node;
