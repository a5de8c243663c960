import type { Node } from '@plainspec/core';
import { ANY } from '@plainspec/core/internal';
import { CHECK_KIND } from '../../runtime/hook.js';
import { behaviourOf } from '../../versions.js';
import { builtin, intersection, judgeOnly, pipe } from '../build.js';
import type { Chain } from '../chain.js';
import {
  boundCount,
  boundUnits,
  boundValue,
  demandInteger,
  demandMultiple,
} from '../constraints.js';
import type { Reader } from '../reader.js';
import { codeCheck } from './code.js';
import { addFormat } from './formats.js';
import { type CheckDef, checksOf, type Schema, sourceOf, type ZodCheck } from './internals.js';
import { constantMessage, lentErrorMap } from './messages.js';
import { overwriteSteps } from './overwrites.js';
import { carriedBy } from './own-checks.js';

const RANGES: Readonly<Record<string, readonly [number, number] | readonly [bigint, bigint]>> = {
  safeint: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  int32: [-(2 ** 31), 2 ** 31 - 1],
  uint32: [0, 2 ** 32 - 1],
  float32: [-3.4028234663852886e38, 3.4028234663852886e38],
  float64: [-Infinity, Infinity],
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
  uint64: [0n, 2n ** 64n - 1n],
};

const INTEGER_FORMATS = ['safeint', 'int32', 'uint32', 'int64', 'uint64'];
const LENGTH_CHECKS = ['min_length', 'max_length', 'length_equals'];
const SIZE_CHECKS = ['min_size', 'max_size', 'size_equals'];

/** The greatest size of a number that passes these checks, if it must be an integer. */
function integersUpTo(defs: readonly CheckDef[]): number {
  const ranges = defs
    .filter(({ format }) => INTEGER_FORMATS.includes(format))
    .map(({ format }) => RANGES[format]);
  if (ranges.length === 0 || defs.some(({ check }) => check === 'overwrite')) return Infinity;
  const limits = (kind: string, end: number) => [
    ...defs.filter(({ check }) => check === kind).map(({ value }) => Number(value)),
    ...ranges.map((range) => Number(range?.[end])),
  ];
  return Math.max(-Math.max(...limits('greater_than', 0)), Math.min(...limits('less_than', 1)));
}

interface Site {
  readonly schema: Schema;
  readonly chain: Chain;
  readonly reader: Reader;
  /** The constant message of this check's issue with that code. */
  message(code: string, fields?: object): string | undefined;
}

function addBound(def: CheckDef, { chain, message }: Site): boolean {
  const { value, inclusive } = def;
  const limit = chain.kind === 'date' ? Number(value) : value;
  const fits = typeof limit === (chain.kind === 'date' ? 'number' : chain.kind);
  if (!fits || typeof limit === 'object') return false;
  const side = def.check === 'greater_than' ? 'min' : 'max';
  const text = message(side === 'min' ? 'too_small' : 'too_big', { [`${side}imum`]: limit });
  boundValue(chain, { side, limit, inclusive, message: text });
  return true;
}

function addRange({ format }: CheckDef, { chain, message }: Site): boolean {
  const range = RANGES[format];
  if (!range || typeof range[0] !== chain.kind) return false;
  if (chain.kind === 'number' && INTEGER_FORMATS.includes(format))
    demandInteger(chain, message('invalid_type'));
  const implied = { inclusive: true, implied: true };
  boundValue(chain, { side: 'min', limit: range[0], ...implied, message: message('too_small') });
  boundValue(chain, { side: 'max', limit: range[1], ...implied, message: message('too_big') });
  return true;
}

function addCount(def: CheckDef, { schema, chain, message }: Site): boolean {
  const isFile = schema._zod.def.type === 'file';
  const kinds = LENGTH_CHECKS.includes(def.check) ? ['string', 'array'] : ['map', 'set'];
  if (!isFile && !kinds.includes(chain.kind)) return false;
  if (isFile && LENGTH_CHECKS.includes(def.check)) return false;
  const equal = def.length ?? def.size;
  for (const [side, limit, code] of [
    ['min', def.minimum ?? equal, 'too_small'],
    ['max', def.maximum ?? equal, 'too_big'],
  ] as const) {
    if (limit === undefined) continue;
    const text = message(code, { [`${side}imum`]: limit });
    if (isFile) chain.check({ check: `${side}-size`, args: [limit], message: text });
    else if (chain.kind === 'string' && !behaviourOf(schema).countsCodePoints)
      boundUnits(chain, side, limit, text);
    else boundCount(chain, side, limit, text);
  }
  return true;
}

function addProperties(shape: CheckDef['shape'], { chain, reader }: Site): boolean {
  if (Object.getOwnPropertySymbols(shape).length > 0) return false;
  const judges = Object.entries(shape).map(
    ([key, part]): Node => pipe(builtin(ANY, 'get', key), reader.part(key, part)),
  );
  chain.advance((node) => pipe(node, judgeOnly(intersection(judges))));
  return true;
}

function addMultiple(check: ZodCheck, { schema, chain, message }: Site): boolean {
  const { value: step } = check._zod.def;
  if (typeof step === 'object' || typeof step !== chain.kind) return false;
  const { dividesMultiples, readsStepExponents, widensTolerance } = behaviourOf(schema);
  if (readsStepExponents && !dividesMultiples && String(step).includes('e-')) return false;
  demandMultiple(chain, {
    step,
    message: message('not_multiple_of', { divisor: step }),
    arithmetic: dividesMultiples ? 'float-multiple' : 'fixed-multiple',
    integersUpTo: integersUpTo(checksOf(schema).map((one) => one._zod.def)),
    // No built-in step has the narrow tolerance, and the wide one takes all that it takes.
    narrower:
      dividesMultiples && !widensTolerance
        ? { ...codeCheck(check, schema), residual: true }
        : undefined,
  });
  return true;
}

/** Adds a check as data. Gives `false` for one that has to stay code. */
function addData(check: ZodCheck, site: Site): boolean {
  const { def } = check._zod;
  const { schema, chain, message } = site;
  // Lengths and sizes have a `when` of Zod's own.
  if (LENGTH_CHECKS.includes(def.check) || SIZE_CHECKS.includes(def.check))
    return addCount(def, site);
  if (def.when) return false;
  switch (def.check) {
    case 'less_than':
    case 'greater_than':
      return addBound(def, site);
    case 'multiple_of':
      return addMultiple(check, site);
    case 'number_format':
    case 'bigint_format':
      return addRange(def, site);
    case 'string_format':
      return (
        chain.kind === 'string' &&
        addFormat(def, chain, behaviourOf(schema), message('invalid_format'))
      );
    case 'mime_type':
      chain.check({ check: 'mime', args: def.mime, message: message('invalid_value') });
      return true;
    case 'property':
      return addProperties({ [def.property]: def.schema }, site);
    case 'properties':
      return addProperties(def.shape, site);
    case 'overwrite':
      for (const step of overwriteSteps(def.tx)) chain.transform(step);
      return true;
    case 'describe':
    case 'meta':
      return true;
    case 'custom':
      if (def.fn !== Number.isInteger || chain.kind !== 'number')
        return sourceOf(def.fn) === '()=>true';
      demandInteger(chain, undefined);
      return true;
    default:
      return false;
  }
}

export function addCheck(check: ZodCheck, schema: Schema, chain: Chain, reader: Reader): void {
  const { def } = check._zod;
  if (def.check === CHECK_KIND) {
    const { step } = carriedBy(check);
    if (step) chain.check(step);
    return;
  }
  function message(code: string, fields?: object): string | undefined {
    const issue = { code, origin: chain.kind, format: def.format, ...fields };
    return constantMessage(def.error, issue) ?? constantMessage(lentErrorMap(schema), issue);
  }
  if (!addData(check, { schema, chain, reader, message })) chain.check(codeCheck(check, schema));
}
