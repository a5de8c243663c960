import type { InferInput } from '@plainspec/core';
import { checkOptions, copyValue, type Native } from '@plainspec/core/internal';
import * as fc from 'fast-check';
import { MOCK_OPTIONS, readSettings } from '../control/settings.js';
import { subjectOf } from '../plan/subject.js';
import { Step } from './shrink.js';
import { type Source, sourceOf } from './source.js';

/** The options of `toArbitrary`. The seed and the number of runs are fast-check's to set. */
export interface ArbitraryOptions {
  /** Checks to take as passing without running them, each by its name or its message. */
  readonly assume?: readonly string[];
}

/** Up to version 4, fast-check wants shrinks in a class of its own. Version 5 takes any iterator. */
function asShrinks<T>(values: Generator<T, void>): fc.Stream<T> {
  const Stream: typeof fc.Stream | undefined = Reflect.get(fc, 'Stream');
  return Stream ? new Stream(values) : (values as unknown as fc.Stream<T>);
}

class SpecArbitrary<T> extends fc.Arbitrary<T> {
  readonly #source: Source;

  constructor(source: Source) {
    super();
    this.#source = source;
  }

  /** A property gets a copy, which it may change. */
  #valueAt(step: Step): fc.Value<T> {
    return new fc.Value(copyValue(step.value) as T, step);
  }

  generate(random: fc.Random): fc.Value<T> {
    const seed = [random.nextInt(0, 2 ** 31 - 1), random.nextInt(0, 2 ** 31 - 1)];
    return this.#valueAt(new Step(this.#source.draw(seed)));
  }

  canShrinkWithoutContext(value: unknown): value is T {
    return this.#source.canShrink(value);
  }

  shrink(value: T, context: unknown): fc.Stream<fc.Value<T>> {
    return asShrinks(this.#shrinks(context instanceof Step ? context : new Step(copyValue(value))));
  }

  *#shrinks(step: Step): Generator<fc.Value<T>, void> {
    if (!this.#source.canShrink(step.value)) return;
    for (const next of this.#source.stepsFrom(step)) yield this.#valueAt(next);
  }
}

/**
 * A fast-check arbitrary of a spec's valid inputs. They lean to edges and odd text, and shrink by
 * the spec's structure to values that are valid too. Throws a `MockError` if no value is found.
 *
 * @example
 * fc.assert(fc.property(toArbitrary(Order), (order) => totalOf(order) >= 0));
 */
export function toArbitrary<const S>(
  spec: Native<S>,
  options: ArbitraryOptions = {},
): fc.Arbitrary<InferInput<S>> {
  const subject = subjectOf(spec);
  checkOptions(options, { assume: MOCK_OPTIONS.assume });
  const settings = readSettings(subject.root, { ...options, seed: 0 });
  return new SpecArbitrary(sourceOf(subject, settings));
}
