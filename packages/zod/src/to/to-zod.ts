import { type Loss, parseSpec } from '@plainspec/core';
import { checkOptions, type Expectations, type Native, ofType } from '@plainspec/core/internal';
import { evaluate, printModule, sourceTree } from '@plainspec/emit';
import type { Zod4 } from '../load-zod4.js';
import { origins } from '../origins.js';
import { isZod4, projectVersion, projectZod4, versionOf } from '../project-zod.js';
import { behaviourIn, isSupportedVersion } from '../versions.js';
import { deprecationOf } from './annotations.js';
import { createFindings, type ZodWarning } from './plain/findings.js';
import { plainMode } from './plain/mode.js';
import { toProgram } from './program.js';
import { member, zodImport } from './syntax.js';
import type { ZodOf } from './types.js';
import { toZod3Program } from './zod3.js';

export interface ZodOptions {
  /**
   * The Zod 4 to build with, as `import * as zod from 'zod/v4'` gives it. The project's own unless
   * given. A bundle with zod 3.25 must give it.
   */
  readonly zod?: object;
}

const OPTIONS: Expectations<ZodOptions> = {
  zod: { words: "Zod 4, as import * as zod from 'zod/v4' gives it", test: isZod4 },
};

/**
 * A Zod 4 schema with the same verdicts and outputs as the spec.
 *
 * @example
 * const User = toZod({ id$: 'uuid', role: 'string = member|admin' });
 * User.shape.id.parse(id);
 */
export function toZod<const S>(spec: Native<S>, options: ZodOptions | number = {}): ZodOf<S> {
  // `specs.map(toZod)` passes an index.
  const given = typeof options === 'number' ? {} : options;
  checkOptions(given, OPTIONS);
  const live = (given.zod as Zod4 | undefined) ?? projectZod4();
  const tree = parseSpec(spec);
  const target = { behaviour: behaviourIn(versionOf(live)), z: zodImport('zod', live), live };
  const schema = evaluate(toProgram(tree, target)) as object;
  origins.set(schema, tree);
  return schema as ZodOf<S>;
}

export interface ZodSourceOptions {
  /** The name of the exported schema and of its type. `Schema` unless given. */
  readonly name?: string;
  /**
   * The oldest version of the `zod` package that the module must run on, such as `'4.1'` or
   * `'3.25.76'`. The installed one unless given.
   */
  readonly zodVersion?: string;
  /** Writes each definition, and not the spec's own schema. `name` is then not used. */
  readonly definitionsOnly?: boolean;
  /** Imports only `zod`, and uses Zod's own constructs even where they differ at the edges. */
  readonly plain?: boolean;
  /** With `plain`, hears of each such difference. */
  readonly onWarning?: (warning: ZodWarning) => void;
  /**
   * With `plain`, hears of each rule that is left out. The module then accepts more in its place.
   * Without it, such a rule is a `ConversionError`.
   */
  readonly onLoss?: (loss: Loss) => void;
}

const SOURCE_OPTIONS: Expectations<ZodSourceOptions> = {
  name: { words: 'a string that is not empty', test: (name) => typeof name === 'string' && !!name },
  zodVersion: {
    words: "a version of Zod 3 or 4, such as '4.1' or '3.25.76'",
    test: isSupportedVersion,
  },
  definitionsOnly: ofType('boolean'),
  plain: ofType('boolean'),
  onWarning: ofType('function'),
  onLoss: ofType('function'),
};

/**
 * A TypeScript module that builds what `toZod` gives. A function in the spec cannot be written
 * out, and is a `ConversionError`. With `plain`, the module imports only Zod.
 */
export function toZodSource<const S>(spec: Native<S>, options: ZodSourceOptions = {}): string {
  checkOptions(options, SOURCE_OPTIONS);
  const { name, definitionsOnly, zodVersion = projectVersion() } = options;
  const node = sourceTree(spec, options);
  const behaviour = behaviourIn(zodVersion);
  const z = zodImport(behaviour.hasZod4 && !behaviour.mainIsZod4 ? 'zod/v4' : 'zod');
  const findings = options.plain ? createFindings(node) : undefined;
  const plain = findings && plainMode(findings);
  const program =
    behaviour.hasZod4 || plain ? toProgram(node, { behaviour, z, plain }) : toZod3Program(node, z);
  findings?.report(options);
  return printModule(program, {
    name,
    definitionsOnly,
    node,
    schemaType: member(z, 'ZodType'),
    inferType: member(z, 'infer'),
    covariant: true,
    // Zod 3's object also has its shape in its output type and in its input type.
    shapeRepeats: behaviour.hasZod4 ? 1 : 3,
    compact: options.plain,
    fieldComment: plain && deprecationOf,
  });
}
