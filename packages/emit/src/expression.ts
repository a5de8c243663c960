import type { Definition, Node } from '@plainspec/core';

/**
 * A small piece of JavaScript as data. A converter maps a tree to this once; `evaluate` then gives
 * live objects and `printModule` gives source text.
 */
export type Expression = Syntax & { readonly comment?: string };

type Syntax =
  /** Data: primitives, RegExp, Date, Map, Set, arrays, objects. A function evaluates but cannot print. */
  | {
      readonly kind: 'value';
      readonly value: unknown;
      /** It need not have the type that its place asks for, so source casts it. */
      readonly unchecked?: boolean;
    }
  /** An export of a module, or a global where `from` is absent. `value` is what it evaluates to. */
  | {
      readonly kind: 'import';
      readonly from?: string;
      readonly name: string;
      /** The whole module, as `import * as name`. */
      readonly namespace?: boolean;
      readonly value: unknown;
    }
  /** A function or a constant that a module declares for itself, once. It cannot be evaluated. */
  | {
      readonly kind: 'local';
      readonly name: string;
      /** TypeScript for its value, which is written as it stands. Never text from a spec. */
      readonly source: string;
      /** The imports, globals and other locals that `source` names. */
      readonly uses: readonly Expression[];
    }
  | { readonly kind: 'member'; readonly target: Expression; readonly name: string }
  /** A `member` callee is called as a method. */
  | {
      readonly kind: 'call';
      readonly callee: Expression;
      readonly args: readonly Expression[];
      /** In source, this node's output type is the call's type argument. */
      readonly typeOf?: Node;
    }
  | { readonly kind: 'array'; readonly items: readonly Expression[] }
  | { readonly kind: 'object'; readonly entries: readonly (readonly [string, Expression])[] }
  /** `() => body`, evaluated on the first call only. */
  | { readonly kind: 'thunk'; readonly body: Expression }
  /** The constant that holds a definition. A recursive one must be the body of a thunk. */
  | {
      readonly kind: 'variable';
      readonly definition: Definition;
      /** Its place needs the schema's own class, as `.extend` does, which a stated type would hide. */
      readonly needsClass?: boolean;
    }
  /** Core's validator of a node: `compileTree(node)` when live, `compile(spec)` in source. */
  | { readonly kind: 'validator'; readonly node: Node };

/** A converted spec. Each definition comes after those that it uses outside a thunk. */
export interface Program {
  readonly definitions: ReadonlyMap<Definition, Expression>;
  readonly root: Expression;
}

export const value = (data: unknown): Expression => ({ kind: 'value', value: data });

export const call = (callee: Expression, ...args: Expression[]): Expression => ({
  kind: 'call',
  callee,
  args,
});

export const method = (target: Expression, name: string, ...args: Expression[]): Expression =>
  call({ kind: 'member', target, name }, ...args);
