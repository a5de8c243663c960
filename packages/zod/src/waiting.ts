// Code that gives a promise only when it has met one, so that a sync schema stays sync.

export type Awaitable<T> = T | Promise<T>;

/** Goes on with a result: at once, or when it has come. */
export function after<T, Next>(
  result: Awaitable<T>,
  next: (result: T) => Awaitable<Next>,
): Awaitable<Next> {
  return result instanceof Promise ? result.then(next) : next(result);
}

/** `Promise.all`, if there is a promise among them. */
export const all = <T>(results: Awaitable<T>[]): Awaitable<T[]> =>
  results.some((result) => result instanceof Promise) ? Promise.all(results) : (results as T[]);

/** Uses results in the order that they were added, whichever of them comes first. */
export class Queue {
  /** Settles when all have been used. There is none as long as no result was a promise. */
  pending: Promise<void> | undefined;

  add<T>(result: Awaitable<T>, use: (result: T) => void): void {
    if (this.pending || result instanceof Promise) {
      this.pending = Promise.all([result, this.pending]).then(([settled]) => use(settled as T));
    } else {
      use(result);
    }
  }
}

/** For a promise that nobody may come to wait for, whose rejection must not end the process. */
export function markHandled(result: unknown): void {
  if (result instanceof Promise) result.catch(() => {});
}
