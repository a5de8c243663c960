import type { State } from '../state.js';
import { createRunner, type Outcome, type Runner } from '../worker/runner.js';
import { spawnWorker } from '../worker/spawn.js';
import type { Store } from './store.js';

/** Long enough to spare a typist the errors of half a word. */
const PAUSE_MS = 150;

export interface Follower<Result> {
  readonly keys: readonly (keyof State)[];
  /** The pane's work is put off while this is false. It may depend only on `keys`. */
  readonly isShown?: (state: State) => boolean;
  readonly start: (run: Runner, state: State) => Promise<Outcome<Result>>;
  readonly show: (result: Result, state: State) => void;
  readonly fail: (reason: string) => void;
}

/**
 * Keeps a pane up to date with some parts of the state. Each pane has a worker of its own, so one
 * that is stuck holds up no other. A result for a state that has since changed is never shown.
 */
export function follow<Result>(store: Store, pane: HTMLElement, follower: Follower<Result>): void {
  const run = createRunner(spawnWorker);
  let latest: ReturnType<typeof setTimeout> | undefined;
  store.watch(follower.keys, (state) => {
    const isShown = follower.isShown?.(state) ?? true;
    pane.ariaBusy = `${isShown}`;
    clearTimeout(latest);
    latest = undefined;
    if (!isShown) return;
    const turn = setTimeout(async () => {
      const outcome = await follower.start(run, state);
      if (turn !== latest) return;
      if (outcome.status === 'done') follower.show(outcome.result, state);
      else if (outcome.status === 'failed') follower.fail(outcome.reason);
      pane.ariaBusy = 'false';
    }, PAUSE_MS);
    latest = turn;
  });
}
