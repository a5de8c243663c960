import type { Node, ObjectNode } from '@plainspec/core';
import { builtin, compact, NEVER, opaque, pipe, union } from '../build.js';
import { fieldOf } from '../fields.js';
import { patternOf } from '../patterns.js';
import type { Reader } from '../reader.js';
import { isAnyKey, keyPatternOf, mayRename, recordOf } from '../records.js';
import { sourceRunner } from './code.js';
import type { DefOf, Schema } from './internals.js';

const PLAIN: ObjectNode = { kind: 'object', fields: [], only: 'plain', ignoreProto: true };

const NUMERAL: Node = { kind: 'string', patterns: [patternOf(/^-?\d+(?:\.\d+)?$/)] };

function mayTakeNumber(keys: Node | undefined): boolean {
  if (!keys) return true;
  if (keys.kind === 'ref') return mayTakeNumber(keys.definition.node);
  if (keys.kind === 'enum') return keys.values.some((one) => typeof one === 'number');
  if ('members' in keys) return keys.members.some(mayTakeNumber);
  if (keys.kind === 'refine' || keys.kind === 'transform' || keys.kind === 'pipe') {
    return mayTakeNumber(keys.inner);
  }
  return keys.kind !== 'string';
}

/** Zod tries a key that spells a number a second time, as that number. */
function withNumerals(keys: Node): Node {
  if (isAnyKey(keys) || !mayTakeNumber(keys)) return keys;
  if (keys.kind === 'number' && Object.keys(keys).length === 1) return NUMERAL;
  const retry = pipe(builtin(NUMERAL, 'to-number'), keys);
  return keys.kind === 'number' ? retry : union([keys, retry]);
}

export function recordNode(schema: Schema, def: DefOf<'record'>, reader: Reader): Node {
  const keys = reader.part('*', def.keyType);
  const values = reader.part('*', def.valueType);
  const loose = def.mode === 'loose';
  const listed = def.keyType._zod.values;
  const bySource = () => opaque(sourceRunner(schema), PLAIN);
  const namesSymbols =
    keys.kind === 'symbol' || [...(listed ?? [])].some((key) => typeof key === 'symbol');
  if (namesSymbols) return bySource();

  if (listed && !('partial' in def && def.partial)) {
    const plainKeys = (node: Node): boolean =>
      node.kind === 'ref'
        ? !!node.definition.node && plainKeys(node.definition.node)
        : node.kind === 'union'
          ? node.members.every(plainKeys)
          : ['enum', 'null', 'undefined', 'never'].includes(node.kind);
    if (!plainKeys(keys)) return bySource();
    const names = [...listed].filter((key) => typeof key === 'string' || typeof key === 'number');
    const fields = [...new Set(names.map(String))].filter((key) => key !== '__proto__');
    return compact({
      ...PLAIN,
      fields: fields.map((key) => fieldOf(key, 'checked', values, reader)),
      inherited: true,
      additionalProperties: loose ? undefined : NEVER,
      ignoreProto: loose || listed.has('__proto__') || undefined,
    });
  }

  const names = withNumerals(keys);
  if (!loose || isAnyKey(names)) return recordOf(PLAIN, names, values, mayRename(keys));
  const pattern = keyPatternOf(names);
  return pattern ? { ...PLAIN, patternProperties: [{ pattern, node: values }] } : bySource();
}
