import { changesValue, defaultOf, type Field, type Node, type ObjectNode } from '@plainspec/core';
import { ANY } from '@plainspec/core/internal';
import { type Expression, method, value } from '@plainspec/emit';
import { mayAccept } from '@plainspec/logic';
import { fieldSchema } from '../fields.js';
import { narrow } from '../narrow.js';
import { keyRules, takesAll, withRequiredAsFields } from '../objects.js';
import { isTextEnum } from '../scalars.js';
import { classOf, entries, type Mapper, member, paramsOf, targetOf } from '../syntax.js';
import { HELPERS } from './helpers.js';
import { resolved } from './members.js';

/** The schemas that are a `ZodObject` with no refinement, each with the node that it states. */
const bareObjects = new WeakMap<Expression, ObjectNode>();

/** The object that a node's schema is, if that can be extended and can be told by a tag. */
export function bareObjectOf(start: Node, mapper: Mapper): ObjectNode | undefined {
  let node = start;
  while (node.kind === 'ref' && mapper.isDefined(node)) node = node.definition.node;
  return bareObjects.get(mapper.unannotated(node));
}

/** A definition's object that another builds on. */
interface Base {
  readonly schema: Expression;
  readonly node: ObjectNode;
}

function baseOf(ref: Node, mapper: Mapper): Base[] {
  if (ref.kind !== 'ref') return [];
  const node = bareObjectOf(ref, mapper);
  if (node) return [{ schema: classOf(ref), node }];
  const nonNull = targetOf(mapper.unannotated(ref.definition.node), 'nullable');
  const inner = nonNull && bareObjects.get(nonNull);
  return inner ? [{ schema: method(classOf(ref), 'unwrap'), node: inner }] : [];
}

/** The schema of the keys that are no fields, where Zod's object can take it. */
function restOf({ additionalProperties: rest, patternProperties, strip }: ObjectNode) {
  const needsRule = patternProperties?.length || (strip && rest?.kind !== 'never');
  return takesAll(rest) || needsRule ? undefined : rest;
}

function objectOfShape(shape: Expression, node: ObjectNode, mapper: Mapper): Expression {
  const make = (name: string) => mapper.zod(name, shape, ...paramsOf(node, mapper));
  const rest = restOf(node);
  if (!rest) return make(node.strip ? 'object' : 'looseObject');
  if (rest.kind === 'never') return make('strictObject');
  return method(make('object'), 'catchall', mapper.schema(rest));
}

const shapeOf = (fields: readonly Field[], mapper: Mapper): Expression =>
  entries(fields.map((field) => [field.key, fieldSchema(field, mapper)]));

/** Whether `.required` makes the one field of the other. It would keep a default. */
const onlyRequires = (field: Field, inherited: Field | undefined): boolean =>
  field.node === inherited?.node &&
  field.presence === 'required' &&
  inherited.presence === 'optional' &&
  !defaultOf(field.node) &&
  !mayAccept(field.node, 'undefined');

function extended(node: ObjectNode, first: Base, more: Base[], mapper: Mapper): Expression {
  const [rest, restOfBase] = [restOf(node), restOf(first.node)];
  const treatsOthersAlike =
    !node.strip === !first.node.strip &&
    (rest === restOfBase || (rest?.kind === 'never' && restOfBase?.kind === 'never'));
  let schema = treatsOthersAlike
    ? first.schema
    : objectOfShape(member(first.schema, 'shape'), node, mapper);
  for (const base of more) schema = method(schema, 'extend', member(base.schema, 'shape'));

  const inherited = new Map(
    [first, ...more].flatMap((base) => base.node.fields.map((field) => [field.key, field])),
  );
  const changed = node.fields.filter(({ key, node, presence }) => {
    const known = inherited.get(key);
    return known?.node !== node || known.presence !== presence;
  });
  const required = changed.filter((field) => onlyRequires(field, inherited.get(field.key)));
  const own = changed.filter((field) => !required.includes(field));
  if (own.length > 0) schema = method(schema, 'extend', shapeOf(own, mapper));
  if (required.length === 0) return schema;
  return method(schema, 'required', entries(required.map(({ key }) => [key, value(true)])));
}

/** An object without fields as a `z.record`, and the rules that are then left. */
function asRecord(node: ObjectNode, mapper: Mapper): [Expression, ObjectNode] | undefined {
  const { fields, patternProperties = [], additionalProperties: rest = ANY, ...others } = node;
  const [byPattern, second] = patternProperties;
  if (fields.length > 0 || node.strip || second) return undefined;
  if ((rest.kind === 'never') !== !!byPattern) return undefined;
  const left: ObjectNode = { ...others, fields };
  const record = (name: string, keys: Node) => {
    const parts = [keys, byPattern?.node ?? rest].map((one) => mapper.schema(one));
    return mapper.zod(name, ...parts, ...paramsOf(node, mapper));
  };
  mapper.plain?.warn('record');
  const { hasZod4, recordsTakeConstructor } = mapper.behaviour;
  if (hasZod4 && !recordsTakeConstructor) mapper.plain?.warn('record-constructor');
  const values = { additionalProperties: byPattern?.node ?? rest };
  if (byPattern) {
    const keys: Node = { kind: 'string', patterns: [byPattern.pattern] };
    return [record('record', keys), { ...left, ...values }];
  }
  const names = node.propertyNames && narrow(node.propertyNames, 'string');
  const keys = names && resolved(names, mapper);
  const unnamed = { ...left, ...values, propertyNames: undefined };
  if (keys?.kind === 'string' && !keys.format) return [record('record', keys), unnamed];
  if (keys?.kind === 'enum' && keys.values.length > 1 && isTextEnum(keys)) {
    return [record('partialRecord', keys), unnamed];
  }
  return [record('record', { kind: 'string' }), { ...left, ...values }];
}

function warnOfEdges(node: ObjectNode, isRefined: boolean, { plain, behaviour }: Mapper): void {
  const rest = restOf(node);
  const judgesProto = rest && (rest.kind !== 'never' || !behaviour.rejectsUnknownProto);
  const readsOtherwise = node.only || node.inherited || node.ignoreProto || node.dropProto;
  const isOlder = !behaviour.skipsUnknownProto && !node.strip;
  if (isRefined || judgesProto || readsOtherwise || isOlder || !behaviour.hasZod4) {
    plain?.warn('object');
  }
  if (node.fields.some(({ key }) => key === '__proto__')) plain?.warn('proto-field');
  const onlyJudges = node.patternProperties?.map((one) => one.node) ?? [];
  if (!rest && node.additionalProperties) onlyJudges.push(node.additionalProperties);
  if (onlyJudges.some(changesValue)) plain?.warn('output');
}

/** An object in Zod's own constructs. `refs` are the definitions that it was merged from. */
export function plainObject(
  original: ObjectNode,
  mapper: Mapper,
  refs: readonly Node[] = [],
): Expression {
  const node = withRequiredAsFields(original);
  const [record, left] = asRecord(node, mapper) ?? [];
  if (record && left) return mapper.withRules(record, keyRules(left, mapper), left);

  const [first, ...more] = refs.flatMap((ref) => baseOf(ref, mapper));
  const object = first
    ? extended(node, first, more, mapper)
    : objectOfShape(shapeOf(node.fields, mapper), node, mapper);
  const rules = keyRules(node, mapper);
  const { additionalProperties: rest } = node;
  if (rest && !takesAll(rest) && !restOf(node)) rules.additionalProperties = mapper.schema(rest);
  const judgesMissing = node.fields.some(
    (field) => field.presence === 'checked' && mayAccept(field.node, 'undefined'),
  );
  if (rules.presence || judgesMissing) mapper.plain?.warn('undefined');

  // Zod would find `constructor` and its like on every object.
  const inherits = !node.inherited && node.fields.some(({ key }) => key in Object.prototype);
  const refined = mapper.withRules(object, rules, node);
  const schema = inherits ? mapper.zod('preprocess', HELPERS.ownKeys, refined) : refined;
  warnOfEdges(node, schema !== object, mapper);
  if (schema === object) bareObjects.set(object, node);
  return schema;
}
