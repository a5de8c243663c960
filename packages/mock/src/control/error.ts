import { formatPath, type Path } from '@plainspec/core';
import type { Seed } from './options.js';

/** No valid mock could be made, or an option names something that the spec lacks. */
export class MockError extends Error {
  override readonly name = 'MockError';
  /** Why, without the path, the seed or the advice. */
  readonly reason: string;
  /** Where in the mock. */
  readonly path: Path;
  /** The seed that repeats this failure, also when it was chosen at random. */
  readonly seed: Seed;

  constructor(reason: string, path: Path, seed: Seed, advice?: string, options?: ErrorOptions) {
    const where = path.length > 0 ? formatPath(path) : 'the root';
    const summary = `Cannot mock ${where}: ${reason} (seed ${JSON.stringify(seed)}).`;
    super(advice ? `${summary} ${advice}` : summary, options);
    this.reason = reason;
    this.path = path;
    this.seed = seed;
  }
}
