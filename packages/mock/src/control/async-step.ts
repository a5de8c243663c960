import { type Check, type Node, type Path, SpecError, type Transform } from '@plainspec/core';
import { AsyncStepError, nameOfCheck } from '@plainspec/core/internal';
import { assumption } from './assume.js';
import { MockError } from './error.js';
import type { Seed } from './options.js';

/** An async step that a candidate reached. Until `isPlaced`, its path starts at that candidate. */
class StepMet extends SpecError {
  constructor(
    readonly step: Check | Transform,
    path: Path,
    readonly isPlaced: boolean,
  ) {
    super('mocks cannot wait for an async step', path);
  }
}

/** Core's advice for an async step is to parse in another way, which one who wants a mock cannot do. */
export function forMocks(error: unknown): unknown {
  if (!(error instanceof AsyncStepError && error.step)) return error;
  return new StepMet(error.step, error.path, false);
}

/** Completes the path of an async step that was met in the value at `path`. */
export function fromRoot(path: Path, error: unknown): unknown {
  if (!(error instanceof StepMet) || error.isPlaced) return error;
  return new StepMet(error.step, [...path, ...error.path], true);
}

/** The error as the caller gets it: for an async step, a `MockError` with the way round it. */
export function forCaller(error: unknown, root: Node, seed: Seed): unknown {
  const met = forMocks(error);
  if (!(met instanceof StepMet)) return error;
  const { step, path } = met;
  if (!('check' in step)) {
    const advice = 'Make it sync, or mock a spec without it; assume takes only checks.';
    return new MockError('a transform is async, and mocks cannot wait for it', path, seed, advice);
  }
  const reason = `the check ${JSON.stringify(nameOfCheck(step))} is async, and mocks cannot wait for it`;
  return new MockError(reason, path, seed, `Take it as passing: ${assumption(root, step)}.`);
}
