import { isDeepStrictEqual } from 'node:util';
import { childrenOf, compile, parseSpec } from '@plainspec/core';
import { toJsonSchema } from '@plainspec/json-schema';
import { toSuperstruct } from '@plainspec/superstruct';
import { toZod } from '@plainspec/zod';
import fc from 'fast-check';
import * as superstruct from 'superstruct';
import { differenceOf, writtenValidator } from '../../src/written-validator.js';
import { type AjvFault, ajvFaultBehind, answerOf, strictAjv } from './ajv-faults.js';
import { isJson } from './values.js';

export function nodesOf(spec) {
  const nodes = new Set([parseSpec(spec)]);
  for (const node of nodes) {
    for (const next of node.kind === 'ref' ? [node.definition.node] : childrenOf(node))
      nodes.add(next);
  }
  return [...nodes];
}

const isPlain = (value) => Object.getPrototypeOf(value) === Object.prototype;

/** Equal, but for what docs/exactness.md says that a target's copy may lose: a class, and a key `__proto__`. */
function sameOutput(actual, expected) {
  if (actual === expected || isDeepStrictEqual(actual, expected)) return true;
  if (![actual, expected].every((value) => typeof value === 'object' && value)) return false;
  const copied = isPlain(actual) && !Array.isArray(expected);
  if (!copied && Object.getPrototypeOf(actual) !== Object.getPrototypeOf(expected)) return false;
  if (actual instanceof Map || actual instanceof Set) return sameOutput([...actual], [...expected]);
  if (actual instanceof Date) return false;
  const keys = [...Object.keys(actual), ...Object.keys(expected)];
  return keys.every((key) =>
    Object.hasOwn(actual, key)
      ? Object.hasOwn(expected, key) && sameOutput(actual[key], expected[key])
      : key === '__proto__',
  );
}

/** Ajv's strict mode also has lints of style, which forbid what these nodes say on purpose. */
const NO_LINTS = {
  strictTypes: false,
  strictTuples: false,
  strictRequired: false,
  allowMatchingProperties: true,
};

const offendsLints = (node) =>
  ['perType', 'intersection', 'not', 'conditional', 'unevaluated'].includes(node.kind) ||
  node.required ||
  node.patternProperties ||
  node.dependentSchemas ||
  (node.prefixItems && node.items?.kind !== 'never');

export const holdsFunction = (part) =>
  typeof part === 'function' ||
  (typeof part === 'object' && part && Object.values(part).some(holdsFunction));

export const CONVERTERS = { toZod, toSuperstruct, toJsonSchema, writtenValidator };

/** Every target's disagreement with the interpreter on a value, in words. */
export function judgeOf(spec, converters = CONVERTERS) {
  const nodes = nodesOf(spec);
  const interpreted = compile(spec, { jit: false });
  const generated = compile(spec);
  const zod = converters.toZod(spec);
  const struct = converters.toSuperstruct(spec);
  const written = holdsFunction(spec) ? undefined : converters.writtenValidator(spec);
  const losses = [];
  const schema = converters.toJsonSchema(spec, { onLoss: (loss) => losses.push(loss) });
  // A date's schema judges the JSON form of a value, not the value.
  const hasDate = nodes.some(
    (node) =>
      node.kind === 'date' ||
      (node.kind === 'enum' && node.values.some((value) => value instanceof Date)),
  );
  const ajv = hasDate
    ? undefined
    : strictAjv(nodes.some(offendsLints) ? NO_LINTS : {}).compile(schema);
  const coerces = nodes.some(({ kind }) => kind === 'transform' || kind === 'fallback');

  return (value) => {
    const expected = interpreted.safeParse(value);
    const [error, coerced] = superstruct.validate(value, struct, { coerce: true });
    const results = {
      generated: generated.safeParse(value),
      zod: zod.safeParse(value),
      superstruct: { success: !error, data: coerced },
    };
    const verdicts = { 'generated is': generated.is(value) };
    if (!coerces) verdicts['superstruct is'] = superstruct.is(value, struct);
    let ajvFault: AjvFault | undefined;
    // A schema with a loss may accept more than its spec, never less.
    if (ajv && isJson(value) && (losses.length === 0 || expected.success)) {
      const answer = answerOf(ajv, value);
      if (answer !== expected.success)
        ajvFault = ajvFaultBehind({ schema, value }, expected.success);
      if (!ajvFault) verdicts.ajv = answer;
    }

    const faults = [];
    if (written) {
      verdicts.written = written.is(value);
      const difference = differenceOf(written.safeParse(value), expected, value);
      if (difference) faults.push(`written ${difference}`);
    }
    for (const [name, { success, data }] of Object.entries(results)) {
      verdicts[name] = success;
      if (success && expected.success && !sameOutput(data, expected.data)) {
        faults.push(`${name} gives ${fc.stringify(data)}, not ${fc.stringify(expected.data)}`);
      }
    }
    for (const [name, verdict] of Object.entries(verdicts)) {
      if (verdict !== expected.success) faults.push(`${name} says ${verdict}`);
    }
    return {
      valid: expected.success,
      byAjv: 'ajv' in verdicts,
      ajvFault,
      faults: faults.map((fault) => `${fault} for ${fc.stringify(value)}`),
    };
  };
}
