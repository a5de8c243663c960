import type { Comparison, Finding } from '../jobs/compare.js';
import type { State } from '../state.js';
import { byId, element, showStatus, type Tone } from './dom.js';
import { follow } from './follow.js';
import { messageAt, showRows } from './problems.js';
import { mountSchemaEditor } from './schema-editor.js';
import { BOTH_SCHEMAS, type Store } from './store.js';

const VERDICTS: Record<Finding['verdict'], readonly [tone: Tone, word: string, meaning: string]> = {
  compatible: ['good', 'Compatible', 'Proved for every value.'],
  risky: ['warn', 'Risky', "It breaks only through a key that the writer's schema does not name."],
  unknown: ['warn', 'Unknown', 'Neither proved nor shown.'],
  breaking: ['bad', 'Breaking', 'The example passes one schema and fails the other.'],
};

const EXAMPLE_LABELS = { backward: 'Passes only before', forward: 'Passes only after' };

function row({ verdict, path, message, example }: Finding, exampleLabel: string): HTMLElement {
  const [tone, word, meaning] = VERDICTS[verdict];
  const badge = Object.assign(element('span', 'verdict', word), { title: meaning });
  badge.dataset.tone = tone;
  const item = element('li', 'change', badge, ' ', messageAt(path, message));
  if (example !== undefined) {
    const caption = element('figcaption', '', exampleLabel);
    item.append(element('figure', '', caption, element('pre', '', example)));
  }
  return item;
}

/** Shows both directions, or else `why` there are none. */
function showComparison(comparison: Comparison | undefined, why: string): void {
  byId('changes').hidden = !comparison;
  byId('not-compared').hidden = !!comparison;
  byId('not-compared-text').textContent = why;
  if (!comparison) return;
  for (const direction of ['backward', 'forward'] as const) {
    const { verdict, findings } = comparison[direction];
    const [tone, word, meaning] = VERDICTS[verdict];
    showStatus(`${direction}-status`, tone, word);
    byId(`${direction}-status`).title = meaning;
    showRows(byId(`${direction}-changes`), findings, (each) =>
      row(each, EXAMPLE_LABELS[direction]),
    );
  }
}

export function mountComparePanel(store: Store): void {
  const keys = [...BOTH_SCHEMAS, 'tab'] as const;
  const isShown = ({ tab }: State): boolean => tab === 'compare';
  const isBlank = ({ after }: State): boolean => after.trim() === '';

  mountSchemaEditor(store, {
    text: 'after',
    kind: 'afterKind',
    schema: 'afterSchema',
    label: 'Second schema',
    hint: 'Paste the later version: a spec, a JSON Schema or an OpenAPI document.',
    keys,
    isShown,
    start: (run, state) => run('readAfter', state),
  });

  store.watch(['after'], (state) => {
    byId('start-after').hidden = !isBlank(state);
  });
  byId('start-after').addEventListener('click', () => {
    const { source, kind } = store.get();
    store.set({ after: source, afterKind: kind, afterSchema: '' });
    byId('after-editor').querySelector<HTMLElement>('.cm-content')?.focus();
  });

  follow<Comparison | undefined>(store, byId('compare'), {
    keys,
    isShown,
    start: (run, state) => run('compareSchemas', state),
    show(comparison, state) {
      const why = isBlank(state)
        ? 'Will a change break anyone? Give a second schema to see.'
        : 'Waiting for two valid schemas.';
      showComparison(comparison, why);
    },
    fail: (reason) => showComparison(undefined, reason),
  });
}
