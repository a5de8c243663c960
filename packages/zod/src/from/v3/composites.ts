import type { Field, Node, ObjectNode, StepContext } from '@plainspec/core';
import { ANY, defined, hiding, NEVER, reachable, successorsOf } from '@plainspec/core/internal';
import { intersection, taggedMember } from '../build.js';
import { joinedObject, merged } from '../intersections.js';
import { mayRunCode, opaque } from '../outlines.js';
import { withoutProtoField } from '../proto.js';
import { finished, type Reader } from '../reader.js';
import type { Def, Schema } from './internals.js';
import { sourceRunner } from './source.js';

export const ORDINARY: ObjectNode = { kind: 'object', fields: [], only: 'ordinary' };

function unknownKeysOf({ catchall, unknownKeys }: Def, reader: Reader): Partial<ObjectNode> {
  if (catchall._def.typeName !== 'ZodNever') {
    const rest = reader.part('*', catchall);
    return rest === ANY
      ? { ignoreProto: true }
      : { additionalProperties: rest, inherited: true, dropProto: true };
  }
  if (unknownKeys === 'strict') return { additionalProperties: NEVER, inherited: true };
  return unknownKeys === 'strip' ? { strip: true } : { ignoreProto: true };
}

export function objectNode(def: Def, reader: Reader): Node {
  const fields = Object.entries(reader.resolve(def.shape)).map(
    ([key, field]): Field => ({ key, presence: 'checked', node: reader.part(key, field) }),
  );
  const inherits = fields.some(({ key }) => key in Object.prototype) && { inherited: true };
  return withoutProtoField({ ...ORDINARY, fields, ...unknownKeysOf(def, reader), ...inherits });
}

export function tupleNode({ items, rest }: Def, reader: Reader): Node {
  return defined({
    kind: 'array',
    prefixItems: items.map((item, index) => reader.part(index, item)),
    items: rest ? reader.part('*', rest) : NEVER,
    minItems: items.length || undefined,
  });
}

export function taggedNode({ discriminator: tag, options, optionsMap }: Def, reader: Reader): Node {
  const members = options.map((option) => {
    const member = reader.read(option);
    const type = reader.resolve(option._def.shape)[tag]?._def.typeName;
    if (type === 'ZodLiteral' || type === 'ZodEnum') return member;
    const tags = [...optionsMap].flatMap(([value, owner]) => (owner === option ? [value] : []));
    return taggedMember(member, tag, tags);
  });
  return members.length > 0 ? { kind: 'union', members, tag } : NEVER;
}

/** Whether the node may give a value that Zod 3 finds different from the input, keys aside. */
function mayDiffer(root: Node): boolean {
  return [...reachable([root], (node) => finished(successorsOf(node)))].some((node) =>
    node.kind === 'transform'
      ? node.step.transform !== 'freeze'
      : node.kind === 'fallback' || node.kind === 'map' || node.kind === 'set',
  );
}

/** The parts of the two sides that see the same values. */
function overlapOf(left: Node, right: Node): Node[] {
  if (left.kind !== 'object' || right.kind !== 'object' || !left.strip || !right.strip) {
    return [left, right];
  }
  const rightKeys = new Set(right.fields.map(({ key }) => key));
  const keys = new Set(left.fields.map(({ key }) => key).filter((key) => rightKeys.has(key)));
  return [...left.fields, ...right.fields].flatMap(({ key, node }) =>
    keys.has(key) ? [node] : [],
  );
}

export function intersectionNode(schema: Schema, reader: Reader): Node {
  const left = reader.read(schema._def.left);
  const right = reader.read(schema._def.right);
  const node = joinedObject(left, right) ?? merged([left, right]);
  if (!overlapOf(left, right).some(mayDiffer)) return node;
  // Zod 3 fails a value for which the two outputs conflict, and only it can tell.
  const run = sourceRunner(schema);
  if (mayRunCode(node)) return opaque(run, node);
  const check = (value: unknown, context: StepContext) => [run(value, context)];
  const step = { name: 'mergeable', check: hiding(check, 'mergeable', schema) };
  const agrees: Node = { kind: 'refine', inner: ANY, step };
  return intersection([node, { kind: 'conditional', if: node, then: agrees }]);
}
