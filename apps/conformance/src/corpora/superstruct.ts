import { join } from 'node:path';
import { is } from '@plainspec/core';
import { fromJsonSchema } from '@plainspec/json-schema';
import { fromSuperstruct, toSuperstruct } from '@plainspec/superstruct';
import * as s from 'superstruct';
import type { Section } from '../section.js';
import { readJson, testsOf } from './load.js';

interface Entry {
  readonly area: string;
  readonly kind: string;
  readonly schema?: unknown;
  readonly valid?: unknown[];
  readonly invalid?: unknown[];
}

function savedStructFault(): string | undefined {
  const struct = s.object({
    id: s.min(s.integer(), 1),
    name: s.optional(s.size(s.pattern(s.string(), /^[a-z]+$/i), 1, 5)),
    role: s.defaulted(s.enums(['member', 'admin']), 'member'),
  });
  const loaded = toSuperstruct(JSON.parse(JSON.stringify(fromSuperstruct(struct))));
  const values = [
    { id: 1 },
    { id: 0 },
    { id: 1, name: 'Ada' },
    { id: 1, name: 'A1' },
    { id: 1, x: 1 },
  ];
  const outputOf = (judge: Pick<s.Struct, 'validate'>, value: unknown): string | undefined =>
    JSON.stringify(judge.validate(value, { coerce: true })[1]);
  const wrong = values.find((value) => outputOf(loaded, value) !== outputOf(struct, value));
  return wrong && `the loaded struct differs on ${JSON.stringify(wrong)}`;
}

function schemaFault(entry: Entry): string | undefined {
  const spec = fromJsonSchema(entry.schema);
  const struct = toSuperstruct(spec);
  for (const { description, data, valid } of testsOf(entry)) {
    const [error] = s.validate(data, struct, { coerce: true });
    if (!error !== valid || is(data, spec) !== valid) return `the wrong verdict on ${description}`;
    if (entry.kind !== 'union-error-unhelpful' || !error) continue;
    // The closest member is the one that knows one of the value's keys.
    if (!Object.hasOwn(Object(data), error.key)) return `no offending key in "${error.message}"`;
  }
  return undefined;
}

function faultOf(entry: Entry): string | undefined {
  if (entry.schema !== undefined) return schemaFault(entry);
  return entry.kind === 'serialization' ? savedStructFault() : 'no test for this kind of entry';
}

export const run: Section = (folder) => {
  const entries = readJson<Entry[]>(join(folder, 'known-faults.json')).filter(
    ({ area }) => area === 'superstruct',
  );
  const failures = entries.flatMap((entry) => {
    const fault = faultOf(entry);
    return fault ? [`${entry.kind}: ${fault}`] : [];
  });
  const total = entries.length;
  return [{ name: 'known faults: Superstruct', passed: total - failures.length, total, failures }];
};
