import type { Check, Transform } from '../tree/nodes.js';
import { formatPath, type Path } from './issue.js';

/** The spec is at fault, not the data. */
export class SpecError extends Error {
  override readonly name = 'SpecError';
  /** What is wrong, without the place. */
  readonly reason: string;
  /** The keys that lead to the fault in the spec; for an async step, to the value that it was given. */
  readonly path: Path;
  /** Where in a type string, counted from 1. */
  readonly column: number | undefined;
  readonly suggestion: string | undefined;

  constructor(
    reason: string,
    path: Path = [],
    { column, suggestion }: { column?: number; suggestion?: string } = {},
  ) {
    const place = [formatPath(path), column && `column ${column}`].filter(Boolean).join(', ');
    super(
      `Invalid spec${place && ` at ${place}`}: ${reason}${suggestion ? `; ${suggestion}` : ''}`,
    );
    this.reason = reason;
    this.path = [...path];
    this.column = column;
    this.suggestion = suggestion;
  }
}

/** A sync check met a step that returned a promise. A package that cannot wait gives its own advice. */
export class AsyncStepError extends SpecError {
  /** The step, where core itself ran it. */
  step: Check | Transform | undefined;
}
