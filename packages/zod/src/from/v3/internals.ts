export interface Issue {
  readonly message?: string;
  readonly path?: readonly PropertyKey[];
}

export interface EffectContext {
  addIssue(issue: Issue): void;
  readonly path: readonly PropertyKey[];
}

export type ParseResult =
  { success: true; data: unknown } | { success: false; error: { issues: Issue[] } };

export interface Schema {
  readonly _def: Def;
  safeParse(value: unknown, params?: { path: (string | number)[] }): ParseResult;
  safeParseAsync(value: unknown, params?: { path: (string | number)[] }): Promise<ParseResult>;
}

interface Limit {
  readonly value: number;
  readonly message?: string;
}

/** The fields of all of Zod 3's checks. Which of them are there depends on `kind`. */
export interface CheckDef {
  readonly kind: string;
  readonly message?: string;
  readonly value: never;
  readonly inclusive?: boolean;
  readonly regex: RegExp;
  readonly position?: number;
  readonly precision?: number | null;
  readonly offset?: boolean;
  readonly local?: boolean;
  readonly version?: 'v4' | 'v6';
  readonly alg?: string;
}

/** The fields of all of Zod 3's types. Which of them are there depends on `typeName`. */
export interface Def {
  readonly typeName: string;
  readonly description?: string;
  readonly errorMap?: (issue: object, context: { defaultError: string; data: unknown }) => Issue;
  readonly coerce?: boolean;
  readonly checks?: readonly CheckDef[];
  readonly value: unknown;
  readonly values: readonly string[] | Readonly<Record<string, unknown>>;
  readonly type: Schema;
  readonly innerType: Schema;
  readonly schema: Schema;
  readonly in: Schema;
  readonly out: Schema;
  readonly left: Schema;
  readonly right: Schema;
  readonly keyType: Schema;
  readonly valueType: Schema;
  readonly catchall: Schema;
  readonly args: Schema;
  readonly returns: Schema;
  readonly items: readonly Schema[];
  readonly rest: Schema | null;
  readonly options: readonly Schema[];
  readonly optionsMap: ReadonlyMap<unknown, Schema>;
  readonly discriminator: string;
  readonly unknownKeys: 'strip' | 'strict' | 'passthrough';
  readonly minLength?: Limit | null;
  readonly maxLength?: Limit | null;
  readonly exactLength?: Limit | null;
  readonly minSize?: Limit | null;
  readonly maxSize?: Limit | null;
  readonly shape: () => Readonly<Record<string, Schema>>;
  readonly getter: () => Schema;
  readonly defaultValue: () => unknown;
  readonly catchValue: (context: object) => unknown;
  readonly effect: {
    readonly type: 'refinement' | 'transform' | 'preprocess';
    readonly refinement: (value: unknown, context: EffectContext) => unknown;
    readonly transform: (value: unknown, context: EffectContext) => unknown;
  };
}

/** The same type with this check alone, to ask the installed version what it does. */
export function withOnly(schema: Schema, check: CheckDef): Schema {
  const Type = schema.constructor as new (def: Def) => Schema;
  return new Type({ ...schema._def, coerce: false, checks: [check] });
}
