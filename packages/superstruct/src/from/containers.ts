import type { Field, Node, ObjectNode } from '@plainspec/core';
import { unknown } from 'superstruct';
import type { AnyStruct } from '../runtime/outcome.js';
import { asNamedField, asValue, type Reading, readAbsence, trial } from './absence.js';
import type { Code } from './code.js';
import { isExactOptional, surroundings } from './probe.js';
import type { FieldShape, ObjectShape } from './shape.js';

/** What coercion can do to a value: nothing, fill what is missing, or enough to change a verdict. */
export const Effect = { none: 0, fills: 1, reshapes: 2 } as const;

export interface Reader {
  readonly code: Code;
  read(struct: AnyStruct, coerce: boolean): Reading & { readonly effect: number };
}

const ANY: Node = { kind: 'any' };
const NEVER: Node = { kind: 'never' };

const all = (members: readonly Node[]): Node =>
  members.length > 1 ? { kind: 'intersection', members } : (members[0] ?? ANY);

export function either(nodes: readonly Node[]): Node {
  const isPlain = (node: Node): boolean =>
    node.kind === 'union' && Object.keys(node).every((key) => ['kind', 'members'].includes(key));
  const members = nodes.flatMap((node) =>
    node.kind === 'union' && isPlain(node) ? node.members : [node],
  );
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? NEVER);
}

export function arrayNode(
  parts: readonly AnyStruct[],
  coerce: boolean,
  reader: Reader,
): Node | undefined {
  const items = parts.map((part) => reader.read(part, coerce));
  // In an intersection, each member gets the items as the one before left them.
  if (items.length > 1 && items.some(({ effect }) => effect)) return undefined;
  return { kind: 'array', ...(items.length > 0 && { items: all(items.map(asValue)) }) };
}

export function tupleNode(parts: readonly AnyStruct[], coerce: boolean, reader: Reader): Node {
  const items = parts.map((part) => reader.read(part, coerce));
  const minItems = items.findLastIndex(({ absence }) => absence.kind === 'fails') + 1;
  const node: Node = { kind: 'array', prefixItems: items.map(asValue), items: NEVER, minItems };
  const filled =
    parts.findLastIndex((part) => trial(part, undefined, coerce).output !== undefined) + 1;
  if (filled <= minItems) return node;
  const step = { transform: 'pad', args: [filled] } as const;
  return { kind: 'pipe', inner: { kind: 'transform', inner: { kind: 'array' }, step }, next: node };
}

/** Superstruct keeps a Map's key and a Set's item beside the coerced one, which no node does. */
export function keyedNode(
  kind: 'map' | 'set',
  parts: readonly AnyStruct[],
  coerce: boolean,
  reader: Reader,
): Node | undefined {
  const readings = parts.map((part) => reader.read(part, coerce));
  if (readings[0]?.effect) return undefined;
  const [first = ANY, second = ANY] = readings.map(asValue);
  return kind === 'set' ? { kind, values: first } : { kind, keys: first, values: second };
}

export function unionNode(parts: readonly AnyStruct[], coerce: boolean, reader: Reader): Node {
  const members = parts.map((part) => reader.read(part, coerce));
  // When no member passes with coercion, Superstruct tries them all again without.
  const retried = parts.filter((_, at) => members[at]?.effect === Effect.reshapes);
  return either([...members, ...retried.map((part) => reader.read(part, false))].map(asValue));
}

/** Can the key be left out, although its struct rejects `undefined`? */
function mayBeOmitted({ key, struct, isSkipped }: FieldShape): boolean {
  if (isSkipped || !isExactOptional(struct)) return isSkipped;
  return trial(struct, undefined, false, surroundings([key], [{}, undefined])).passed;
}

/** MetaMask's fork and Superstruct 1 take an array for an object with the keys `0`, `1` and so on. */
function arraysFor(shape: ObjectShape, fields: readonly Field[], values: readonly Node[]): Node[] {
  const needsName = fields.some(
    ({ key, presence }) => presence === 'required' && !/^\d+$/.test(key),
  );
  if (!shape.takesArrays || needsName) return [];
  const isEmpty = shape.closed.some((keys) => !keys.includes('0'));
  if (isEmpty) return [{ kind: 'array', maxItems: 0 }];
  return [{ kind: 'array', ...(values.length > 0 && { items: all(values) }) }];
}

export function objectNode(
  source: AnyStruct,
  shape: ObjectShape,
  merged: Readonly<Record<string, unknown>>,
  coerce: boolean,
  reader: Reader,
): Node | undefined {
  const added = Object.keys(merged).filter(
    (key) => !shape.fields.some((field) => field.key === key),
  );
  const [record, ...moreRecords] = shape.records;
  const shapes = [
    ...shape.fields,
    ...added.map((key) => ({ key, struct: record?.[1] ?? unknown(), isSkipped: false })),
  ];
  const layers: Map<string, Field>[] = [new Map()];
  const exactKeys: string[] = [];
  const effects = new Map<string, number>();
  for (const field of shapes) {
    const { key, struct } = field;
    const reading = reader.read(struct, coerce);
    let { absence } = reading;
    if (Object.hasOwn(merged, key)) absence = readAbsence(struct, true, merged[key]);
    else if (absence.kind === 'fails' && mayBeOmitted(field)) {
      absence = { kind: 'passes' };
      exactKeys.push(key);
    } else if (field.isSkipped && absence.kind !== 'passes') return undefined;
    // In an intersection, each member gets a shared key as the one before left it.
    if (effects.has(key) && (effects.get(key) || reading.effect)) return undefined;
    effects.set(key, reading.effect);
    const layer = layers.find((candidate) => !candidate.has(key)) ?? new Map();
    if (!layers.includes(layer)) layers.push(layer);
    layer.set(key, asNamedField(key, { absence, node: reading.node }));
  }

  const members = layers.map((layer): ObjectNode => {
    const inherited = [...layer.keys()].some((key) => key in Object.prototype);
    return { kind: 'object', fields: [...layer.values()], ...(inherited && { inherited }) };
  });
  const [first] = members as [ObjectNode];
  const fills = [...effects.values()].some(Boolean) || added.length > 0;
  for (const keys of shape.closed) {
    if (keys.length === first.fields.length) members[0] = { ...first, additionalProperties: NEVER };
    else if (fills) return undefined;
    else {
      const fields = keys.map((key): Field => ({ key, presence: 'optional', node: ANY }));
      members.push({ kind: 'object', fields, additionalProperties: NEVER });
    }
  }

  const isLoneRecord = shape.fields.length === 0 && shape.closed.length + moreRecords.length === 0;
  const values: Node[] = [];
  for (const [keyStruct, valueStruct] of shape.records) {
    const keys = asValue(reader.read(keyStruct, coerce));
    const reading = reader.read(valueStruct, coerce);
    if (!isLoneRecord && (fills || reading.effect)) return undefined;
    const takesEveryKey =
      keys.kind === 'any' || (keys.kind === 'string' && Object.keys(keys).length === 1);
    const additionalProperties = asValue(reading);
    const rules = { additionalProperties, ...(!takesEveryKey && { propertyNames: keys }) };
    values.push(additionalProperties);
    if (isLoneRecord) members[0] = { ...first, ...rules };
    else members.push({ kind: 'object', fields: [], ...rules });
  }

  let node = all(members);
  // One member may spread an instance under a shared key into a plain object, which the next rejects.
  if (layers.length > 1 && !fills)
    node = { kind: 'refine', inner: node, step: reader.code.accepts(source) };
  if (exactKeys.length > 0)
    node = { kind: 'refine', inner: node, step: reader.code.exactKeys(exactKeys) };
  const arrays = arraysFor(
    shape,
    members.flatMap(({ fields }) => fields),
    values,
  );
  return either([
    node,
    ...arrays.map((inner): Node => ({ kind: 'refine', inner, step: reader.code.accepts(source) })),
  ]);
}
