import {
  type CodeCheck,
  type CodeTransform,
  changesValue,
  type Node,
  type StepContext,
} from '@plainspec/core';
import { ANY, hiding, memoize, wrapping } from '@plainspec/core/internal';
import type { Context } from 'superstruct';
import {
  type AnyStruct,
  COERCING,
  type Mode,
  NOT_COERCING,
  type Outcome,
} from '../runtime/outcome.js';
import { all } from './joins.js';
import {
  outcomeAsField,
  outcomeOf,
  reporting,
  runAlone,
  runCoercer,
  runWhole,
} from './run-source.js';
import { ContextUse, withUnknownParent } from './surroundings.js';

/**
 * What the source has to do at the root, where it has all the data, for structs that read their context.
 * - `judge the output`: enough for a struct that asks whether its key exists.
 * - `judge the input`: `context.branch` holds the data as it was given, before any default or coercion.
 * - `make the output`: what a struct makes of its value depends on the context too.
 */
export type RootDuty = 'judge the output' | 'judge the input' | 'make the output';

/** Makes the steps that run the source's own functions. */
export interface Code {
  /** The validator and the refiner. Without a name, the check is residual. */
  check(struct: AnyStruct, options: { name?: string; asksForKey: boolean }): CodeCheck;
  /** A residual check that the whole struct accepts an output. */
  accepts(struct: AnyStruct): CodeCheck;
  coercer(struct: AnyStruct): Node;
  /** All of a struct that could not be read. */
  whole(struct: AnyStruct, mode: Mode): Node;
  /** Fails an own `undefined` under these keys. */
  exactKeys(keys: readonly string[]): CodeCheck;
  /** The whole source, as one transform. */
  source(): Node;
  /** Notes that some struct depends on the data around its value. */
  rootMust(duty: RootDuty): void;
  /** Adds to the root what the steps so far need of it. */
  finish(node: Node): Node;
}

const partOf = memoize((root: AnyStruct) => memoize((struct: AnyStruct) => ({ root, struct })));

/**
 * A step gets only its own value, while a struct's code may read `context.branch` or `context.path`.
 * A step that catches it doing so passes, and the root then runs the whole source.
 */
export function createCode(root: AnyStruct): Code {
  const structsWithCode = new Set<AnyStruct>();
  const duties = new Set<RootDuty>();

  function isolated(
    struct: AnyStruct,
    value: unknown,
    step: StepContext,
    run: (context: Context) => Outcome,
  ): unknown {
    // A root that is the only code has no surroundings to miss.
    if (struct === root && structsWithCode.size === 1) {
      return reporting(value, step, () => run({ path: [], branch: [value] }));
    }
    const { context, use } = withUnknownParent(value);
    const outcome = outcomeOf(value, () => run(context));
    if (use() === ContextUse.none) return reporting(value, step, () => outcome);
    duties.add('judge the output');
    const isGuessNeeded = outcome.failures.length === 0 && !duties.has('make the output');
    return isGuessNeeded ? outcome.output : value;
  }

  /** A struct keeps its code in closures, so only the same part of the same root is the same step. */
  const marked = <Step extends object>(step: Step, role: string, struct = root): Step =>
    hiding(step, role, partOf(root)(struct));

  const running = (transform: CodeTransform['transform'], role: string, struct = root): Node => ({
    kind: 'transform',
    inner: ANY,
    step: { transform: marked(transform, role, struct) },
  });

  const source = (): Node => {
    const transform = (value: unknown, step: StepContext): unknown =>
      reporting(value, step, () => runWhole(root, value, COERCING));
    return running(transform, 'source');
  };

  const rootCheck = (mode: Mode): CodeCheck => ({
    name: 'superstruct context',
    residual: true,
    check: marked((value: unknown, step: StepContext) => {
      if (duties.size > 0) reporting(value, step, () => runWhole(root, value, mode));
      return true;
    }, `context ${mode.coerce}`),
  });

  return {
    check(struct, { name, asksForKey }) {
      structsWithCode.add(struct);
      const check = (value: unknown, step: StepContext): true => {
        const run = (context: Context): Outcome => runAlone(struct, value, context);
        // A value other than `undefined` is there, so the answer to such a struct's question is known.
        const isPresent = asksForKey && struct !== root && value !== undefined;
        const outcome = isPresent ? outcomeAsField(value, step, run) : undefined;
        if (outcome) reporting(value, step, () => outcome);
        else isolated(struct, value, step, run);
        return true;
      };
      marked(check, 'check', struct);
      return name === undefined ? { check, name: 'superstruct', residual: true } : { check, name };
    },
    accepts(struct) {
      structsWithCode.add(struct);
      const check = (value: unknown, step: StepContext): true => {
        isolated(struct, value, step, (context) => runWhole(struct, value, COERCING, context));
        return true;
      };
      return { check: marked(check, 'accepts', struct), name: 'superstruct', residual: true };
    },
    coercer(struct) {
      structsWithCode.add(struct);
      const transform = (value: unknown, step: StepContext): unknown =>
        isolated(struct, value, step, (context) => runCoercer(struct, value, context));
      return running(transform, 'coercer', struct);
    },
    whole(struct, mode) {
      structsWithCode.add(struct);
      const transform = (value: unknown, step: StepContext): unknown =>
        isolated(struct, value, step, (context) => runWhole(struct, value, mode, context));
      return running(transform, `whole ${mode.coerce}`, struct);
    },
    exactKeys(keys) {
      const check = (value: Record<string, unknown>, step: StepContext): true => {
        for (const key of keys) {
          if (!Object.hasOwn(value, key) || value[key] !== undefined) continue;
          step.report({ message: 'expected a value or no key, received undefined', path: [key] });
        }
        return true;
      };
      wrapping(check, 'exact keys', keys, () => JSON.stringify(keys));
      return { check, name: 'exact optional', residual: true };
    },
    source,
    rootMust(duty) {
      duties.add(duty);
    },
    finish(node) {
      if ([...structsWithCode].every((struct) => struct === root)) return node;
      // The first member's output wins, and the second keeps what was read as data for exports.
      if (duties.has('make the output')) return all([source(), node]);
      if (duties.has('judge the input') && changesValue(node)) {
        return all([node, { kind: 'refine', inner: ANY, step: rootCheck(COERCING) }]);
      }
      return { kind: 'refine', inner: node, step: rootCheck(NOT_COERCING) };
    },
  };
}
