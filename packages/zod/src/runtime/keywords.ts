import {
  type Node,
  type ObjectNode,
  type PerTypeNode,
  parseSpec,
  type Spec,
} from '@plainspec/core';
import type { Schema } from './hook.js';

/** What Zod cannot say about a value, mostly in JSON Schema's words. All of it judges the input. */
export interface Rules {
  /** Bounds on a string's `.length`. */
  readonly utf16Length?: { readonly min?: number; readonly max?: number };
  /** Bounds on a string's code points, for a Zod that counts otherwise. */
  readonly codePoints?: { readonly min?: number; readonly max?: number };
  /** Judged on the decimal spelling, with no tolerance. */
  readonly multipleOf?: number;

  readonly minItems?: number;
  /** A tuple's items from this index on, each in `.optional()`, may be missing but not `undefined`. */
  readonly optionalFrom?: number;
  readonly uniqueItems?: boolean;
  readonly contains?: Schema;
  readonly minContains?: number;
  readonly maxContains?: number;

  /** Reads own keys only, `__proto__` among them, and no name that `Object.prototype` supplies. */
  readonly ownKeys?: boolean;
  /** Reads inherited keys as Zod does, but `__proto__` too. */
  readonly inherited?: boolean;
  readonly ignoreProto?: boolean;
  readonly dropProto?: boolean;
  readonly only?: ObjectNode['only'];
  readonly required?: readonly string[];
  /** Fields whose missing key fails (`present`), or else stays missing if its output is `undefined`. */
  readonly presence?: Readonly<Record<string, 'present' | 'checked'>>;
  readonly minProperties?: number;
  readonly maxProperties?: number;
  readonly dependentRequired?: Readonly<Record<string, readonly string[]>>;
  readonly dependentSchemas?: Readonly<Record<string, Schema>>;
  readonly propertyNames?: Schema;
  readonly patternProperties?: readonly (readonly [RegExp, Schema])[];
  readonly additionalProperties?: Schema;

  /** Exactly one option of the union must accept the value. */
  readonly exclusive?: boolean;
  readonly allOf?: readonly Schema[];
  readonly not?: Schema;
  readonly if?: Schema;
  readonly then?: Schema;
  readonly else?: Schema;
  /** The schema for the value's type parses it. A value of any other type passes. */
  readonly byType?: { readonly [Type in 'string' | 'number' | 'array' | 'object']?: Schema };
  /** A compiled spec, or its tree, that must accept the value. */
  readonly spec?: { readonly spec: Spec } | { readonly tree: Node };

  readonly message?: Node['message'];
}

export const treeOf = ({ spec }: Rules): Node | undefined =>
  spec && ('tree' in spec ? spec.tree : parseSpec(spec.spec));

/** The rules that hold no schema, as a node for core to judge by. */
export function plainRulesOf(rules: Rules): PerTypeNode | undefined {
  const { utf16Length, multipleOf, minItems, uniqueItems, message } = rules;
  const { only, required, minProperties, maxProperties, inherited } = rules;
  const cases: PerTypeNode['cases'][number][] = [];
  if (utf16Length) {
    const { min: minLength, max: maxLength } = utf16Length;
    cases.push({ kind: 'string', minLength, maxLength, lengthUnit: 'utf16', message });
  }
  if (multipleOf) cases.push({ kind: 'number', multipleOf, message });
  if (minItems || uniqueItems) cases.push({ kind: 'array', minItems, uniqueItems, message });
  const dependentRequired =
    rules.dependentRequired &&
    Object.entries(rules.dependentRequired).map(([key, required]) => ({ key, required }));
  const keywords = { only, required, minProperties, maxProperties, dependentRequired };
  if (Object.values(keywords).some((keyword) => keyword !== undefined)) {
    cases.push({ kind: 'object', fields: [], ...keywords, inherited, message });
  }
  return cases.length > 0 ? { kind: 'perType', cases } : undefined;
}

const OBJECT_RULES: readonly (keyof Rules)[] = [
  'ownKeys',
  'inherited',
  'ignoreProto',
  'dropProto',
  'only',
  'required',
  'presence',
  'minProperties',
  'maxProperties',
  'dependentRequired',
  'dependentSchemas',
  'propertyNames',
  'patternProperties',
  'additionalProperties',
];

/** Whether the rules make an object read its keys as core does. */
export const readsKeys = (rules: Rules): boolean => OBJECT_RULES.some((name) => name in rules);
