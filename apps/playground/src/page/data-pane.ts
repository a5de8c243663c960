import type { Verdict } from '../jobs/check.js';
import { bindCopy, bindSwitch } from './controls.js';
import { byId, showStatus, type Tone } from './dom.js';
import { createEditor, setText } from './editor.js';
import { follow } from './follow.js';
import { showFailure, showProblems } from './problems.js';
import { SOURCE_KEYS, type Store } from './store.js';

function statusOf({ status, problems, truncated }: Verdict): [Tone, string] {
  switch (status) {
    case 'valid':
      return ['good', 'Valid'];
    case 'invalid': {
      const count = problems.filter(({ severity }) => severity === 'error').length;
      return ['bad', `${count}${truncated ? '+' : ''} ${count === 1 ? 'error' : 'errors'}`];
    }
    case 'unreadable':
      return ['bad', 'Unreadable'];
    case 'no-data':
      return ['plain', 'Empty'];
    case 'no-spec':
      return ['plain', 'Needs a spec'];
  }
}

export function mountDataPane(store: Store): void {
  const editor = createEditor(
    'data-editor',
    { label: 'Data to check', hint: 'Paste JSON to check it against the spec.' },
    (data) => store.set({ data }),
  );
  store.watch(['data'], ({ data }) => setText(editor, data));
  bindCopy('copy-data', () => store.get().data);
  bindSwitch(store, 'coerce');

  follow<Verdict>(store, byId('data'), {
    keys: [...SOURCE_KEYS, 'data', 'coerce'],
    start: (run, state) => run('checkData', state),
    show(verdict) {
      showStatus('data-status', ...statusOf(verdict));
      showProblems(editor, byId('data-problems'), verdict.problems);
    },
    fail(reason) {
      showStatus('data-status', 'warn', 'Not checked');
      showFailure(editor, byId('data-problems'), reason);
    },
  });
}
