import type { Path } from '../../errors/issue.js';
import type { Native } from '../../infer/foreign.js';
import type { Infer, Spec } from '../../infer/index.js';
import type { Flatten } from '../../infer/merge.js';
import type { StepContext } from '../../tree/nodes.js';
import { defined, isObject } from '../../values/objects.js';
import { badArgument, expectKnown, expectSpecs } from './arguments.js';

const isPath = (path: unknown): boolean =>
  Array.isArray(path) && path.every((key) => typeof key === 'string' || typeof key === 'number');

const isNames = (names: unknown): boolean =>
  Array.isArray(names) && names.length > 0 && names.every((name) => typeof name === 'string');

/** What a check gets. One that needs only some fields may run while the others are invalid, and absent. */
type CheckedValue<Output, Needs> = [Needs] extends [never]
  ? Output
  : Output extends object
    ? Flatten<Pick<Output, Needs & keyof Output> & Partial<Output>>
    : Output;

type FieldOf<Output> = unknown extends Output ? string : keyof NonNullable<Output> & string;

/**
 * The spec, whose output must also pass `check`. A check that returns a promise needs `parseAsync` or
 * `safeParseAsync`. `name` stands for the check in messages and in the losses of a conversion. `path`
 * is relative to the checked value. With `needs`, the check runs once those fields are valid, even if
 * others are not, so a form shows its issue beside theirs.
 *
 * @example
 * refine({ from$: 'date', to$: 'date' }, 'ordered', (span) => span.from <= span.to, { path: ['to'] })
 */
export function refine<const S extends Spec, const Needs extends FieldOf<Infer<S>> = never>(
  spec: Native<S>,
  name: string,
  check: (value: NoInfer<CheckedValue<Infer<S>, Needs>>, context: StepContext) => unknown,
  options?: {
    readonly message?: string;
    readonly path?: Path;
    readonly needs?: readonly [Needs, ...Needs[]];
  },
): {
  readonly $: {
    readonly base: S;
    readonly steps: readonly [
      { readonly check: (value: never, context: never) => unknown; readonly name: string },
    ];
  };
};
export function refine(spec: unknown, name: string, check: unknown, options: unknown = {}): Spec {
  expectSpecs('refine', [spec]);
  if (typeof name !== 'string' || name === '') {
    throw badArgument('refine', 'a name before the check', name);
  }
  if (typeof check !== 'function') throw badArgument('refine', 'a function as the check', check);
  if (!isObject(options))
    throw badArgument('refine', '{ message, path, needs } as options', options);
  expectKnown('refine', 'option', Object.keys(options), ['message', 'path', 'needs']);
  const { message, path, needs } = options;
  if (message !== undefined && typeof message !== 'string') {
    throw badArgument('refine', 'a string as the message', message);
  }
  if (path !== undefined && !isPath(path)) {
    throw badArgument('refine', 'an array of keys and indexes as the path', path);
  }
  if (needs !== undefined && !isNames(needs)) {
    throw badArgument('refine', 'an array of one or more field names as needs', needs);
  }
  return { $: { base: spec, steps: [defined({ check, name, message, path, needs })] } };
}

/**
 * The spec, with its output replaced by what `change` returns. If that is a promise, the output is
 * its value, and the spec needs `parseAsync` or `safeParseAsync`.
 *
 * @example
 * transform('iso-datetime', (text) => new Date(text))
 */
export function transform<const S extends Spec, Output>(
  spec: Native<S>,
  change: (value: NoInfer<Infer<S>>, context: StepContext) => Output,
): {
  readonly $: {
    readonly base: S;
    readonly steps: readonly [{ readonly transform: (value: never, context: never) => Output }];
  };
};
export function transform(spec: unknown, change: unknown): Spec {
  expectSpecs('transform', [spec]);
  if (typeof change !== 'function') throw badArgument('transform', 'a function', change);
  return { $: { base: spec, steps: [{ transform: change }] } };
}
