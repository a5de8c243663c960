import { quote } from '../errors/issue.js';
import { memoize } from '../memoize.js';
import type { Field, Node, UnionNode } from '../tree/nodes.js';
import { hasExtras, splitExtras } from '../tree/rules.js';
import { tagOf } from '../tree/tags.js';
import { OBJECT_TYPES, typesOf } from '../tree/value-types.js';
import { allOf } from './combine.js';
import type { Keywords } from './keywords.js';
import type { Reader } from './reader.js';
import { isNamedKind } from './type-names.js';

/** Whether the node names a type of which no value is an object. */
const isNeverObject = (node: Node): boolean =>
  isNamedKind(node.kind) && !(typesOf(node) & OBJECT_TYPES);

/** One case of a tagged union: the node, with the field `key` set to the case's name. */
export function withTag(root: Node, key: string, name: string, reader: Reader): Node {
  const tag: Field = { key, presence: 'required', node: { kind: 'enum', values: [name] } };
  const tagOnly: Node = { kind: 'object', fields: [tag] };
  const entered = new Set<Node>();

  // The tag goes inside the objects themselves, so that strict ones know it and stripping ones keep it.
  const add = memoize((node: Node): Node => {
    switch (node.kind) {
      case 'any':
        return { ...node, ...tagOnly };
      case 'object': {
        const own = node.fields.find((field) => field.key === key);
        if (!own) return { ...node, fields: [tag, ...node.fields] };
        const { node: type, presence } = own;
        if (
          presence === 'required' &&
          type.kind === 'enum' &&
          type.values.length === 1 &&
          type.values[0] === name
        )
          return node;
        return allOf([tagOnly, node]);
      }
      case 'union':
      case 'intersection':
        return { ...node, members: node.members.map(add) };
      case 'unevaluated':
      case 'refine':
      case 'transform':
      case 'pipe':
        return { ...node, inner: add(node.inner) };
      case 'ref': {
        const target = entered.has(node) ? undefined : reader.resolve(node.definition);
        if (!target) return allOf([tagOnly, node]);
        entered.add(node);
        const tagged = add(target);
        entered.delete(node);
        return tagged === target ? node : { ...tagged, ...splitExtras(node)[1] };
      }
      default:
        if (isNeverObject(node))
          reader.fail(`the case ${quote(name)} is no object, so it cannot have a tag`);
        return allOf([tagOnly, node]);
    }
  });

  return add(root);
}

/** The `mapping` of the one union that these keywords describe. */
export function mappingOf(keywords: Keywords, reader: Reader): UnionNode['mapping'] {
  const { tag, mapping, cases, anyOf, oneOf } = keywords;
  if (!mapping?.length) return undefined;
  const members = anyOf ?? oneOf;
  if (tag === undefined || !members || cases || (anyOf && oneOf))
    return reader.fail('a mapping needs a tag, and either anyOf or oneOf');
  return mapping.map(([value, member]) =>
    member < members.length
      ? { value, member }
      : reader.at('mapping', () =>
          reader.at(value, () => reader.fail(`expected a member's index, below ${members.length}`)),
        ),
  );
}

/** What `withTag` would turn into this node, if it is plain to see. */
function withoutTag(node: Node, key: string): Node | undefined {
  if (node.kind === 'union') {
    const members = node.members.map((member) => withoutTag(member, key));
    return members.every((member) => !!member) ? { ...node, members } : undefined;
  }
  if (node.kind !== 'object') return undefined;
  const [first, ...fields] = node.fields;
  const isTag = first?.key === key && first.presence === 'required' && first.node.kind === 'enum';
  return isTag && !hasExtras(first.node) ? { ...node, fields } : undefined;
}

/** A union as the `cases` that it can be written with, if there are such. */
export function casesOf(union: UnionNode): { key: string; node: Node }[] | undefined {
  const tag = tagOf(union);
  if (!tag || tag.key !== union.tag || union.exclusive || tag.members.size !== union.members.length)
    return undefined;
  const cases = [...tag.members].flatMap(([key, [member, other]], index) => {
    const node = member && member === union.members[index] && !other && withoutTag(member, tag.key);
    return node && typeof key === 'string' ? [{ key, node }] : [];
  });
  return cases.length === union.members.length ? cases : undefined;
}
