import { bindSwitch } from './controls.js';
import { byId } from './dom.js';
import { mountSchemaEditor } from './schema-editor.js';
import { SOURCE_KEYS, type Store } from './store.js';

export function mountSourcePane(store: Store): void {
  bindSwitch(store, 'lenient');
  store.watch(['tab'], ({ tab }) => {
    byId('source-title').textContent = tab === 'compare' ? 'Before' : 'Schema';
  });
  mountSchemaEditor(store, {
    text: 'source',
    kind: 'kind',
    schema: 'schema',
    label: 'Spec or JSON Schema',
    hint: "Type a spec, such as { name$: 'string' }, or paste a JSON Schema.",
    keys: SOURCE_KEYS,
    start: (run, state) => run('readSource', state),
  });
}
