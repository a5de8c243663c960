/** A generated verdict on a value that lies inside `depth` containers. */
export type Test = (value: unknown, depth: number) => boolean;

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

/** A value in generated code. */
export interface Place {
  readonly unit: Unit;
  /** The variable that holds it. */
  readonly name: string;
  /** How many containers it lies below the function's own value, whose depth is `d`. */
  readonly level: number;
  /** The statement that follows if it is invalid. */
  readonly exit: string;
}

/** Passes a value into the code by reference. */
export function constant({ unit: { constants } }: Place, value: unknown): string {
  if (!constants.has(value)) constants.set(value, `c${constants.size}`);
  return constants.get(value) as string;
}

/** The only way that a spec's text enters the source: JSON's strings and numbers are JavaScript's. */
export const literal = (value: unknown): string =>
  typeof value === 'bigint' ? `${value}n` : `${JSON.stringify(value)}`;

export const hasLiteral = (value: unknown): boolean =>
  value === null ||
  Number.isFinite(value) ||
  /^(string|boolean|bigint|undefined)/.test(typeof value);

/** A new name for a variable or a label. */
export const freshName = (place: Place): string => `x${place.unit.size++}`;

/** A statement that exits unless all the conditions hold. */
export function demand(place: Place, ...conditions: (string | false | undefined)[]): string {
  const all = conditions.filter(Boolean).join('&&');
  return all && `if(!(${all}))${place.exit}`;
}

export const between = (amount: string, min?: number, max?: number): (string | false)[] => [
  !!min && `${amount}>=${min}`,
  max !== undefined && `${amount}<=${max}`,
];

/** Code that can be left early, by the `exit` of the place that `write` is given. */
export function block(place: Place, write: (place: Place) => string): string {
  const label = freshName(place);
  return `${label}:{${write({ ...place, exit: `break ${label};` })}}`;
}

/** Code on a part of the value, which `read` gives. Nothing is read if there is no code. */
export function inside(place: Place, read: string, write: (part: Place) => string): string {
  const level = place.level + 1;
  const code = write({ ...place, name: `v${level}`, level });
  return code && `{const v${level}=${read};${code}}`;
}

/** Makes a function of these parameters, the value among which is `v`. */
export function instantiate<T>(parameters: string, write: (place: Place) => string): T {
  const unit: Unit = { constants: new Map(), slots: '', size: 0 };
  const body = write({ unit, name: 'v', level: 0, exit: 'return false;' });
  return new Function(
    'c',
    `"use strict";const[${[...unit.constants.values()]}]=c;${unit.slots}return(${parameters})=>{${body}}`,
  )([...unit.constants.keys()]);
}
