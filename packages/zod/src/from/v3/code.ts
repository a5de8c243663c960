import type { Node, StepContext } from '@plainspec/core';
import { ANY, codeBehind, type LookInto, textAround, wrapping } from '@plainspec/core/internal';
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

type Refining = Record<'refine' | 'refinement', (check: () => true) => { readonly _def: Def }>;

/**
 * The source text of a refinement. After `superRefine` that is the user's own function. `refine` and
 * `refinement` hide it in one of Zod's, and so does `z.custom`, which refines `z.any()`.
 */
function textOfRefinement({ effect, schema }: Def, lookInto?: LookInto): string | undefined {
  const zods = (['refine', 'refinement'] as const).map(
    (method) => (schema as unknown as Refining)[method](() => true)._def.effect.refinement,
  );
  const { text } = codeBehind(effect.refinement);
  const isClosure =
    schema._def.typeName === 'ZodAny' || zods.some((wrapper) => String(wrapper) === text);
  return isClosure ? textAround(effect.refinement, 'check', lookInto) : text;
}

export function effectNode(def: Def, reader: Reader): Node {
  const { effect, schema } = def;
  const inner = reader.read(schema);
  if (effect.type === 'refinement') {
    // Only issues fail a refinement.
    const check = (value: unknown, context: StepContext): unknown =>
      after(effect.refinement(value, effectContext(context)), () => true);
    wrapping(check, 'refinement', effect.refinement, (lookInto) => textOfRefinement(def, lookInto));
    return { kind: 'refine', inner, step: { name: 'refine', check } };
  }
  const transform = withArityOf(effect.transform, (value: unknown, context: StepContext) =>
    effect.transform(value, effectContext(context)),
  );
  wrapping(transform, 'effect', effect.transform);
  if (effect.type === 'transform') return transformed(inner, { transform });
  return pipe(transformed(ANY, { transform }), inner);
}
