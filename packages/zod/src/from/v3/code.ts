import type { Node, StepContext } from '@plainspec/core';
import { ANY } from '@plainspec/core/internal';
import { pipe, type SourceRunner, transformed, withArityOf } from '../build.js';
import { pathOf } from '../paths.js';
import type { Reader } from '../reader.js';
import type { Def, EffectContext, Issue, Schema } from './internals.js';

const report = ({ message = 'Invalid input', path }: Issue, context: StepContext): void =>
  context.report({ message, path: pathOf(path) });

const effectContext = (context: StepContext): EffectContext => ({
  addIssue: (issue) => report(issue, context),
  get path() {
    return pathOf(context.path);
  },
});

export function sourceRunner(schema: Schema): SourceRunner {
  return (value, context) => {
    const path = pathOf(context.path);
    const result = schema.safeParse(value, { path });
    if (result.success) return result.data;
    for (const issue of result.error.issues) {
      report({ ...issue, path: issue.path?.slice(path.length) }, context);
    }
    return value;
  };
}

export function effectNode({ effect, schema }: Def, reader: Reader): Node {
  const inner = reader.read(schema);
  if (effect.type === 'refinement') {
    const check = (value: unknown, context: StepContext): unknown => {
      const result = effect.refinement(value, effectContext(context));
      // Only issues fail a refinement. Core answers a promise with its own error.
      return result instanceof Promise ? result : true;
    };
    return { kind: 'refine', inner, step: { name: 'refine', check } };
  }
  const transform = withArityOf(effect.transform, (value: unknown, context: StepContext) =>
    effect.transform(value, effectContext(context)),
  );
  if (effect.type === 'transform') return transformed(inner, { transform });
  return pipe(transformed(ANY, { transform }), inner);
}
