import { parseSpec } from '@plainspec/core';
import { checkOptions, type Expectations, withoutResiduals } from '@plainspec/core/internal';
import { evaluate, printModule } from '@plainspec/emit';
import * as z from 'zod';
import { origins } from '../origins.js';
import { toProgram } from './program.js';
import { member, ZOD } from './syntax.js';
import type { ZodOf } from './types.js';

/** Earlier versions count string lengths, and treat missing keys, in other ways. */
function expectCurrentZod(): void {
  // Read through `Reflect`, so that a bundler does not demand this export of Zod 3.
  const core = Reflect.get(z, 'core') as typeof z.core | undefined;
  const { major, minor } = (core?.version ?? { major: 3, minor: 0 }) as Record<
    'major' | 'minor',
    number
  >;
  if (major > 4 || (major === 4 && minor >= 6)) return;
  const installed = core ? `${major}.${minor}` : '3';
  throw new Error(`toZod needs zod 4.6 or later, but zod ${installed} is installed`);
}

/**
 * A Zod 4 schema with the same verdicts and outputs as the spec.
 *
 * @example
 * const User = toZod({ id$: 'uuid', role: 'string = member|admin' });
 * User.shape.id.parse(id);
 */
export function toZod<const S>(spec: S): ZodOf<S> {
  expectCurrentZod();
  const tree = parseSpec(spec);
  const schema = evaluate(toProgram(tree, 'live')) as object;
  origins.set(schema, tree);
  return schema as ZodOf<S>;
}

export interface ZodSourceOptions {
  /** The name of the exported schema and of its type. `Schema` unless given. */
  readonly name?: string;
}

const SOURCE_OPTIONS: Expectations<ZodSourceOptions> = {
  name: { words: 'a string that is not empty', test: (name) => typeof name === 'string' && !!name },
};

/**
 * A TypeScript module that builds what `toZod` gives. A function in the spec cannot be written
 * out, and is a `ConversionError`.
 */
export function toZodSource(spec: unknown, options: ZodSourceOptions = {}): string {
  checkOptions(options, SOURCE_OPTIONS);
  const { name } = options;
  // The first reading checks the limits that the second relies on.
  parseSpec(spec);
  const node = parseSpec(withoutResiduals(spec));
  return printModule(toProgram(node, 'source'), {
    name,
    node,
    schemaType: member(ZOD, 'ZodType'),
    inferType: member(ZOD, 'infer'),
    covariant: true,
  });
}
