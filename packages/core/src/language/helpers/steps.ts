import type { Path } from '../../errors/issue.js';
import type { Infer, Spec } from '../../infer/index.js';
import type { StepContext } from '../../tree/nodes.js';
import { isObject } from '../../values/objects.js';
import { badArgument, expectKnown, expectSpecs } from './arguments.js';

const isPath = (path: unknown): boolean =>
  Array.isArray(path) && path.every((key) => typeof key === 'string' || typeof key === 'number');

/**
 * The spec, whose output must also pass `check`, which must be synchronous. `name` stands for the
 * check in messages and in the losses of a conversion. `path` is relative to the checked value.
 *
 * @example
 * refine({ from$: 'date', to$: 'date' }, 'ordered', (span) => span.from <= span.to, { path: ['to'] })
 */
export function refine<const S extends Spec>(
  spec: S,
  name: string,
  check: (value: NoInfer<Infer<S>>, context: StepContext) => unknown,
  options: { readonly message?: string; readonly path?: Path } = {},
): {
  readonly $: {
    readonly base: S;
    readonly steps: readonly [
      { readonly check: (value: never, context: never) => unknown; readonly name: string },
    ];
  };
} {
  expectSpecs('refine', [spec]);
  if (typeof name !== 'string' || name === '') {
    throw badArgument('refine', 'a name before the check', name);
  }
  if (typeof check !== 'function') throw badArgument('refine', 'a function as the check', check);
  if (!isObject(options)) throw badArgument('refine', '{ message, path } as options', options);
  expectKnown('refine', 'option', Object.keys(options), ['message', 'path']);
  const { message, path } = options;
  if (message !== undefined && typeof message !== 'string') {
    throw badArgument('refine', 'a string as the message', message);
  }
  if (path !== undefined && !isPath(path)) {
    throw badArgument('refine', 'an array of keys and indexes as the path', path);
  }
  const step = { check, name, ...(message !== undefined && { message }), ...(path && { path }) };
  return { $: { base: spec, steps: [step] } };
}

/**
 * The spec, with its output replaced by what `change` returns, which must not be a promise.
 *
 * @example
 * transform('iso-datetime', (text) => new Date(text))
 */
export function transform<const S extends Spec, Output>(
  spec: S,
  change: (value: NoInfer<Infer<S>>, context: StepContext) => Output,
): {
  readonly $: {
    readonly base: S;
    readonly steps: readonly [{ readonly transform: (value: never, context: never) => Output }];
  };
} {
  expectSpecs('transform', [spec]);
  if (typeof change !== 'function') throw badArgument('transform', 'a function', change);
  return { $: { base: spec, steps: [{ transform: change }] } };
}
