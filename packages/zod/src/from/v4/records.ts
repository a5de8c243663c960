import type { Node, ObjectNode } from '@plainspec/core';
import { defined, hasOnlyRules, NEVER, soleMember } from '@plainspec/core/internal';
import { type Behaviour, behaviourOf } from '../../versions.js';
import { builtin, literals, pipe, union } from '../build.js';
import { opaque } from '../outlines.js';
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

/** The digits of the whole numbers from 0 to `limit`. */
function upTo(limit: number): string {
  const digits = [...String(limit)];
  const smaller = digits.flatMap((digit, at) =>
    digit === '0'
      ? []
      : `${digits.slice(0, at).join('')}[0-${Number(digit) - 1}]\\d{${digits.length - at - 1}}`,
  );
  return [...(digits.length > 1 ? [`\\d{1,${digits.length - 1}}`] : []), ...smaller, limit].join(
    '|',
  );
}

/** The numerals of a plain number type or of listed integers, as a pattern that an export can state. */
function numeralsOf(keys: Node): Node | undefined {
  const spelled = (ranges: readonly string[]): Node => ({
    kind: 'string',
    patterns: [patternOf(new RegExp(`^(?:${ranges.join('|')})(?:\\.0+)?$`))],
  });
  if (keys.kind === 'enum') {
    const numbers = keys.values.filter((one) => typeof one === 'number');
    if (!numbers.every(Number.isSafeInteger)) return undefined;
    const texts = keys.values.filter((one) => typeof one === 'string');
    const ranges = numbers.map((one) => (one ? `${one < 0 ? '-' : ''}0*${Math.abs(one)}` : '-?0+'));
    return union([...(texts.length > 0 ? [literals(texts)] : []), spelled(ranges)]);
  }
  if (keys.kind !== 'number') return undefined;
  if (keys.message || !hasOnlyRules(keys, ['integer', 'minimum', 'maximum'])) return undefined;
  const { integer, minimum = 1, maximum = -1 } = keys;
  if (!integer)
    return keys.minimum === undefined && keys.maximum === undefined ? NUMERAL : undefined;
  if (minimum > 0 || maximum < 0 || ![minimum, maximum].every(Number.isSafeInteger))
    return undefined;
  if (minimum === -maximum) return spelled([`-?0*(?:${upTo(maximum)})`]);
  return spelled([`0*(?:${upTo(maximum)})`, `-0*(?:${upTo(-minimum)})`]);
}

/** Whether the first thing that the node asks of a value is that it be a number. */
function startsWithNumber(keys: Node | undefined): boolean {
  if (keys?.kind === 'ref') return startsWithNumber(keys.definition.node);
  if (keys?.kind === 'intersection') return keys.members.some(startsWithNumber);
  if (keys?.kind === 'union') return startsWithNumber(soleMember(keys));
  return !!keys && (keys.kind === 'number' || ('inner' in keys && startsWithNumber(keys.inner)));
}

/** Zod tries a key that spells a number a second time, as that number. */
function withNumerals(keys: Node, behaviour: Behaviour): Node {
  const retries =
    behaviour.retriesAllKeys || (behaviour.retriesNumberKeys && startsWithNumber(keys));
  if (!retries || isAnyKey(keys) || !mayTakeNumber(keys)) return keys;
  const retry = pipe(builtin(NUMERAL, 'to-number'), keys);
  return numeralsOf(keys) ?? (keys.kind === 'number' ? retry : union([keys, retry]));
}

/** Whether the node only lists values, and runs no step on them. */
function listsKeys(node: Node | undefined): boolean {
  if (node?.kind === 'ref') return listsKeys(node.definition.node);
  if (node?.kind === 'union') return node.members.every(listsKeys);
  return !!node && ['enum', 'null', 'undefined', 'never'].includes(node.kind);
}

export function recordNode(schema: Schema, def: DefOf<'record'>, reader: Reader): Node {
  const keys = reader.part('*', def.keyType);
  const values = reader.part('*', def.valueType);
  const behaviour = behaviourOf(schema);
  const loose = def.mode === 'loose';
  const listed = def.keyType._zod.values;
  const bySource = () => opaque(sourceRunner(schema), PLAIN);
  const namesSymbols =
    keys.kind === 'symbol' || [...(listed ?? [])].some((key) => typeof key === 'symbol');
  if (namesSymbols) return bySource();

  if (listed && !('partial' in def && def.partial)) {
    if (!listsKeys(keys)) return bySource();
    const names = [...listed].filter((key) => typeof key === 'string' || typeof key === 'number');
    const misreadsKeys =
      (!behaviour.knowsListedNumberKeys && names.some((key) => typeof key === 'number')) ||
      (!behaviour.skipsProtoField && listed.has('__proto__'));
    if (misreadsKeys) return bySource();
    const keepsOthers = loose && behaviour.loosensListedRecords;
    const fields = [...new Set(names.map(String))].filter((key) => key !== '__proto__');
    return defined({
      ...PLAIN,
      fields: fields.map((key) => ({ key, presence: 'checked' as const, node: values })),
      inherited: true,
      additionalProperties: keepsOthers ? undefined : NEVER,
      ignoreProto: keepsOthers || listed.has('__proto__') || undefined,
    });
  }

  const names = withNumerals(keys, behaviour);
  if (!loose || isAnyKey(names))
    return recordOf(PLAIN, names, values, { renames: mayRename(keys) });
  const pattern = keyPatternOf(names);
  return pattern ? { ...PLAIN, patternProperties: [{ pattern, node: values }] } : bySource();
}
