/** One measured row of the corpus runner's report. */
export interface Result {
  readonly name: string;
  readonly passed: number;
  readonly total: number;
  /** What went wrong. Any entry fails the run. */
  readonly failures: readonly string[];
  /** A further figure, printed beside the counts. */
  readonly note?: string;
}

/** Measures something on the corpora in `folder`. */
export type Section = (folder: string) => readonly Result[] | Promise<readonly Result[]>;
