import type * as core from 'zod/v4/core';

export type Schema = core.$ZodTypes;
export type Def = Schema['_zod']['def'];
export type DefOf<Type extends Def['type']> = Extract<Def, { type: Type }>;
export type RawIssue = core.$ZodRawIssue;

/** The fields of all of Zod's checks. Which of them are there depends on `check`. */
export interface CheckDef {
  readonly check: string;
  readonly error?: ErrorMap | undefined;
  readonly when?: (payload: Payload) => boolean;
  readonly value: number | bigint | Date;
  readonly inclusive: boolean;
  readonly minimum: number;
  readonly maximum: number;
  readonly length: number;
  readonly size: number;
  readonly format: string;
  readonly pattern?: RegExp;
  readonly includes: string;
  readonly position?: number;
  readonly prefix: string;
  readonly suffix: string;
  readonly protocol?: RegExp;
  readonly hostname?: RegExp;
  readonly normalize?: boolean;
  readonly alg?: string;
  readonly local?: boolean;
  readonly precision?: number | null;
  readonly mime: readonly string[];
  readonly property: string;
  readonly schema: Schema;
  readonly shape: Readonly<Record<string, Schema>>;
  readonly tx: (value: unknown) => unknown;
  readonly fn?: (value: unknown) => unknown;
  readonly path?: readonly PropertyKey[];
}

export interface ZodCheck {
  readonly _zod: { readonly def: CheckDef; check(payload: Payload): unknown };
}

export interface Payload {
  value: unknown;
  issues: RawIssue[];
}

export type ErrorMap = (issue: never) => string | { message: string } | null | undefined;

/** A format such as `z.email()` is its own first check. */
export function checksOf(schema: Schema): ZodCheck[] {
  const { _zod } = schema;
  return [
    ...(_zod.traits.has('$ZodCheck') ? [schema] : []),
    ...(_zod.def.checks ?? []),
  ] as unknown as ZodCheck[];
}

/** What Zod noted on a schema, or on the one that it is a copy of. */
export function bagOf(schema: Schema, key: string): unknown {
  for (let one: core.$ZodType | undefined = schema; one; one = one._zod.parent) {
    if (key in one._zod.bag) return one._zod.bag[key];
  }
  return undefined;
}

/** What an enum or a literal takes. An older `z.partialRecord` wipes that from its copy of the keys. */
export const listedValuesOf = ({ _zod }: Schema): unknown[] => [
  ...(_zod.values ?? _zod.parent?._zod.values ?? []),
];

/** Runs a schema as its parent would. A promise stands for a schema that is async. */
export const runSource = (schema: Schema, value: unknown): Payload | Promise<Payload> =>
  schema._zod.run({ value, issues: [] }, {});

export const sourceOf = (code: unknown): string => String(code).replace(/\s/g, '');
