import { inspect, isDeepStrictEqual } from 'node:util';
import type { ParseOptions, SafeParseResult, Spec } from '@plainspec/core';
import * as runtime from '@plainspec/core/runtime';
import { toValidatorSource, type ValidatorOptions } from '@plainspec/emit/validator';
import { loadModule } from './load-module.js';

export type Written = runtime.Validator<unknown, unknown, ParseOptions>;

/** The exports of the module that `convert --to validator` writes for a spec. */
export const writtenValidator = (spec: Spec, options?: ValidatorOptions): Written =>
  loadModule(toValidatorSource(spec, options).typescript, {
    '@plainspec/core/runtime': runtime,
  }) as unknown as Written;

const WHOLE = { depth: null, maxArrayLength: null, maxStringLength: null };

/** All that a caller can see of a result: the order of keys too, and whether the input itself came back. */
const visibleIn = ({ success, data, error }: SafeParseResult<unknown>, input: unknown) => ({
  success,
  data,
  text: data === input ? 'the input' : inspect(data, WHOLE),
  issues: error?.issues,
  truncated: error?.truncated,
});

/** How one result for an input differs from another, if it does. */
export function differenceOf(
  actual: SafeParseResult<unknown>,
  expected: SafeParseResult<unknown>,
  input: unknown,
): string | undefined {
  const [found, wanted] = [visibleIn(actual, input), visibleIn(expected, input)];
  if (isDeepStrictEqual(found, wanted)) return undefined;
  return `gives ${inspect(found, WHOLE)}, not ${inspect(wanted, WHOLE)}`;
}
