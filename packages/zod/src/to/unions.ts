import { type Node, tagOf, type UnionNode } from '@plainspec/core';
import { type Handled, isPrimitive, memoize } from '@plainspec/core/internal';
import { type Expression, method, value } from '@plainspec/emit';
import { areDisjoint, mayAccept } from '@plainspec/logic';
import { inOrder } from '../runtime/in-order.js';
import { mayReplace } from './outputs.js';
import { forAsyncSteps, list, type Mapper, paramsOf, withRules } from './syntax.js';
import { decidesByCode } from './unevaluated.js';

/** The tags that Zod will find on a member's schema, if it finds any. */
function tagsOf(node: Node, key: string, mapper: Mapper): readonly unknown[] | undefined {
  switch (node.kind) {
    case 'object': {
      const inherits = node.fields.some((one) => one.key in Object.prototype);
      if (inherits && !mapper.behaviour.allowsAnyLiteralField) return undefined;
      const field = node.fields.find((one) => one.key === key);
      if (field?.presence !== 'required' || field.node.kind !== 'enum') return undefined;
      const { values } = field.node;
      const usable = values.every((one) => isPrimitive(one) && one !== undefined);
      return usable && values.length > 0 ? values : undefined;
    }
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
  const params = paramsOf(node);
  const schemasOf = (nodes: readonly Node[]) => list(nodes.map((one) => mapper.schema(one)));
  const key = discriminatorOf(node, mapper);
  if (key !== undefined) {
    return zod('discriminatedUnion', value(key), schemasOf(members), ...params);
  }
  if (node.exclusive && !areDisjoint(members)) {
    if (mapper.behaviour.hasXor) return zod('xor', schemasOf(members), ...params);
    return withRules(zod('union', schemasOf(members), ...params), { exclusive: value(true) });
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
