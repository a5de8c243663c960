import { formatPath, type Path } from './issue.js';

/** Something that a conversion cannot carry over. */
export interface Loss {
  readonly path: Path;
  readonly reason: string;
}

const SHOWN_LOSSES = 20;

/** A conversion would lose something, or its source is malformed. */
export class ConversionError extends Error {
  override readonly name = 'ConversionError';
  readonly losses: readonly Loss[];

  constructor(losses: readonly Loss[]) {
    const lines = losses
      .slice(0, SHOWN_LOSSES)
      .map(({ path, reason }) => (path.length > 0 ? `${formatPath(path)}: ${reason}` : reason));
    if (losses.length > SHOWN_LOSSES) lines.push(`and ${losses.length - SHOWN_LOSSES} more`);
    super(`Cannot convert:${lines.length > 1 ? '\n  ' : ' '}${lines.join('\n  ')}`);
    this.losses = losses;
  }
}
