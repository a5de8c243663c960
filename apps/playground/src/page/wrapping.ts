import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, MatchDecorator, ViewPlugin } from '@codemirror/view';

/** In characters. More would leave a phone no room for the text. */
const MAX_HANG = 14;

const indents = new MatchDecorator({
  regexp: /^ +/g,
  decorate(add, from, to) {
    const hang = Math.min(to - from + 2, MAX_HANG);
    const style = `margin-left: ${hang}ch; text-indent: -${hang}ch`;
    add(from, from, Decoration.line({ attributes: { style } }));
  },
});

/** Wraps a long line under its own indentation, so that nesting stays readable on a phone. */
export const indentedWrapping: Extension = [
  EditorView.lineWrapping,
  ViewPlugin.define(
    (view) => ({
      lines: indents.createDeco(view),
      update(update) {
        if (update.docChanged || update.viewportChanged) this.lines = indents.createDeco(view);
      },
    }),
    { decorations: ({ lines }) => lines },
  ),
];
