import { setDiagnostics } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import type { Problem } from '../jobs/problem.js';
import { element } from './dom.js';

const MAX_SHOWN = 100;

/** A message, after its path unless that is the root. */
export const messageAt = (path: string, message: string): HTMLElement =>
  element('span', 'message', ...(path ? [element('code', '', path), ' '] : []), message);

/** Fills a list with the first rows, and counts the rest. */
export function showRows<Item>(
  list: HTMLElement,
  items: readonly Item[],
  rowOf: (item: Item) => HTMLElement,
): void {
  list.replaceChildren(...items.slice(0, MAX_SHOWN).map(rowOf));
  const more = items.length - MAX_SHOWN;
  if (more > 0) list.append(element('li', 'notice', `And ${more} more.`));
}

function row(editor: EditorView, { from, to, severity, path, message }: Problem): HTMLElement {
  const line = element('span', 'line', `Line ${editor.state.doc.lineAt(from).number}`);
  const button = element('button', `problem ${severity}`, line, ' ', messageAt(path, message));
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
  editor.dispatch(setDiagnostics(editor.state, problems.slice(0, MAX_SHOWN)));
  showRows(list, problems, (problem) => row(editor, problem));
}

/** Says, in place of an editor's problems, why none could be looked for. */
export function showFailure(editor: EditorView, list: HTMLElement, reason: string): void {
  showProblems(editor, list, []);
  list.append(element('li', 'notice', reason));
}
