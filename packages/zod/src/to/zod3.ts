import type { Node } from '@plainspec/core';
import { orderDefinitions } from '@plainspec/core/internal';
import { type Expression, method, type Program } from '@plainspec/emit';
import { helper, member } from './syntax.js';

/**
 * For a package that has no Zod 4. Zod 3's constructs differ from a spec's in numbers, lengths and
 * keys, so each schema is one transform, in which core judges.
 */
export function toZod3Program(root: Node, z: Expression): Program {
  const schemaOf = (node: Node): Expression => ({
    kind: 'call',
    callee: member(method(z, 'unknown'), 'transform'),
    args: [helper('parser', { kind: 'validator', node })],
    typeOf: node,
  });
  const definitions = new Map(
    orderDefinitions(root).map((definition) => [definition, schemaOf({ kind: 'ref', definition })]),
  );
  return {
    definitions,
    root: root.kind === 'ref' ? { kind: 'variable', definition: root.definition } : schemaOf(root),
  };
}
