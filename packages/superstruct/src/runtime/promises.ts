import { SpecError } from '@plainspec/core';

export const CANNOT_WAIT =
  'Superstruct cannot wait for a promise, so make the step sync, or leave it out of the spec ' +
  "that you convert and run it on the struct's output";

/** Is this what core's sync functions throw when a step returns a promise? */
export const isAboutPromise = (error: unknown): error is SpecError =>
  error instanceof SpecError && error.suggestion?.includes('parseAsync') === true;
