import type { Node } from '../tree/nodes.js';

/** A generated verdict on a value that lies inside `depth` containers. */
export type Test = (value: unknown, depth: number) => boolean;

/** A value in generated code. */
export interface Place {
  /** The variable that holds it. */
  readonly name: string;
  /** How many containers it lies below the function's own value, whose depth is `d`. */
  readonly level: number;
  /** The types that it can still have, given the tests before this point. */
  readonly types: number;
}

/** The source of one `new Function`, as it grows. */
export interface Unit {
  readonly constants: Map<unknown, string>;
  readonly functions: Map<Node, string>;
  readonly lines: string[];
  /** How many nodes and variables it has so far. */
  size: number;
  /** Whether it can throw or remember anything, and so needs the guard around a whole check. */
  guarded: boolean;
}

export const createUnit = (): Unit => ({
  constants: new Map(),
  functions: new Map(),
  lines: [],
  size: 0,
  guarded: false,
});

/** Passes a value into the code by reference. */
export function constant(unit: Unit, value: unknown): string {
  if (!unit.constants.has(value)) unit.constants.set(value, `c${unit.constants.size}`);
  return unit.constants.get(value) as string;
}

/** The only way that a spec's text enters the source: JSON's strings and numbers are JavaScript's. */
export const literal = (value: unknown): string =>
  typeof value === 'bigint' ? `${value}n` : (JSON.stringify(value) ?? 'undefined');

export const variable = (unit: Unit): string => `x${unit.size++}`;

export const depthOf = ({ level }: Place): string => (level > 0 ? `d+${level}` : 'd');

/** A statement that fails unless all the conditions hold. */
export function demand(...conditions: (string | false | undefined)[]): string {
  const all = and(...conditions);
  return all === 'true' ? '' : `if(!(${all}))return false;`;
}

export const and = (...conditions: (string | false | undefined)[]): string =>
  conditions.filter((condition) => condition && condition !== 'true').join('&&') || 'true';

export const or = (conditions: readonly string[]): string =>
  `(${conditions.join('||') || 'false'})`;

export const between = (amount: string, min?: number, max?: number): string =>
  and(!!min && `${amount}>=${min}`, max !== undefined && `${amount}<=${max}`);

/** Runs the unit's source, and gives the value of `result`. */
export function instantiate<T>(unit: Unit, result: string): T {
  const names = [...unit.constants.values()].map((name, index) => `${name}=c[${index}]`);
  const head = names.length > 0 ? `const ${names};` : '';
  return new Function('c', `"use strict";${head}${unit.lines.join('\n')}\nreturn ${result}`)([
    ...unit.constants.keys(),
  ]);
}
