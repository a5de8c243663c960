import type { Field, Node, UnionNode } from '../tree/nodes.js';
import { narrowed, type Tag } from '../tree/tags.js';
import { OBJECT_TYPES, Type, typesOf } from '../tree/value-types.js';
import { isArrayCondition } from './arrays.js';
import { isObjectCondition, judgedField } from './objects.js';
import { switchOn } from './switch.js';
import { type Cursor, literal } from './unit.js';

// How generated code finds a union's member: by its tag or by the value's type, as the interpreter does.

export const tagCode = ({ key }: Tag, { name }: Cursor): string => `${name}[${literal(key)}]`;

/** The `switch` has judged the tag already, and reading it from many shapes again is slow. */
function pastTag(node: Node, key: string): Node {
  if (node.kind !== 'object') return node;
  // Only an enum is sure to take all the values that it lists: a `oneOf` may list one twice.
  const isTag = (field: Field): boolean => field.key === key && field.node.kind === 'enum';
  return {
    ...node,
    fields: node.fields.map((field) => (isTag(field) ? judgedField(field) : field)),
  };
}

/** Runs the code for the members that an object's tag names, or else `otherwise`. */
export function byTag(
  node: UnionNode,
  tag: Tag,
  cursor: Cursor,
  write: (named: Node) => string,
  otherwise?: string,
): string {
  const cases = [...tag.members].map(
    ([value, named]) => [value, `{${write(pastTag(narrowed(named, node), tag.key))}}`] as const,
  );
  return switchOn(cursor, tagCode(tag, cursor), cases, otherwise);
}

const TYPEOF_NAMES = [
  'string',
  'number',
  'boolean',
  'bigint',
  'function',
  'symbol',
  'undefined',
] as const;

/** Runs the code for the members that take the value's type, or `otherwise` if there are none. */
export function byType(
  { members }: UnionNode,
  cursor: Cursor,
  write: (candidates: readonly Node[], type: number) => string,
  otherwise = '',
): string {
  const branch = (type: number, condition: string): string => {
    const candidates = members.filter((member) => typesOf(member) & type);
    return candidates.length > 0 ? `if(${condition}){${write(candidates, type)}}else ` : '';
  };
  return [
    branch(Type.null, `${cursor.name}===null`),
    ...TYPEOF_NAMES.map((name) => branch(Type[name], `typeof ${cursor.name}==="${name}"`)),
    branch(Type.array, isArrayCondition(cursor)),
    branch(OBJECT_TYPES, isObjectCondition(cursor)),
    `{${otherwise}}`,
  ].join('');
}
