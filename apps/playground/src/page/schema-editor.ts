import type { Reading } from '../jobs/source.js';
import { bindCopy, bindField } from './controls.js';
import { byId, showStatus, type Tone } from './dom.js';
import { createEditor, setText } from './editor.js';
import { type Follower, follow } from './follow.js';
import { showFailure, showProblems } from './problems.js';
import type { Store } from './store.js';

const KIND_NAMES = { spec: 'Spec', 'json-schema': 'JSON Schema', openapi: 'OpenAPI' };

function statusOf({ kind, usable, problems }: Reading): [Tone, string] {
  if (kind === 'ambiguous') return ['warn', 'Ambiguous'];
  if (!kind) return problems.length > 0 ? ['bad', 'Unreadable'] : ['plain', 'Empty'];
  return usable ? ['good', KIND_NAMES[kind]] : ['bad', `Error in ${KIND_NAMES[kind]}`];
}

/** The parts of the state that an editor sets, which also name its elements, and how it is read. */
interface SchemaEditor extends Omit<Follower<Reading>, 'show' | 'fail'> {
  readonly text: 'source' | 'after';
  readonly kind: 'kind' | 'afterKind';
  readonly schema: 'schema' | 'afterSchema';
  readonly label: string;
  readonly hint: string;
}

/** An editor for a spec, a JSON Schema or an OpenAPI document, with its choices and problems. */
export function mountSchemaEditor(store: Store, parts: SchemaEditor): void {
  const { text, kind, schema } = parts;
  const editor = createEditor(`${text}-editor`, parts, (typed) => store.set({ [text]: typed }));
  store.watch([text], (state) => setText(editor, state[text]));
  bindField(store, kind);
  bindCopy(`copy-${text}`, () => store.get()[text]);

  const choice = byId(`${text}-choice`);
  for (const button of Array.from(choice.querySelectorAll('button'))) {
    button.addEventListener('click', () => {
      store.set({ [kind]: button.value });
      byId(kind).focus();
    });
  }

  const picker = byId<HTMLSelectElement>(schema);
  // A new choice in the first document is also made in the second, which follows it by name.
  picker.addEventListener('input', () => store.set({ afterSchema: '', [schema]: picker.value }));

  function showChoices(reading: Partial<Reading>): void {
    const { schemas } = reading;
    choice.hidden = reading.kind !== 'ambiguous';
    byId(`${schema}-field`).hidden = !schemas;
    picker.replaceChildren(...(schemas?.names ?? []).map((name) => new Option(name, name)));
    picker.value = schemas?.chosen ?? '';
  }

  follow<Reading>(store, byId(text), {
    ...parts,
    show(reading) {
      showStatus(`${text}-status`, ...statusOf(reading));
      showChoices(reading);
      showProblems(editor, byId(`${text}-problems`), reading.problems);
    },
    fail(reason) {
      showStatus(`${text}-status`, 'warn', 'Not read');
      showChoices({});
      showFailure(editor, byId(`${text}-problems`), reason);
    },
  });
}
