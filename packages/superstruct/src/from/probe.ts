import type { Node } from '@plainspec/core';
import { type Failure, Struct } from 'superstruct';
import { listening, muted } from '../origin.js';
import type { AnyStruct } from '../runtime/outcome.js';
import { asField, asMissingField, ContextUse, type Surroundings } from './surroundings.js';

/** A value of no use to anyone. Nothing but `any` and `unknown` accepts it, and Superstruct can print it. */
export const ODD_VALUE = Symbol('probe');

export const STRINGS = [
  '',
  'a',
  '0',
  '1.5',
  ' \t\u00a0Mixed  Case é\n',
  'true',
  'null',
  '2020-01-02T03:04:05.006Z',
  '{"a":[1]}',
  "<a, b> & 'c' \\/|@#$%^*()_+=~`?!;\0😀",
  `${'x '.repeat(2500)}\0`,
];

export const NUMBERS = [0, 1, -1, 1.5, 1e9, -1e9, 2 ** 53, Infinity, -Infinity, NaN];

/** Fresh values of every type but `undefined` and `null`, which have probes of their own. */
export const samples = (): unknown[] => [
  ...STRINGS,
  ...NUMBERS,
  ...[true, false, 0n, -1n, 2n ** 300n, ODD_VALUE, () => {}, /a/g],
  ...[new Date(0), new Date(NaN), new Map(), new Set(), [], [1, 'a'], { '\0': ' a ' }],
];

export interface Reply {
  readonly failures: readonly Failure[];
  readonly threw: boolean;
  /** A `ContextUse`. */
  readonly use: number;
  /** The nodes of the structs from `toSuperstruct` that were reached. */
  readonly carried: readonly Node[];
}

/** Runs one phase of a struct. The user's code may well throw on a probe. */
export function ask(
  struct: AnyStruct,
  phase: 'validator' | 'refiner',
  value: unknown,
  { context, use }: Surroundings = asField(value),
): Reply {
  const failures: Failure[] = [];
  const carried: Node[] = [];
  let threw = false;
  try {
    for (const failure of struct[phase](
      value,
      listening(context, (node) => carried.push(node)),
    )) {
      failures.push(failure);
    }
  } catch {
    threw = true;
  }
  return { failures, threw, carried, use: use() };
}

export function validates(struct: AnyStruct, value: unknown): boolean {
  const { failures, threw } = ask(struct, 'validator', value);
  return failures.length === 0 && !threw;
}

/** One value of each common type: code may look around for some values only. */
const FEW_SAMPLES = [undefined, null, ODD_VALUE, '', 'a', 0, 1, true, false];

/** The highest `ContextUse` that one phase of a struct shows on probes. */
export function contextUseOf(
  struct: AnyStruct,
  phase: 'coercer' | 'validator' | 'refiner',
): number {
  if (phase === 'refiner' && !mayRefine(struct)) return ContextUse.none;
  const uses = [...FEW_SAMPLES, {}, [], new Date(0)].map((value) =>
    phase === 'coercer' ? coerceAlone(struct, value).use : ask(struct, phase, value).use,
  );
  if (phase !== 'coercer') uses.push(ask(struct, phase, undefined, asMissingField()).use);
  return Math.max(...uses);
}

export type Entry = readonly [key: unknown, value: unknown, struct: AnyStruct];

export function entriesOf(struct: AnyStruct, value: unknown): Entry[] {
  try {
    return [...struct.entries(value, muted(asField(value).context))] as Entry[];
  } catch {
    return [];
  }
}

export interface Spy {
  readonly value: object;
  /** How often it was turned into text, as each failure's message does. */
  prints(): number;
  /** Was any property read but those that the built-in refinements read? */
  wasSearched(): boolean;
}

/** An empty object whose length and numeric value are NaN, so that it is outside every bound. */
export function spy(): Spy {
  let prints = 0;
  let searched = false;
  const toPrimitive = (hint: string): unknown => {
    if (hint === 'number') return NaN;
    prints++;
    return '\0';
  };
  const value = new Proxy(
    {},
    {
      get(_target, key) {
        if (key === Symbol.toPrimitive) return toPrimitive;
        if (key === 'length') return NaN;
        searched ||= typeof key === 'string';
        return undefined;
      },
      has() {
        searched = true;
        return false;
      },
    },
  );
  return { value, prints: () => prints, wasSearched: () => searched };
}

function validateOwner(struct: object): object | undefined {
  const prototype = Object.getPrototypeOf(struct);
  if (!prototype) return undefined;
  return Object.hasOwn(prototype, 'validate') ? prototype : validateOwner(prototype);
}

/**
 * Runs the coercer, with every member of a union failing unseen. A union shows its members only by
 * calling their `validate`, so that method of Superstruct's class is replaced for this one call.
 */
export function coerceAlone(
  struct: AnyStruct,
  value: unknown,
): { output: unknown; threw: boolean; members: AnyStruct[]; use: number } {
  const { context, use } = asField(value);
  const members: AnyStruct[] = [];
  function record(this: AnyStruct): unknown[] {
    members.push(this);
    return [true, undefined];
  }
  const owners = new Set([Struct.prototype, validateOwner(struct) ?? Struct.prototype]);
  const originals = [...owners].map((owner) => [owner, Reflect.get(owner, 'validate')] as const);
  try {
    for (const owner of owners) Reflect.set(owner, 'validate', record);
    const output = struct.coercer(value, muted(context));
    return { output, threw: false, members, use: use() };
  } catch {
    return { output: undefined, threw: true, members, use: use() };
  } finally {
    for (const [owner, original] of originals) Reflect.set(owner, 'validate', original);
  }
}

/** MetaMask's `exactOptional` puts this in front of the type of the struct that it wraps. */
const OPTIONAL_PREFIX = /^(exact )?optional /;

export const typeName = (type: string): string => type.replace(OPTIONAL_PREFIX, '');

/** Superstruct gives a struct that has no refiner, and no wrapper, one without parameters. */
export const mayRefine = (struct: AnyStruct): boolean => struct.refiner.length > 0;
