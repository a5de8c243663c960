import { type Issue, type IssueCode, SpecError } from '@plainspec/core';
import { AsyncStepError } from '@plainspec/core/internal';
import type { Failure } from 'superstruct';
import { currentPath, giveUpOnDepth } from './depth.js';
import type { Outcome } from './outcome.js';
import { CANNOT_WAIT } from './promises.js';

/** The part of `compile(spec)`'s result that a struct needs. */
export interface Validator {
  safeParse(
    data: unknown,
  ):
    | { readonly success: true; readonly data: unknown }
    | { readonly success: false; readonly error: { readonly issues: readonly Issue[] } };
}

/**
 * These issues name no refinement. After a failure that names one, Superstruct takes the value to be
 * of the right type, and runs the refiners around it.
 */
const WRONG_TYPE = new Set<IssueCode>([
  'required',
  'invalid_type',
  'invalid_value',
  'unknown_key',
  'unknown_tag',
  'no_match',
  'forbidden',
  'too_deep',
]);

function failureOf({ code, path, message }: Issue, root: unknown, type: string): Failure {
  const branch = [root];
  for (const key of path) branch.push(Object(branch.at(-1))[key]);
  const refinement = WRONG_TYPE.has(code) ? undefined : code;
  return {
    value: branch.at(-1),
    key: path.at(-1),
    type,
    refinement,
    message,
    branch,
    path: [...path],
  };
}

/** Core's error for an async step has advice that no struct can follow, and only the end of the path. */
function resultOf(validator: Validator, value: unknown): ReturnType<Validator['safeParse']> {
  try {
    return validator.safeParse(value);
  } catch (error) {
    if (!(error instanceof AsyncStepError)) throw error;
    const path = [...currentPath(), ...error.path];
    throw new SpecError(error.reason, path, { suggestion: CANNOT_WAIT });
  }
}

/** Asks core, and words its issues as the failures of a struct of this `type`. */
export function consult(validator: Validator, value: unknown, type: string): Outcome {
  const result = resultOf(validator, value);
  if (result.success) return { failures: [], output: result.data };
  // Core may only have run out of the little stack that the structs around it left.
  if (result.error.issues.some(({ code }) => code === 'too_deep')) giveUpOnDepth();
  const failures = result.error.issues.map((issue) => failureOf(issue, value, type));
  return { failures, output: value };
}
