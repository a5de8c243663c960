import type { Reading } from '../jobs/source.js';
import { bindCopy, bindField, bindSwitch } from './controls.js';
import { byId, showStatus, type Tone } from './dom.js';
import { createEditor, setText } from './editor.js';
import { follow } from './follow.js';
import { showFailure, showProblems } from './problems.js';
import { SOURCE_KEYS, type Store } from './store.js';

const KIND_NAMES = { spec: 'Spec', 'json-schema': 'JSON Schema', openapi: 'OpenAPI' };

function statusOf({ kind, usable, problems }: Reading): [Tone, string] {
  if (kind === 'ambiguous') return ['warn', 'Ambiguous'];
  if (!kind) return problems.length > 0 ? ['bad', 'Unreadable'] : ['plain', 'Empty'];
  return usable ? ['good', KIND_NAMES[kind]] : ['bad', `Error in ${KIND_NAMES[kind]}`];
}

export function mountSourcePane(store: Store): void {
  const editor = createEditor(
    'source-editor',
    {
      label: 'Spec or JSON Schema',
      hint: "Type a spec, such as { name$: 'string' }, or paste a JSON Schema.",
    },
    (source) => store.set({ source }),
  );
  store.watch(['source'], ({ source }) => setText(editor, source));
  bindField(store, 'kind');
  bindSwitch(store, 'lenient');
  bindCopy('copy-source', () => store.get().source);

  for (const kind of ['spec', 'json-schema'] as const) {
    byId(`choose-${kind}`).addEventListener('click', () => {
      store.set({ kind });
      byId('kind').focus();
    });
  }

  const picker = byId<HTMLSelectElement>('schema');
  picker.addEventListener('input', () => store.set({ schema: picker.value }));

  function showChoices({ kind, schemas }: Partial<Reading>): void {
    byId('choice').hidden = kind !== 'ambiguous';
    byId('schema-field').hidden = !schemas;
    picker.replaceChildren(...(schemas?.names ?? []).map((name) => new Option(name, name)));
    picker.value = schemas?.chosen ?? '';
  }

  follow<Reading>(store, byId('source'), {
    keys: SOURCE_KEYS,
    start: (run, state) => run('readSource', state),
    show(reading) {
      showStatus('source-status', ...statusOf(reading));
      showChoices(reading);
      showProblems(editor, byId('source-problems'), reading.problems);
    },
    fail(reason) {
      showStatus('source-status', 'warn', 'Not read');
      showChoices({});
      showFailure(editor, byId('source-problems'), reason);
    },
  });
}
