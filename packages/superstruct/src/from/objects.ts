import type { Field, Node, ObjectNode } from '@plainspec/core';
import { ANY, type Bag, isBare, NEVER } from '@plainspec/core/internal';
import { unknown } from 'superstruct';
import { type AnyStruct, COERCING, type Mode } from '../runtime/outcome.js';
import { type Absence, readAbsence } from './absence.js';
import { all, either } from './joins.js';
import { asNamedField, asValue, Effect, type Reader } from './reading.js';
import type { ObjectShape } from './shape.js';

/** The absence of a field whose struct the object does not run when the key is missing. */
function whenSkipped({ kind }: Absence): Absence | undefined {
  if (kind === 'fails' || kind === 'only missing passes') return { kind: 'only missing passes' };
  return kind === 'passes' || kind === 'only undefined passes' ? { kind: 'passes' } : undefined;
}

const ARRAY_INDEX = /^\d+$/;

/** MetaMask's fork and Superstruct 1 take an array for an object with the keys `0`, `1` and so on. */
function arraysFor(shape: ObjectShape, fields: readonly Field[], values: readonly Node[]): Node[] {
  const needsName = fields.some(
    ({ key, presence }) => presence === 'required' && !ARRAY_INDEX.test(key),
  );
  if (!shape.takesArrays || needsName) return [];
  const isEmpty = shape.closed.some((keys) => !keys.includes('0'));
  if (isEmpty) return [{ kind: 'array', maxItems: 0 }];
  return [{ kind: 'array', ...(values.length > 0 && { items: all(values) }) }];
}

export interface ObjectFindings {
  readonly struct: AnyStruct;
  readonly shape: ObjectShape;
  /** What `defaulted` adds to an object that lacks these keys. */
  readonly merged: Readonly<Bag>;
  readonly mode: Mode;
}

interface Fields {
  /** One node for each time that the members of an intersection name the same key. */
  readonly layers: [ObjectNode, ...ObjectNode[]];
  /** The keys that may be missing, but not `undefined`. */
  readonly exactKeys: readonly string[];
  /** Can coercion change any of them? */
  readonly areChanged: boolean;
}

function layerOf(fields: readonly Field[]): ObjectNode {
  const inherited = fields.some(({ key }) => key in Object.prototype);
  return { kind: 'object', fields, ...(inherited && { inherited }) };
}

function readFields({ shape, merged, mode }: ObjectFindings, reader: Reader): Fields | undefined {
  const otherValues = shape.records[0]?.[1];
  const added = Object.keys(merged)
    .filter((key) => !shape.fields.some((field) => field.key === key))
    .map((key) => ({ key, struct: otherValues ?? unknown(), isSkipped: false }));
  const layers: Map<string, Field>[] = [];
  const exactKeys: string[] = [];
  const changedKeys = new Set<string>();
  for (const field of [...shape.fields, ...added]) {
    const { key, struct } = field;
    const reading = reader.read(struct, mode);
    const isMerged = Object.hasOwn(merged, key);
    // Such a key has a value even when the parent lacks it, which no node can tell.
    if ((isMerged || key in Object.prototype) && reader.readsParent(struct)) return undefined;
    let absence: Absence | undefined = reading.absence;
    if (isMerged) absence = readAbsence(struct, COERCING, merged[key]);
    else if (field.isSkipped) absence = whenSkipped(absence);
    if (!absence) return undefined;
    if (absence.kind === 'only missing passes') exactKeys.push(key);
    if (reading.effect !== Effect.none) changedKeys.add(key);
    const repeats = layers.filter((layer) => layer.has(key)).length;
    // In an intersection, each member gets a shared key as the one before left it.
    if (repeats > 0 && changedKeys.has(key)) return undefined;
    const layer = layers[repeats] ?? new Map<string, Field>();
    layers[repeats] = layer.set(key, asNamedField(key, { ...reading, absence }));
  }
  const [first = layerOf([]), ...others] = layers.map((layer) => layerOf([...layer.values()]));
  const areChanged = changedKeys.size > 0 || added.length > 0;
  return { layers: [first, ...others], exactKeys, areChanged };
}

/** Gives `undefined` for an object that has to stay code. */
export function objectNode(findings: ObjectFindings, reader: Reader): Node | undefined {
  const { struct, shape, mode } = findings;
  const read = readFields(findings, reader);
  if (!read) return undefined;
  const { layers, exactKeys, areChanged } = read;
  const [first] = layers;
  const members = [...layers];
  for (const keys of shape.closed) {
    if (keys.length === first.fields.length) members[0] = { ...first, additionalProperties: NEVER };
    else if (areChanged) return undefined;
    else {
      const fields = keys.map((key): Field => ({ key, presence: 'optional', node: ANY }));
      members.push({ kind: 'object', fields, additionalProperties: NEVER });
    }
  }

  const isLoneRecord =
    shape.records.length === 1 && shape.fields.length === 0 && shape.closed.length === 0;
  const values: Node[] = [];
  for (const [keyStruct, valueStruct] of shape.records) {
    const keys = asValue(reader.read(keyStruct, mode));
    const reading = reader.read(valueStruct, mode);
    if (!isLoneRecord && (areChanged || reading.effect !== Effect.none)) return undefined;
    const takesEveryKey = keys.kind === 'any' || isBare(keys, 'string');
    const additionalProperties = asValue(reading);
    const rules = { additionalProperties, ...(!takesEveryKey && { propertyNames: keys }) };
    values.push(additionalProperties);
    if (isLoneRecord) members[0] = { ...first, ...rules };
    else members.push({ kind: 'object', fields: [], ...rules });
  }

  const confirmedBySource = (inner: Node): Node => ({
    kind: 'refine',
    inner,
    step: reader.code.accepts(struct),
  });
  let node = all(members);
  // One member may spread an instance under a shared key into a plain object, which the next rejects.
  if (layers.length > 1 && !areChanged) node = confirmedBySource(node);
  if (exactKeys.length > 0) {
    node = { kind: 'refine', inner: node, step: reader.code.exactKeys(exactKeys) };
  }
  const fields = members.flatMap((member) => member.fields);
  return either([node, ...arraysFor(shape, fields, values).map(confirmedBySource)]);
}
