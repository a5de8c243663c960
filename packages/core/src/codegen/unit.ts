import { isStackOverflow } from '../limits.js';
import { Type, typeOf } from '../tree/value-types.js';

/** A verdict on a value that lies inside `depth` containers. `path` is given if the user's code may run. */
export type Test = (value: unknown, depth: number, path?: (string | number)[]) => boolean;

/** The source of one `new Function`, as it grows. */
interface Unit {
  readonly constants: Map<unknown, string>;
  /** The variables that are to hold the code of other units. */
  slots: string;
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

/** Passes a value into the code by reference. */
export function constant({ unit: { constants } }: Cursor, value: unknown): string {
  if (!constants.has(value)) constants.set(value, `c${constants.size}`);
  return constants.get(value) as string;
}

/** The only way that a spec's text enters the source: JSON's strings and numbers are JavaScript's. */
export const literal = (value: unknown): string =>
  typeof value === 'bigint' ? `${value}n` : `${JSON.stringify(value)}`;

const ALWAYS_LITERAL = Type.null | Type.undefined | Type.boolean | Type.string | Type.bigint;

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

/** Set at the first refusal, so that a page's security policy reports one violation at most. */
let forbidden = false;

/** Asked before every unit: a Cloudflare Worker may generate code while it loads, but not later. */
function mayGenerateCode(): boolean {
  if (forbidden) return false;
  try {
    new Function('');
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    forbidden = true;
  }
  return !forbidden;
}

/** Makes a function of these parameters, one of which is `value`; or nothing, if that is forbidden. */
export function instantiate<T>(
  parameters: string,
  write: (cursor: Cursor) => string,
): T | undefined {
  if (!mayGenerateCode()) return undefined;
  const unit: Unit = { constants: new Map(), slots: '', size: 0 };
  const body = write({ unit, name: 'value', keys: [], exit: 'return false;' });
  const constants = `const[${[...unit.constants.values()]}]=constants;`;
  const source = `"use strict";${constants}${unit.slots}return(${parameters})=>{${body}}`;
  return new Function('constants', source)([...unit.constants.keys()]);
}
