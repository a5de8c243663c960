import type { InferInput } from '@plainspec/core';
import type { Native } from '@plainspec/core/internal';
import { mockAt } from './construct/mock.js';
import type { MockOptions, MockSeriesOptions } from './control/options.js';
import { readSeriesSettings, readSettings } from './control/settings.js';
import { subjectOf } from './plan/subject.js';
import type { CheckedMockOptions, Unchecked } from './typing/checked-options.js';

/**
 * Makes a valid input for a spec, or throws a `MockError` that says where and why it cannot. A bare
 * number in place of the options is the seed.
 *
 * @example
 * generateMock(Order, { seed: 7, overrides: { 'lines.*.qty': 1 } });
 */
export function generateMock<
  const S,
  const Overrides extends Unchecked<'overrides'> = never,
  const Sizes extends Unchecked<'sizes'> = never,
  const Relations extends Unchecked<'relations'> = never,
>(
  spec: Native<S>,
  options: CheckedMockOptions<S, Overrides, Sizes, Relations> | number = {},
): InferInput<S> {
  const subject = subjectOf(spec);
  return mockAt(subject, readSettings(subject.root, options as MockOptions), 0) as InferInput<S>;
}

/**
 * Makes `count` mocks from position `start` of the seed's endless series, without making the
 * earlier ones. Position 0 is what `generateMock` gives.
 */
export function generateMocks<
  const S,
  const Overrides extends Unchecked<'overrides'> = never,
  const Sizes extends Unchecked<'sizes'> = never,
  const Relations extends Unchecked<'relations'> = never,
>(
  spec: Native<S>,
  options: CheckedMockOptions<S, Overrides, Sizes, Relations> &
    Omit<MockSeriesOptions, keyof MockOptions>,
): InferInput<S>[] {
  const subject = subjectOf(spec);
  const settings = readSeriesSettings(subject.root, (options ?? {}) as MockOptions);
  const { count, start = 0 } = options ?? {};
  if (count === undefined) throw new TypeError('generateMocks needs a count: { count: 10 }.');
  return Array.from(
    { length: count },
    (_, at) => mockAt(subject, settings, start + at) as InferInput<S>,
  );
}
