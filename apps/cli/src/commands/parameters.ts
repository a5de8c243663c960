import type { Field, Node, Path } from '@plainspec/core';
import {
  isObject,
  memoize,
  OBJECT_TYPES,
  sameValueNodes,
  Type,
  typesOf,
} from '@plainspec/core/internal';
import type { Document } from '../read/document.js';
import type { Parameters } from '../source/operations.js';

/** What stands between the items of a list that is sent as one text. */
const SEPARATORS = new Map<string | undefined, RegExp>([
  ['form', /,/],
  ['simple', /, ?/],
  ['simple, exploded', /, ?/],
  ['spaceDelimited', / /],
  ['pipeDelimited', /\|/],
  ['tabDelimited', /\t/],
]);

const IN_BRACKETS = /^([^[]+)\[([^[\]]+)\]$/;

const fieldsOf = memoize((node: Node): readonly Field[] =>
  [...sameValueNodes([node])].flatMap((one) => (one.kind === 'object' ? one.fields : [])),
);

/** A list arrives as one text if it has one item, or if its style joins them. */
function asList(value: unknown, node: Node | undefined, style?: string): unknown {
  const types = node ? typesOf(node) : Type.string;
  if (typeof value !== 'string' || !(types & Type.array) || types & Type.string) return value;
  const separator = SEPARATORS.get(style);
  if (!separator) return [value];
  return value === '' ? [] : value.split(separator);
}

/** The object that a recorded name is a field of, as `filter[age]` is, or `page` of a `pageable`. */
function memberNamed(name: string, fields: readonly Field[], { styleOf }: Parameters) {
  const [, outer, inner] = IN_BRACKETS.exec(name) ?? [];
  for (const { key: holder, node } of fields) {
    const style = styleOf(holder);
    const isDeep = style === 'deepObject' && holder === outer;
    const key = (isDeep && inner) || name;
    const member = fieldsOf(node).find((field) => field.key === key);
    if (isDeep || (member && style === 'form, exploded'))
      return { holder, key, node: member?.node };
  }
  return undefined;
}

/**
 * Recorded parameters as their operation declares them: lists and objects put together from the way
 * that they are sent, and the name of a header in its declared case.
 */
export function asDeclared(document: Document, root: Node, parameters: Parameters): Document {
  if (!isObject(document.value)) return document;
  const { place, styleOf } = parameters;
  const fields = fieldsOf(root);
  const fold = (name: string): string => (place === 'header' ? name.toLowerCase() : name);
  const values = new Map<string, unknown>();
  const objects = new Map<string, object>();
  /** The recorded name of each parameter or field, by its declared path. */
  const written: [Path, string][] = [];

  for (const { key, node, presence } of fields) {
    // An object that is sent field by field has no name on the wire, so it is there without any.
    const isSpread = styleOf(key) === 'form, exploded' && !(typesOf(node) & ~OBJECT_TYPES);
    if (isSpread && presence === 'required') objects.set(key, {});
  }
  for (const [name, value] of Object.entries(document.value)) {
    const field = fields.find(({ key }) => fold(key) === fold(name));
    const member = field ? undefined : memberNamed(name, fields, parameters);
    if (member) {
      const { holder, key, node } = member;
      objects.set(holder, { ...objects.get(holder), [key]: asList(value, node) });
      written.push([[holder, key], name]);
    } else {
      const key = field?.key ?? name;
      values.set(key, asList(value, field?.node, styleOf(key)));
      written.push([[key], name]);
    }
  }
  return {
    kind: 'document',
    value: Object.fromEntries([...objects, ...values]),
    locate(path, part) {
      const [start, name] =
        written.find(([keys]) => keys.every((key, at) => key === path[at])) ?? [];
      return document.locate(start && name ? [name, ...path.slice(start.length)] : path, part);
    },
  };
}
