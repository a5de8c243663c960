import { type Node, type ObjectNode, tagOf, type UnionNode } from '@plainspec/core';
import { type Handled, isPrimitive, memoize } from '@plainspec/core/internal';
import { call, type Expression, method, value } from '@plainspec/emit';
import { areDisjoint, mayAccept } from '@plainspec/logic';
import { inOrder } from '../runtime/in-order.js';
import { annotate } from './annotations.js';
import { mayReplace } from './outputs.js';
import { isTextEnum } from './scalars.js';
import { classOf, forAsyncSteps, list, type Mapper, paramsOf } from './syntax.js';
import { decidesByCode } from './unevaluated.js';

function tagsOfObject(
  { fields }: ObjectNode,
  key: string,
  mapper: Mapper,
): readonly unknown[] | undefined {
  const inherits = fields.some((one) => one.key in Object.prototype);
  if (inherits && !mapper.behaviour.allowsAnyLiteralField) return undefined;
  const field = fields.find((one) => one.key === key);
  if (field?.presence !== 'required') return undefined;
  const tag = mapper.plain?.resolved(field.node, mapper) ?? field.node;
  if (tag.kind !== 'enum') return undefined;
  const usable = tag.values.every((one) => isPrimitive(one) && one !== undefined);
  // Zod 3 has only a union for several values that are not all text, and finds no tags in that.
  const isListed = mapper.behaviour.hasZod4 || tag.values.length === 1 || isTextEnum(tag);
  return usable && isListed && tag.values.length > 0 ? tag.values : undefined;
}

/** A member of a discriminated union, whose type must show that it has tags. */
const optionSchema = (node: Node, mapper: Mapper): Expression =>
  node.kind === 'ref' && !mapper.live ? annotate(classOf(node), node, mapper) : mapper.schema(node);

/** The tags that Zod will find on a member's schema, if it finds any. */
function tagsOf(node: Node, key: string, mapper: Mapper): readonly unknown[] | undefined {
  if (mapper.plain) {
    const object = mapper.plain.bareObjectOf(node, mapper);
    return object && tagsOfObject(object, key, mapper);
  }
  switch (node.kind) {
    case 'object':
      return tagsOfObject(node, key, mapper);
    case 'transform':
      return mapper.behaviour.findsTagsInPipes ? tagsOf(node.inner, key, mapper) : undefined;
    case 'refine':
      return tagsOf(node.inner, key, mapper);
    case 'unevaluated':
      return decidesByCode(node.inner) ? undefined : tagsOf(node.inner, key, mapper);
    case 'ref':
      // One step only: a chain of references can be thousands long.
      return mapper.isDefined(node) && node.definition.node.kind !== 'ref'
        ? tagsOf(node.definition.node, key, mapper)
        : undefined;
    case 'union': {
      if (discriminatorOf(node, mapper) === undefined) return undefined;
      const all = node.members.map((member) => tagsOf(member, key, mapper));
      return all.includes(undefined) ? undefined : [...new Set(all.flat())];
    }
    default:
      return undefined;
  }
}

const discriminators = memoize((_: Mapper) => new Map<Node, string | undefined>());

function discriminatorOf(node: UnionNode, mapper: Mapper): string | undefined {
  const known = discriminators(mapper);
  if (known.has(node)) return known.get(node);
  const key = [node.tag, tagOf(node)?.key].find((candidate) => {
    if (candidate === undefined || candidate in Object.prototype) return false;
    const all = node.members.map((member) => tagsOf(member, candidate, mapper));
    const tags = all.flat();
    return all.length > 0 && !all.includes(undefined) && new Set(tags).size === tags.length;
  });
  known.set(node, key);
  return key;
}

export function unionSchema(node: UnionNode, mapper: Mapper): Expression {
  const { zod } = mapper;
  node satisfies Handled<'members' | 'exclusive' | 'tag' | 'mapping'>;
  const { members } = node;
  const params = paramsOf(node, mapper);
  const schemasOf = (nodes: readonly Node[]) => list(nodes.map((one) => mapper.schema(one)));
  const key = discriminatorOf(node, mapper);
  if (key !== undefined) {
    const options = members.map((one) => optionSchema(one, mapper));
    return zod('discriminatedUnion', value(key), list(options), ...params);
  }
  if (node.exclusive && !areDisjoint(members)) {
    if (mapper.behaviour.hasXor) return zod('xor', schemasOf(members), ...params);
    if (mapper.plain) return call(mapper.plain.helpers.xor, schemasOf(members));
    return mapper.withRules(zod('union', schemasOf(members), ...params), {
      exclusive: value(true),
    });
  }

  const at = members.findIndex((one) => one.kind === 'null' && !one.annotations);
  const replacesNull = members
    .slice(0, at)
    .some((one) => mayAccept(one, 'null') && mayReplace(one));
  const others = at < 0 || replacesNull ? members : members.filter((_, index) => index !== at);
  const [first, second] = others;
  if (!first) return zod(at < 0 ? 'never' : 'null', ...params);
  const schema = second
    ? forAsyncSteps(zod('union', schemasOf(others), ...params), node, inOrder, mapper)
    : mapper.schema(node.message ? { message: node.message, ...first } : first);
  return others === members ? schema : method(schema, 'nullable');
}
