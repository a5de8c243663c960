import type { Check, CodeCheck, Node, Path, StepContext } from '@plainspec/core';
import { ANY, copyValue } from '@plainspec/core/internal';
import type { Context, Failure } from 'superstruct';
import { muted } from '../origin.js';
import {
  type AnyStruct,
  COERCING,
  type Mode,
  NOT_COERCING,
  type Outcome,
} from '../runtime/outcome.js';
import { surroundings } from './probe.js';

function report(failures: Iterable<Failure>, step: StepContext): void {
  for (const { message, path, type, refinement } of failures) {
    const keys: Path = Array.from(path, (key) => (typeof key === 'number' ? key : String(key)));
    step.report({ message, path: keys });
    // After a union's own failure come those of all its members, which would only be noise.
    if (type === 'union' && refinement === undefined) return;
  }
}

const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : 'the struct threw';

function runWhole(struct: AnyStruct, value: unknown, { coerce }: Mode, context?: Context): Outcome {
  // Some structs coerce by writing into their input.
  const options = { ...context, coerce };
  const [error, output] = struct.validate(coerce ? copyValue(value) : value, options);
  return { failures: error?.failures() ?? [], output };
}

/** Makes the steps that run the source's own functions. */
export interface Code {
  /** The validator and the refiner. Without a name, the check is residual. */
  check(struct: AnyStruct, name?: string): CodeCheck;
  /** A residual check that the whole struct accepts an output. */
  accepts(struct: AnyStruct): CodeCheck;
  coercer(struct: AnyStruct): Node;
  /** All of a struct that could not be read. */
  whole(struct: AnyStruct, mode: Mode): Node;
  /** Fails an own `undefined` under these keys. */
  exactKeys(keys: readonly string[]): CodeCheck;
  /** Notes that some struct's verdict depends on the data around its value. */
  needContext(): void;
  /** Adds to the root what the steps so far need of it. */
  finish(node: Node): Node;
}

/**
 * A step gets only its own value, while a struct's code may read `context.branch` or `context.path`.
 * A step that catches it doing so passes, and the root then has the source judge the whole output.
 */
export function createCode(root: AnyStruct): Code {
  const structsWithCode = new Set<AnyStruct>();
  let needsContext = false;

  function isolated(
    struct: AnyStruct,
    value: unknown,
    step: StepContext,
    run: (context: Context) => Outcome,
  ): unknown {
    const { context, wereRead } = surroundings([], [value]);
    // A root that is the only code has no surroundings to miss.
    const lacksContext = (): boolean => wereRead() && (structsWithCode.size > 1 || struct !== root);
    let result: Outcome | undefined;
    try {
      result = run(context);
    } catch (error) {
      if (!lacksContext()) step.report({ message: messageOf(error) });
    }
    if (lacksContext()) needsContext = true;
    else report(result?.failures ?? [], step);
    return result?.failures.length === 0 ? result.output : value;
  }

  return {
    check(struct, name) {
      structsWithCode.add(struct);
      const check = (value: unknown, step: StepContext): true => {
        isolated(struct, value, step, (context) => {
          muted(context);
          const failures = [...struct.validator(value, context)];
          if (failures.length > 0) return { failures, output: value };
          const refine = (): Failure[] => [...struct.refiner(value, context)];
          const first = refine();
          // A global RegExp resumes where it last matched, until a mismatch rewinds it.
          const isSuspect = first.some(({ refinement }) => refinement === 'pattern');
          return { failures: isSuspect ? refine() : first, output: value };
        });
        return true;
      };
      return name === undefined ? { check, name: 'superstruct', residual: true } : { check, name };
    },
    accepts(struct) {
      structsWithCode.add(struct);
      const check = (value: unknown, step: StepContext): true => {
        isolated(struct, value, step, (context) => runWhole(struct, value, COERCING, context));
        return true;
      };
      return { check, name: 'superstruct', residual: true };
    },
    coercer(struct) {
      structsWithCode.add(struct);
      const transform = (value: unknown, step: StepContext): unknown =>
        isolated(struct, value, step, (context) => {
          const input = struct.type === 'union' ? copyValue(value) : value;
          return {
            failures: [],
            output: struct.coercer(input, muted(context)),
          };
        });
      return { kind: 'transform', inner: ANY, step: { transform } };
    },
    whole(struct, mode) {
      structsWithCode.add(struct);
      const transform = (value: unknown, step: StepContext): unknown =>
        isolated(struct, value, step, (context) => runWhole(struct, value, mode, context));
      return { kind: 'transform', inner: ANY, step: { transform } };
    },
    exactKeys: (keys) => ({
      name: 'exact optional',
      residual: true,
      check(value: Record<string, unknown>, step) {
        for (const key of keys) {
          if (!Object.hasOwn(value, key) || value[key] !== undefined) continue;
          step.report({ message: 'expected a value or no key, received undefined', path: [key] });
        }
        return true;
      },
    }),
    needContext() {
      needsContext = true;
    },
    finish(node) {
      if ([...structsWithCode].every((struct) => struct === root)) return node;
      const step: Check = {
        name: 'superstruct context',
        residual: true,
        check(value: unknown, context) {
          try {
            if (needsContext) report(runWhole(root, value, NOT_COERCING).failures, context);
          } catch (error) {
            context.report({ message: messageOf(error) });
          }
          return true;
        },
      };
      return { kind: 'refine', inner: node, step };
    },
  };
}
