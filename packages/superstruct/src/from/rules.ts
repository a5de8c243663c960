import type { Bounds, Node, Pattern } from '@plainspec/core';
import type { Failure } from 'superstruct';
import type { AnyStruct } from '../runtime/outcome.js';
import { findBound, narrow } from './bounds.js';
import { inferFlags } from './pattern-flags.js';
import { ask, mayRefine, NUMBERS, STRINGS, spy } from './probe.js';
import { needsMoreThanOwnKey } from './surroundings.js';

/** What a struct's refiner was seen to do. */
export interface Rules {
  /** On the value of a number or a date; otherwise on the length or size. */
  readonly bounds: Bounds<number>;
  readonly patterns: readonly Pattern[];
  /** The name of a refinement that is code, if one showed itself. */
  readonly seen?: string;
}

export const NO_RULES: Rules = { bounds: {}, patterns: [] };

type Domain = Node['kind'];

function probesFor(domain: Domain): unknown[] {
  const probes: Partial<Record<Domain, unknown[]>> = {
    string: STRINGS,
    number: NUMBERS,
    bigint: [0n, -1n, 2n ** 300n],
    boolean: [true, false],
    date: [new Date(0), new Date(-8e15), new Date(8e15)],
    array: [[], new Array(10_000)],
    map: [new Map()],
    set: [new Set()],
  };
  return probes[domain] ?? [];
}

const SIZE =
  /^Expected a [\w ]+? (?:with a (?:length|size) )?(?:of `([^`]+)`|between `([^`]+)` and `([^`]+)`) but received/;

/** The ends in a failure of `size`. */
function rangeIn({ refinement, message }: Failure): { min: number; max: number } | undefined {
  const match = refinement === 'size' ? SIZE.exec(message) : null;
  if (!match) return undefined;
  const [, exact, from = exact, to = exact] = match;
  const [min, max] = [Number(from), Number(to)];
  return min <= max && min < Infinity && max > -Infinity ? { min, max } : undefined;
}

/** Reads `size` on a number or a date. */
function readRange(failure: Failure): Bounds<number> | undefined {
  const range = rangeIn(failure);
  if (!range) return undefined;
  return {
    ...(range.min > -Infinity && { minimum: range.min }),
    ...(range.max < Infinity && { maximum: range.max }),
  };
}

const NOT_EMPTY = /^Expected an empty .* a size of `\w+`$/;

/** Reads `size`, `empty` and `nonempty` on what has a length or a size. */
function readCount(failure: Failure): Bounds<number> | undefined {
  const { refinement, message } = failure;
  if (refinement === 'nonempty' && message.endsWith('but received an empty one')) {
    return { minimum: 1 };
  }
  if (refinement === 'empty' && NOT_EMPTY.test(message)) return { maximum: 0 };
  const range = rangeIn(failure);
  if (!range || range.max < 0) return undefined;
  return {
    ...(range.min > 0 && { minimum: Math.ceil(range.min) }),
    ...(range.max < Infinity && { maximum: Math.floor(range.max) }),
  };
}

function sourceIn({ refinement, message, value }: Failure): string | undefined {
  if (refinement !== 'pattern') return undefined;
  const end = `/\` but received "${typeof value === 'string' ? value : '\0'}"`;
  if (!message.endsWith(end)) return undefined;
  return /^Expected a [\w ]+ matching `\/(.*)$/s.exec(message.slice(0, -end.length))?.[1];
}

function readPattern(struct: AnyStruct, source: string, mismatch: unknown): Pattern | undefined {
  const flags = inferFlags(source, (text) => {
    const { failures, threw } = ask(struct, 'refiner', text);
    // A mismatch rewinds a global RegExp, which would otherwise resume where it last matched.
    ask(struct, 'refiner', mismatch);
    if (failures.some((failure) => sourceIn(failure) === source)) return false;
    return threw ? undefined : true;
  });
  return flags === undefined ? undefined : { source, flags };
}

const LIMIT = /^Expected a ([\w ]+ (greater|less) than or equal to|value of type)/;

function readLimit(struct: AnyStruct, name: 'min' | 'max', domain: 'number' | 'date') {
  let isReliable = true;
  const passes = (number: number): boolean => {
    const { failures, threw } = ask(
      struct,
      'refiner',
      domain === 'date' ? new Date(number) : number,
    );
    const own = failures.filter(({ refinement }) => refinement === name);
    isReliable &&= own.every(({ message }) => LIMIT.test(message)) && (own.length > 0 || !threw);
    return own.length === 0;
  };
  const bounds = findBound(name, domain, passes);
  const edge = Object.values(bounds ?? {})[0] ?? (name === 'min' ? -Infinity : Infinity);
  // A custom refinement may share the name without being a threshold.
  const isThreshold = [...NUMBERS, edge - 1, edge + 1]
    .filter((number) => Math.abs(number) < 8e15 && Math.abs(number - edge) >= 1)
    .every((number) => passes(number) === (name === 'min' ? number > edge : number < edge));
  return isReliable && isThreshold ? bounds : undefined;
}

/** Reads the built-in refinements from the failures that they give on values outside them. */
export function readRules(struct: AnyStruct, domain: Domain): Rules {
  if (!mayRefine(struct)) return NO_RULES;
  const outsider = spy();
  const replies = [outsider.value, ...probesFor(domain)].map((value) =>
    ask(struct, 'refiner', value),
  );
  const isOrdered = domain === 'number' || domain === 'date';
  const isCount = ['string', 'array', 'map', 'set'].includes(domain);
  let bounds: Bounds<number> = {};
  let seen: string | undefined;
  const patterns = new Map<string, Pattern | undefined>();
  const limits = new Map<string, Bounds<number> | undefined>();

  function read(failure: Failure): unknown {
    const { refinement: name } = failure;
    const source = domain === 'string' ? sourceIn(failure) : undefined;
    if (source !== undefined) {
      if (!patterns.has(source)) patterns.set(source, readPattern(struct, source, failure.value));
      return patterns.get(source);
    }
    let found: Bounds<number> | undefined;
    if (isCount) found = readCount(failure);
    if (isOrdered) found = readRange(failure);
    if (isOrdered && (name === 'min' || name === 'max')) {
      if (!limits.has(name)) limits.set(name, readLimit(struct, name, domain));
      found = limits.get(name);
    }
    bounds = narrow(bounds, found ?? {});
    return found;
  }

  for (const failure of replies.flatMap(({ failures }) => failures)) {
    if (!read(failure)) seen ??= failure.refinement ?? 'refinement';
  }
  const ranCode = replies.some(({ threw, use }) => threw || needsMoreThanOwnKey(use));
  if (ranCode || outsider.wasSearched()) seen ??= 'refinement';
  return { bounds, patterns: [...patterns.values()].filter((found) => found !== undefined), seen };
}
