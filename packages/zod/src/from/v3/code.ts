import type { Node, StepContext } from '@plainspec/core';
import { ANY } from '@plainspec/core/internal';
import { after } from '../../waiting.js';
import { pipe, transformed, withArityOf } from '../build.js';
import { pathOf } from '../paths.js';
import type { Reader } from '../reader.js';
import type { Def, EffectContext, Issue } from './internals.js';

export const report = ({ message = 'Invalid input', path }: Issue, context: StepContext): void =>
  context.report({ message, path: pathOf(path) });

const effectContext = (context: StepContext): EffectContext => ({
  addIssue: (issue) => report(issue, context),
  get path() {
    return pathOf(context.path);
  },
});

export function effectNode({ effect, schema }: Def, reader: Reader): Node {
  const inner = reader.read(schema);
  if (effect.type === 'refinement') {
    // Only issues fail a refinement.
    const check = (value: unknown, context: StepContext): unknown =>
      after(effect.refinement(value, effectContext(context)), () => true);
    return { kind: 'refine', inner, step: { name: 'refine', check } };
  }
  const transform = withArityOf(effect.transform, (value: unknown, context: StepContext) =>
    effect.transform(value, effectContext(context)),
  );
  if (effect.type === 'transform') return transformed(inner, { transform });
  return pipe(transformed(ANY, { transform }), inner);
}
