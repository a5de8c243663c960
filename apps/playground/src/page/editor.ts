import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascriptLanguage, typescriptLanguage } from '@codemirror/lang-javascript';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from '@codemirror/language';
import { lintKeymap } from '@codemirror/lint';
import { Compartment, EditorState, type Extension, Transaction } from '@codemirror/state';
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { byId } from './dom.js';
import { indentedWrapping } from './wrapping.js';

const colours = HighlightStyle.define([
  { tag: tags.comment, class: 'token-comment' },
  { tag: tags.keyword, class: 'token-keyword' },
  { tag: [tags.string, tags.regexp], class: 'token-string' },
  { tag: [tags.number, tags.bool, tags.null], class: 'token-literal' },
  { tag: [tags.typeName, tags.function(tags.propertyName)], class: 'token-name' },
]);

/** As a script, a leading brace would open a block. */
const dataLanguage = javascriptLanguage.configure({ top: 'SingleExpression' });
const language = new Compartment();

const common = (label: string): Extension => [
  lineNumbers(),
  highlightSpecialChars(),
  syntaxHighlighting(colours),
  indentedWrapping,
  EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
];

/** Tab is left unbound, so that it always moves on. */
export function createEditor(
  id: string,
  { label, hint }: { label: string; hint: string },
  onEdit: (text: string) => void,
): EditorView {
  return new EditorView({
    parent: byId(id),
    extensions: [
      common(label),
      dataLanguage,
      placeholder(hint),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        const isTyped = transactions.some((each) => !each.annotation(Transaction.remote));
        if (docChanged && isTyped) onEdit(state.doc.toString());
      }),
    ],
  });
}

export function createViewer(id: string, label: string): EditorView {
  return new EditorView({
    parent: byId(id),
    extensions: [
      common(label),
      language.of(typescriptLanguage),
      EditorState.readOnly.of(true),
      // It keeps a caret for selecting by keyboard, but a tap does not raise a phone's keyboard.
      EditorView.contentAttributes.of({ inputmode: 'none' }),
      keymap.of(defaultKeymap),
    ],
  });
}

export function setLanguage(viewer: EditorView, name: 'data' | 'typescript'): void {
  const effects = language.reconfigure(name === 'data' ? dataLanguage : typescriptLanguage);
  viewer.dispatch({ effects });
}

/** Replaces the text without counting as an edit. The user can undo it. */
export function setText(view: EditorView, text: string): void {
  if (view.state.doc.toString() === text) return;
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    annotations: Transaction.remote.of(true),
  });
}
