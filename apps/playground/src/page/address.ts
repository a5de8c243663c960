import { EXAMPLES } from '../examples.js';
import { BLANK, type State } from '../state.js';
import { createRunner } from '../worker/runner.js';
import { spawnWorker } from '../worker/spawn.js';
import { bindCopy } from './controls.js';
import { showAlert } from './dom.js';
import type { Store } from './store.js';

/** Safari refuses more than 100 changes of the address in 30 seconds. */
const SAVE_PAUSE_MS = 400;
const TOO_LARGE = 'This is too large for a link. Copy the spec and the data instead.';

/** Keeps the state in the address's fragment, which a browser never sends to a server. */
export function mountAddress(store: Store): void {
  const run = createRunner(spawnWorker);
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function save(): Promise<string> {
    clearTimeout(timer);
    const outcome = await run('writeLink', store.get());
    if (outcome.status === 'replaced') throw new Error('The page changed. Copy the link again.');
    if (outcome.status === 'failed') throw new Error(outcome.reason);
    // With no link to give, the old one must go: it would restore something else.
    history.replaceState(null, '', outcome.result ?? location.pathname + location.search);
    if (outcome.result === undefined) throw new Error(TOO_LARGE);
    return location.href;
  }

  function open(state: State, refusal?: string): void {
    store.set(state);
    // Opening an address must not rewrite it.
    clearTimeout(timer);
    showAlert(refusal && `${refusal} An example is shown instead.`);
  }

  async function restore(): Promise<void> {
    clearTimeout(timer);
    const { state: example } = EXAMPLES[0];
    if (location.hash === '') return open(example);
    const outcome = await run('readLink', location.hash);
    if (outcome.status === 'replaced') return;
    const link = outcome.status === 'done' ? outcome.result : { refusal: outcome.reason };
    if ('state' in link) open(link.state);
    else open(example, link.refusal);
  }

  store.watch(Object.keys(BLANK) as (keyof State)[], () => {
    clearTimeout(timer);
    // Nobody asked for this link, so its failure waits to be told until somebody does.
    timer = setTimeout(() => save().catch(() => {}), SAVE_PAUSE_MS);
  });
  bindCopy('copy-link', save);
  addEventListener('hashchange', restore);
  void restore();
}
