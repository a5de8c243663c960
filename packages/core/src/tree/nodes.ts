import type { BuiltinCheckName, BuiltinTransformName } from '../builtins/index.js';
import type { IssueCode, Path } from '../errors/issue.js';
import type { Format } from '../formats/index.js';

/** What `parseSpec` returns: an immutable union, tagged by `kind`, with no shorthand left in it. */
export type Node =
  | SimpleNode
  | EnumNode
  | StringNode
  | NumberNode
  | BigintNode
  | DateNode
  | ArrayNode
  | ObjectNode
  | MapNode
  | SetNode
  | InstanceNode
  | UnionNode
  | IntersectionNode
  | PerTypeNode
  | NotNode
  | ConditionalNode
  | UnevaluatedNode
  | RefNode
  | RefineNode
  | TransformNode
  | PipeNode
  | FallbackNode;

/** What any node may carry. None of it changes a verdict. */
export interface NodeBase {
  /** JSON Schema keywords that are carried along but never acted on: `title`, `x-order`, … */
  readonly annotations?: Readonly<Record<string, unknown>>;
  /** A valid input, parsed in place of an optional field that is missing or `undefined`. */
  readonly default?: { readonly value: unknown };
  /** Replaces the message of this node's own issues: of all of them, or by code. */
  readonly message?: string | Readonly<Partial<Record<IssueCode, string>>>;
  /** The definitions declared here, used or not. A `ref` works without being listed anywhere. */
  readonly definitions?: readonly Definition[];
}

/** A named node, compared by identity: names may repeat. The tree's only cycles pass through these. */
export interface Definition {
  readonly name: string;
  readonly node: Node;
}

export interface SimpleNode extends NodeBase {
  readonly kind: 'any' | 'never' | 'null' | 'undefined' | 'boolean' | 'symbol' | 'function';
}

/** One of these values, compared by content. A literal is an enum of one. */
export interface EnumNode extends NodeBase {
  readonly kind: 'enum';
  readonly values: readonly unknown[];
}

/** Exactly `new RegExp(source, flags)`. The flags are among `imsuv`. */
export interface Pattern {
  readonly source: string;
  readonly flags: string;
}

export interface StringNode extends NodeBase {
  readonly kind: 'string';
  readonly minLength?: number;
  readonly maxLength?: number;
  /** Lengths count code points, unless this says that they count as `.length` does. */
  readonly lengthUnit?: 'utf16';
  /** All must match. */
  readonly patterns?: readonly Pattern[];
  readonly format?: Format;
}

export interface Bounds<T> {
  readonly minimum?: T;
  readonly maximum?: T;
  readonly exclusiveMinimum?: T;
  readonly exclusiveMaximum?: T;
}

export interface NumberNode extends NodeBase, Bounds<number> {
  readonly kind: 'number';
  readonly integer?: boolean;
  /** Judged on the decimal spelling, so 0.3 is a multiple of 0.1. */
  readonly multipleOf?: number;
  /** Takes the infinities too, where the bounds allow. They are never integers or multiples. */
  readonly allowInfinity?: boolean;
}

export interface BigintNode extends NodeBase, Bounds<bigint> {
  readonly kind: 'bigint';
  readonly multipleOf?: bigint;
}

/** A valid `Date`. The bounds are milliseconds since the epoch. */
export interface DateNode extends NodeBase, Bounds<number> {
  readonly kind: 'date';
}

export interface ArrayNode extends NodeBase {
  readonly kind: 'array';
  /** Judges the first items, as far as they exist. */
  readonly prefixItems?: readonly Node[];
  /** Judges the rest. `any` differs from none only in that it counts as evaluating them. */
  readonly items?: Node;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;
  readonly contains?: Node;
  /** 1 unless given. */
  readonly minContains?: number;
  readonly maxContains?: number;
}

/**
 * How a field treats a missing key and `undefined`.
 * - `required`: both fail, whatever the node.
 * - `optional`: both pass, and `parse` fills the default.
 * - `present`: a missing key fails; `undefined` goes to the node.
 * - `checked`: both go to the node as `undefined`. A missing key stays missing if that comes back.
 */
export type Presence = 'required' | 'optional' | 'present' | 'checked';

export interface Field {
  readonly key: string;
  readonly presence: Presence;
  readonly node: Node;
}

/**
 * Any object but an array. A named key is read as `value[key]`, except that a name from
 * `Object.prototype` counts only as an own key. Keys are listed and counted by `Object.keys`.
 */
export interface ObjectNode extends NodeBase {
  readonly kind: 'object';
  readonly fields: readonly Field[];
  /** Keys that may not be missing or `undefined`, yet are no fields: they still count as unknown. */
  readonly required?: readonly string[];
  /** Each judges every key that it matches, fields too. */
  readonly patternProperties?: readonly { readonly pattern: Pattern; readonly node: Node }[];
  /** Judges the keys that no field or pattern names. `never` rejects them. */
  readonly additionalProperties?: Node;
  /** Leaves those keys out of the output, which is then always a new plain object. */
  readonly strip?: boolean;
  readonly propertyNames?: Node;
  readonly minProperties?: number;
  readonly maxProperties?: number;
  readonly dependentRequired?: readonly {
    readonly key: string;
    readonly required: readonly string[];
  }[];
  readonly dependentSchemas?: readonly { readonly key: string; readonly node: Node }[];
  /** Reads as other libraries do: `Object.prototype`'s names count, and `for…in` lists the keys. */
  readonly inherited?: boolean;
  /** An unknown key `__proto__` is not judged, and is left out of the output. */
  readonly ignoreProto?: boolean;
  /** An unknown key `__proto__` is judged like any other, and is left out of the output. */
  readonly dropProto?: boolean;
  /** `plain`: no instance of any class. `ordinary`: no Date, Map, Set or promise-like object. */
  readonly only?: 'plain' | 'ordinary';
}

export interface MapNode extends NodeBase {
  readonly kind: 'map';
  readonly keys: Node;
  readonly values: Node;
  readonly minSize?: number;
  readonly maxSize?: number;
}

export interface SetNode extends NodeBase {
  readonly kind: 'set';
  readonly values: Node;
  readonly minSize?: number;
  readonly maxSize?: number;
}

export type Constructor<T = unknown> = abstract new (...args: never[]) => T;

export interface InstanceNode extends NodeBase {
  readonly kind: 'instance';
  /** The class, or the name of a global one (`'File'`), which keeps the spec pure data. */
  readonly of: Constructor | string;
}

/** The first member that accepts the value gives the output. */
export interface UnionNode extends NodeBase {
  readonly kind: 'union';
  readonly members: readonly Node[];
  /** Exactly one member must accept the value (`oneOf`). */
  readonly exclusive?: boolean;
  /** The key that tells the members apart. A hint for errors and converters; no part of the verdict. */
  readonly tag?: string;
  /**
   * Which member each value of `tag` names, by its index in `members`. A hint like `tag`, for members
   * that do not list those values themselves. Code that moves members must renumber or drop it.
   */
  readonly mapping?: readonly { readonly value: string; readonly member: number }[];
}

/**
 * Every member judges the same input. The output merges those of the members that change values
 * or are objects: a key that any of them keeps is kept, a changed value beats an unchanged one, and
 * the earlier member wins a tie.
 */
export interface IntersectionNode extends NodeBase {
  readonly kind: 'intersection';
  readonly members: readonly Node[];
}

/**
 * JSON Schema's keywords without a `type`. The case of the value's type judges it (at most one case
 * of each kind), and a value of any other type passes. A number case is never `integer`, and `NaN`
 * and the infinities are of no case's type.
 */
export interface PerTypeNode extends NodeBase {
  readonly kind: 'perType';
  readonly cases: readonly (StringNode | NumberNode | ArrayNode | ObjectNode)[];
}

export interface NotNode extends NodeBase {
  readonly kind: 'not';
  readonly inner: Node;
}

/** Like `not`, `contains`, `propertyNames` and `dependentSchemas`, it judges but gives no output. */
export interface ConditionalNode extends NodeBase {
  readonly kind: 'conditional';
  readonly if: Node;
  readonly then?: Node;
  readonly else?: Node;
}

/** Judges the keys and items that `inner` did not evaluate. The output is `inner`'s. */
export interface UnevaluatedNode extends NodeBase {
  readonly kind: 'unevaluated';
  readonly inner: Node;
  readonly properties?: Node;
  readonly items?: Node;
}

export interface RefNode extends NodeBase {
  readonly kind: 'ref';
  readonly definition: Definition;
}

/** Given to a check or a transform, to fail with issues of its own. */
export interface StepContext {
  /**
   * The keys that lead to the value from the root of the data. Absent where a converted schema runs
   * the step, if that library does not tell.
   */
  readonly path?: Path;
  /** Fails the value. `path` is relative to it. */
  report(issue: { message: string; path?: Path }): void;
}

interface CheckBase {
  readonly message?: string;
  /** Where the issue points, relative to the checked value. */
  readonly path?: Path;
  /**
   * Fields of the checked object. Once these are valid, the check runs even if others are not, and
   * gets only the valid ones. That adds issues, and never changes a verdict.
   */
  readonly needs?: readonly string[];
}

export interface CodeCheck extends CheckBase {
  /** Passes when it returns something truthy and reports nothing. */
  readonly check: (value: never, context: StepContext) => unknown;
  readonly name: string;
  /** It only guards what an importer could not see, so an export may skip it without throwing. */
  readonly residual?: boolean;
}

export interface BuiltinCheck extends CheckBase {
  readonly check: BuiltinCheckName;
  /** JSON values. */
  readonly args?: readonly unknown[];
}

export type Check = CodeCheck | BuiltinCheck;

export interface CodeTransform {
  readonly transform: (value: never, context: StepContext) => unknown;
}

export interface BuiltinTransform {
  readonly transform: BuiltinTransformName;
  /** JSON values. */
  readonly args?: readonly unknown[];
}

export type Transform = CodeTransform | BuiltinTransform;

/** Runs a check on the output of `inner`, once that has passed. */
export interface RefineNode extends NodeBase {
  readonly kind: 'refine';
  readonly inner: Node;
  readonly step: Check;
}

/** Replaces the output of `inner`. It can fail the value too, so a verdict runs it. */
export interface TransformNode extends NodeBase {
  readonly kind: 'transform';
  readonly inner: Node;
  readonly step: Transform;
}

/** The output of `inner` is the input of `next`. */
export interface PipeNode extends NodeBase {
  readonly kind: 'pipe';
  readonly inner: Node;
  readonly next: Node;
}

/**
 * A stand-in that, unlike a default, does change the verdict, and works in any position.
 * - `fallback`: `undefined` passes, and the output is `value`, unchecked.
 * - `prefault`: `inner` gets `value` in place of `undefined`.
 * - `catch`: whatever `inner` rejects passes, and the output is `value`.
 */
export interface FallbackNode extends NodeBase {
  readonly kind: 'fallback';
  readonly inner: Node;
  readonly mode: 'fallback' | 'prefault' | 'catch';
  /** A function is called each time, with no arguments, to make the value. */
  readonly value: unknown;
}
