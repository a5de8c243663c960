import { compileTree, type Node } from '@plainspec/core';
import { AsyncStepError } from '@plainspec/core/internal';
import { Struct } from 'superstruct';
import { attempt } from '../runtime/attempt.js';
import { consult, type Validator } from '../runtime/consult.js';
import { checkDepth, currentDepth, isDepthLimited, withDepthLimit } from '../runtime/depth.js';
import type { AnyStruct } from '../runtime/outcome.js';
import { twoPhases } from '../runtime/phases.js';

/** Core's validator for a value this far from the root. Arrays stand in for the levels above it. */
function atDepth(node: Node, depth: number): Validator {
  const levels = Array.from({ length: depth });
  const { safeParse } = compileTree(
    levels.reduce<Node>((items) => ({ kind: 'array', items }), node),
  );
  function resultOf(value: unknown) {
    try {
      return safeParse(levels.reduce((item) => [item], value));
    } catch (error) {
      if (!(error instanceof AsyncStepError)) throw error;
      throw new AsyncStepError(error.reason, error.path.slice(depth), {
        suggestion: error.suggestion,
      });
    }
  }
  return {
    safeParse(value) {
      const result = resultOf(value);
      if (result.success) {
        const data = levels.reduce((outer) => (outer as unknown[])[0], result.data);
        return { success: true, data };
      }
      const issues = result.error.issues.map((issue) => ({
        ...issue,
        path: issue.path.slice(depth),
      }));
      return { success: false, error: { issues } };
    },
  };
}

/** Makes the `lazy` struct of a recursive reference leave to core the data that is too deep for it. */
export function limitDepth(lazy: AnyStruct, node: Node): AnyStruct {
  const outermost = twoPhases(
    (value, mode) =>
      withDepthLimit(() => attempt(lazy, value, mode)) ??
      consult(atDepth(node, currentDepth()), value, lazy.type),
  );
  return new Struct({
    type: lazy.type,
    schema: lazy.schema,
    coercer(value, context) {
      checkDepth(context);
      return (isDepthLimited() ? lazy : outermost).coercer(value, context);
    },
    validator(value, context) {
      checkDepth(context);
      return (isDepthLimited() ? lazy : outermost).validator(value, context);
    },
    entries: (value, context) => (isDepthLimited() ? lazy.entries(value, context) : []),
    refiner: (value, context) => (isDepthLimited() ? lazy.refiner(value, context) : true),
  });
}
