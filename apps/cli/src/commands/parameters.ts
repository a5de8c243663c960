import type { Node } from '@plainspec/core';
import { isObject, sameValueNodes, Type, typesOf } from '@plainspec/core/internal';
import type { Document } from '../read/document.js';
import type { ParameterPlace } from '../source/operations.js';

/**
 * Recorded parameters as their operation declares them. A list that was sent once arrives as its
 * one item, and the name of a header in any case.
 */
export function asDeclared(document: Document, root: Node, place: ParameterPlace): Document {
  if (!isObject(document.value)) return document;
  const fields = [...sameValueNodes([root])].flatMap((node) =>
    node.kind === 'object' ? node.fields : [],
  );
  const fold = (name: string): string => (place === 'header' ? name.toLowerCase() : name);
  const written = new Map<unknown, string>();
  const entries = Object.entries(document.value).map(([name, value]) => {
    const field = fields.find(({ key }) => fold(key) === fold(name));
    if (!field) return [name, value];
    written.set(field.key, name);
    const types = typesOf(field.node);
    const isLoneItem = typeof value === 'string' && types & Type.array && !(types & Type.string);
    return [field.key, isLoneItem ? [value] : value];
  });
  return {
    kind: 'document',
    value: Object.fromEntries(entries),
    locate: (path, part) =>
      document.locate(
        path.map((key, depth) => (depth === 0 && written.get(key)) || key),
        part,
      ),
  };
}
