import type { Conversion } from '../jobs/convert.js';
import type { Output } from '../jobs/output.js';
import { type State, TABS } from '../state.js';
import { bindCopy, bindField, bindSwitch } from './controls.js';
import { byId, element } from './dom.js';
import { createViewer, setLanguage, setText } from './editor.js';
import { follow } from './follow.js';
import { SOURCE_KEYS, type Store } from './store.js';

const CAPTIONS: Record<State['tab'], string> = {
  type: 'The TypeScript type of parsed data.',
  zod: 'Zod 4 source with the same verdicts.',
  superstruct: 'Superstruct source with the same verdicts.',
  'json-schema': '',
  mock: '',
  spec: 'The shortest spec that means the same.',
  compare: '',
};
const PLAIN_CAPTION = 'Zod 4 source that imports only zod.';

function mountTabs(store: Store): void {
  for (const [index, tab] of TABS.entries()) {
    const button = byId(`tab-${tab}`);
    const moves = { ArrowLeft: index - 1, ArrowRight: (index + 1) % TABS.length, Home: 0, End: -1 };
    button.addEventListener('click', () => store.set({ tab }));
    button.addEventListener('keydown', (event) => {
      if (!Object.hasOwn(moves, event.key) || event.altKey || event.metaKey) return;
      event.preventDefault();
      const next = byId(`tab-${TABS.at(moves[event.key as keyof typeof moves])}`);
      next.focus();
      next.click();
    });
  }
  store.watch(['tab', 'plain'], ({ tab, plain }) => {
    for (const each of TABS) {
      Object.assign(byId(`tab-${each}`), {
        ariaSelected: `${each === tab}`,
        tabIndex: each === tab ? 0 : -1,
      });
    }
    byId('panel').hidden = tab === 'compare';
    byId('compare').hidden = tab !== 'compare';
    byId('panel').setAttribute('aria-labelledby', `tab-${tab}`);
    byId('caption').textContent = tab === 'zod' && plain ? PLAIN_CAPTION : CAPTIONS[tab];
    byId('plain-field').hidden = tab !== 'zod';
    byId('target-field').hidden = tab !== 'json-schema';
    byId('mock-fields').hidden = tab !== 'mock';
  });
}

function showNotice(notice: Output['notice']): void {
  const list = element('ul', '');
  for (const line of notice?.lines ?? []) list.append(element('li', '', line));
  byId('notice').hidden = !notice;
  byId('notice').replaceChildren(element('strong', '', notice?.title ?? ''), list);
}

export function mountOutputPane(store: Store): void {
  const viewer = createViewer('output-editor', 'Output');
  const text = (): string => viewer.state.doc.toString();
  let shownTab: State['tab'] | undefined;

  mountTabs(store);
  for (const key of ['target', 'seed', 'mode'] as const) bindField(store, key);
  bindSwitch(store, 'plain');
  bindCopy('copy-output', text);
  byId('use-mock').addEventListener('click', () => store.set({ data: text() }));
  byId('next-seed').addEventListener('click', () => {
    const seed = Number(store.get().seed);
    store.set({ seed: String(Number.isSafeInteger(seed) ? seed + 1 : 1) });
  });

  // Until the new tab's text arrives, the old one must not be taken for it.
  store.watch(['tab'], () => offer(undefined));

  function offer(output: Output | undefined): void {
    const hasText = output?.text !== undefined;
    byId('output-editor').classList.toggle('stale', !hasText);
    byId<HTMLButtonElement>('copy-output').disabled = !hasText;
    byId<HTMLButtonElement>('use-mock').disabled = !output?.isData;
    showNotice(output?.notice);
  }

  function show(output: Output | undefined, { tab }: State): void {
    // The last output stays, dimmed, while its spec is half typed: the pane would flicker otherwise.
    const isKept = !output && tab === shownTab && store.get().source.trim() !== '';
    if (!isKept) {
      const isData = tab === 'json-schema' || tab === 'spec' || output?.isData;
      setLanguage(viewer, isData ? 'data' : 'typescript');
      setText(viewer, output?.text ?? '');
    }
    if (tab !== shownTab) viewer.scrollDOM.scrollTop = 0;
    shownTab = tab;
    byId('waiting').hidden = output !== undefined;
    offer(output);
  }

  follow<Output | undefined>(store, byId('output'), {
    keys: [...SOURCE_KEYS, 'tab', 'plain', 'target', 'seed', 'mode'],
    isShown: ({ tab }) => tab !== 'compare',
    start: (run, state) =>
      state.tab === 'mock' ? run('mockSpec', state) : run('convertSpec', state as Conversion),
    show,
    fail: (reason) => show({ notice: { title: 'No output.', lines: [reason] } }, store.get()),
  });
}
