import { type Definition, type Node, tagOf, type UnionNode } from '@plainspec/core';
import { defined, inPlaceOf, isObject, reachable } from '@plainspec/core/internal';
import { unescapeKey } from '../pointer.js';
import { annotationsOf } from './annotations.js';
import { isEverything } from './combine.js';
import type { Schema, Writer } from './writer.js';

type Mapping = readonly (readonly [value: string, reference: unknown])[];

const asKeyword = (mapping: Mapping): Schema | undefined =>
  mapping.length > 0 ? Object.fromEntries(mapping) : undefined;

/** The schemas of a union's members. A mapping can only name references, so those that it names become such. */
export function writeMembers({ members, mapping = [] }: UnionNode, writer: Writer): Schema[] {
  const firstValues = new Map(mapping.toReversed().map(({ value, member }) => [member, value]));
  return members.map((member, index) => {
    const value = firstValues.get(index);
    const isReference =
      member.kind === 'ref' &&
      (writer.target === 'draft-2020-12' || isEverything(annotationsOf(member, writer.target)));
    return value === undefined || isReference ? writer.write(member) : writer.define(member, value);
  });
}

/** The index of the member that lists each value of the tag. */
function listedBy(node: UnionNode): NonNullable<UnionNode['mapping']> {
  const tag = tagOf(node);
  return [...(tag && tag.key === node.tag ? tag.members : [])].flatMap(([value, [member]]) =>
    typeof value === 'string' ? [{ value, member: node.members.indexOf(member as Node) }] : [],
  );
}

/** The `discriminator` of a union, given the schemas of its members, if it needs one. */
export function discriminatorOf(
  node: UnionNode,
  members: readonly Schema[],
  { target }: Writer,
): Schema | undefined {
  if (node.tag === undefined || members.length < 2) return undefined;
  const hasMapping = !!node.mapping?.length;
  // Without a mapping the members say it all, so only OpenAPI's tools want it, and among references.
  const isWanted =
    target === 'openapi-3.0' &&
    members.every((member) => member.$ref) &&
    !node.annotations?.discriminator;
  if (!hasMapping && !isWanted) return undefined;
  const entries = (hasMapping && node.mapping) || listedBy(node);
  const mapping = entries.map(({ value, member }) => [value, members[member]?.$ref] as const);
  return defined({ propertyName: node.tag, mapping: asKeyword(mapping) });
}

/** A schema's bare name, or a pointer to a named schema of the same document. */
const NAMED_HERE = /^(?:#\/(?:components\/schemas|definitions|\$defs)\/)?[^/#]+$/;

/** The names that an import may have given to the target of a mapping: its last part, or that file's stem. */
function namesOf(target: string): string[] {
  const last = target.slice(target.lastIndexOf('/') + 1);
  if (!target.includes('#/')) return [last, last.replace(/\..*/, '')];
  try {
    return [unescapeKey(decodeURIComponent(last))];
  } catch {
    return [unescapeKey(last)];
  }
}

/** The definitions that a node chooses among or combines, without looking inside them. */
function definitionsAt(node: Node): Definition[] {
  const parts = reachable([node], (part) =>
    part.kind === 'ref' ? [] : inPlaceOf(part, ['all', 'some']),
  );
  return [...parts].flatMap((part) => (part.kind === 'ref' ? [part.definition] : []));
}

/**
 * A `discriminator` that a node carries as an annotation, for the document being written. Its mapping
 * points into the document that it came from, so each entry goes to the definition of that name, or
 * is left out. `written` is the discriminator that the node's own schema has, which it takes in.
 */
export function repointed(node: Node, note: Schema, written: unknown, writer: Writer): Schema {
  const near = definitionsAt(node);
  const mapping = Object.entries(isObject(note.mapping) ? note.mapping : {}).flatMap(
    ([value, target]): Mapping => {
      if (typeof target !== 'string') return [];
      const names = namesOf(target);
      const member = near.find(({ name }) => names.includes(name));
      // A schema of another document may only share its name with one of ours.
      const found = member ?? (NAMED_HERE.test(target) ? names[0] : undefined);
      const reference = found === undefined ? undefined : writer.pointerTo(found);
      return reference === undefined ? [] : [[value, reference]];
    },
  );
  const own = isObject(written) && isObject(written.mapping) ? Object.entries(written.mapping) : [];
  return defined({ ...note, mapping: asKeyword([...mapping, ...own]) });
}
