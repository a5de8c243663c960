import { type Path, SpecError } from '@plainspec/core';
import { AsyncStepError } from '@plainspec/core/internal';

const CURE =
  'mocks cannot wait for it, so make the step sync, or mock a spec that leaves the step out';

/** An async step, whose path so far starts at the value that was being judged. */
class StepInPart extends SpecError {}

/** Core's advice for an async step is to parse in another way, which one who wants a mock cannot do. */
export function forMocks(error: unknown): unknown {
  if (!(error instanceof AsyncStepError)) return error;
  return new StepInPart(error.reason, error.path, { suggestion: CURE });
}

/** Completes the path of an async step that was met in the value at `path`. */
export function fromRoot(path: Path, error: unknown): unknown {
  if (!(error instanceof StepInPart)) return error;
  return new SpecError(error.reason, [...path, ...error.path], { suggestion: CURE });
}
