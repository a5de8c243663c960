import { EXAMPLES } from './examples.js';
import { mountAddress } from './page/address.js';
import { mountComparePanel } from './page/compare-panel.js';
import { mountDataPane } from './page/data-pane.js';
import { byId, showAlert } from './page/dom.js';
import { mountOutputPane } from './page/output-pane.js';
import { mountSourcePane } from './page/source-pane.js';
import { createStore } from './page/store.js';
import { TEXTS } from './state.js';

const store = createStore();

const examples = byId<HTMLSelectElement>('examples');
examples.append(...EXAMPLES.map(({ title }) => new Option(title)));
examples.addEventListener('input', () => {
  const example = EXAMPLES.find(({ title }) => title === examples.value);
  if (!example) return;
  // So that Back returns to what the example replaced.
  history.pushState(null, '', location.href);
  showAlert(undefined);
  store.set(example.state);
});
store.watch(TEXTS, (now) => {
  const shown = EXAMPLES.find(({ state }) => TEXTS.every((key) => state[key] === now[key]));
  examples.value = shown?.title ?? '';
});

byId('dismiss').addEventListener('click', () => {
  showAlert(undefined);
  examples.focus();
});

mountSourcePane(store);
mountDataPane(store);
mountOutputPane(store);
mountComparePanel(store);
mountAddress(store);
