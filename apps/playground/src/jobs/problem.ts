/** Offsets into an editor's text. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** Something to mark in an editor and to list under it. */
export interface Problem extends Range {
  readonly severity: 'error' | 'warning';
  /** As code would write it; empty for the root, and for a fault of the text itself. */
  readonly path: string;
  readonly message: string;
}

export const errorAt = (range: Range, message: string, path = ''): Problem => ({
  ...range,
  severity: 'error',
  path,
  message,
});

export const warningAt = (range: Range, message: string): Problem => ({
  ...errorAt(range, message),
  severity: 'warning',
});
