import { setDiagnostics } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import type { Problem } from '../jobs/problem.js';
import { element } from './dom.js';

const MAX_SHOWN = 100;

function row(editor: EditorView, { from, to, severity, path, message }: Problem): HTMLElement {
  const line = element('span', 'line', `Line ${editor.state.doc.lineAt(from).number}`);
  const text = element('span', '', ...(path ? [element('code', '', path), ' '] : []), message);
  const button = element('button', `problem ${severity}`, line, ' ', text);
  button.addEventListener('click', () => {
    const end = editor.state.doc.length;
    const selection = { anchor: Math.min(from, end), head: Math.min(to, end) };
    editor.dispatch({ selection, scrollIntoView: true });
    editor.focus();
  });
  return element('li', '', button);
}

/** Marks problems in an editor, and lists them as buttons that lead to their places. */
export function showProblems(
  editor: EditorView,
  list: HTMLElement,
  problems: readonly Problem[],
): void {
  const shown = problems.slice(0, MAX_SHOWN);
  editor.dispatch(setDiagnostics(editor.state, shown));
  list.replaceChildren(...shown.map((problem) => row(editor, problem)));
  const more = problems.length - shown.length;
  if (more > 0) list.append(element('li', 'notice', `And ${more} more.`));
}

/** Says, in place of an editor's problems, why none could be looked for. */
export function showFailure(editor: EditorView, list: HTMLElement, reason: string): void {
  showProblems(editor, list, []);
  list.append(element('li', 'notice', reason));
}
