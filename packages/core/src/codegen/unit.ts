import type { Node } from '../tree/nodes.js';
import { typeOf, typeSet } from '../tree/value-types.js';

/**
 * Gives the code by which a unit refers to what is outside it. `instantiate` passes each thing in
 * by reference. A written module imports its helpers from `runtime.ts`, and prints its data.
 */
export interface Linker {
  /** A helper, or data. */
  constant(value: unknown): string;
  /** What a helper makes of some data. It is made once. */
  made<Data>(helper: (data: Data) => unknown, data: Data): string;
  /** The interpreter's `Run` for a node. */
  run(node: Node): string;
  /** The node's own unit, as `testPlan` has it. */
  test(node: Node): string;
}

/** What to write for one function. */
export interface UnitPlan {
  readonly parameters: string;
  readonly write: (cursor: Cursor) => string;
}

/** One generated function, as it grows. */
interface Unit {
  readonly linker: Linker;
  /** How many nodes and names it has so far. */
  size: number;
  /** Whether it can throw or remember anything, and so needs the guard around a whole check. */
  guarded?: boolean;
}

/** Where the writing of a unit stands: which value is to be judged, and what follows a fault. */
export interface Cursor {
  readonly unit: Unit;
  /** The variable that holds the value. */
  readonly name: string;
  /** The code of each key that leads to it from the function's own `value`, which lies at `depth`. */
  readonly keys: readonly string[];
  /** The statement that follows if it is invalid. */
  readonly exit: string;
}

export const constant = ({ unit }: Cursor, value: unknown): string => unit.linker.constant(value);

export const made = <Data>({ unit }: Cursor, helper: (data: Data) => unknown, data: Data): string =>
  unit.linker.made(helper, data);

/** The only way that a spec's text enters the source: JSON's strings and numbers are JavaScript's. */
export const literal = (value: unknown): string =>
  typeof value === 'bigint' ? `${value}n` : `${JSON.stringify(value)}`;

const ALWAYS_LITERAL = /* @__PURE__ */ typeSet('null', 'undefined', 'boolean', 'string', 'bigint');

export const hasLiteral = (value: unknown): boolean =>
  Number.isFinite(value) || (typeOf(value) & ALWAYS_LITERAL) !== 0;

/** A new name for a variable or a label. */
export const freshName = (cursor: Cursor): string => `x${cursor.unit.size++}`;

/** A statement that exits unless all the conditions hold. */
export function demand(cursor: Cursor, ...conditions: (string | false | undefined)[]): string {
  const all = conditions.filter(Boolean).join('&&');
  return all && `if(!(${all}))${cursor.exit}`;
}

export const between = (amount: string, min?: number, max?: number): (string | false)[] => [
  !!min && `${amount}>=${min}`,
  max !== undefined && `${amount}<=${max}`,
];

/** Code that can be left early, by the `exit` of the cursor that `write` is given. */
export function block(cursor: Cursor, write: (cursor: Cursor) => string): string {
  const label = freshName(cursor);
  return `${label}:{${write({ ...cursor, exit: `break ${label};` })}}`;
}

/** A part of a value: the code of its key, and the code that reads it if that is not `value[key]`. */
interface Part {
  readonly key: string;
  readonly read?: string;
}

/** Code on a part of the value. The part is not read if there is no code. */
export function inside(cursor: Cursor, part: Part, write: (part: Cursor) => string): string {
  const { key, read = `${cursor.name}[${key}]` } = part;
  const keys = [...cursor.keys, key];
  const name = `v${keys.length}`;
  const code = write({ ...cursor, name, keys });
  return code && `{const ${name}=${read};${code}}`;
}

/** Gives the source of an arrow function, one of whose parameters is `value`, and its unit's `guarded`. */
export function writeUnit(
  linker: Linker,
  { parameters, write }: UnitPlan,
): { readonly code: string; readonly guarded?: boolean } {
  const unit: Unit = { linker, size: 0 };
  const body = write({ unit, name: 'value', keys: [], exit: 'return false;' });
  return { code: `(${parameters})=>{${body}}`, guarded: unit.guarded };
}
