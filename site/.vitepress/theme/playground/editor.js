import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { forceLinting, linter, lintGutter } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';

// The theme's variables change with light and dark.
const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--vp-c-red-1)' },
  { tag: [tags.string, tags.regexp], color: 'var(--vp-c-green-1)' },
  { tag: [tags.number, tags.bool], color: 'var(--vp-c-indigo-1)' },
  { tag: [tags.typeName, tags.className], color: 'var(--vp-c-purple-1)' },
  { tag: tags.comment, color: 'var(--vp-c-text-2)' },
]);

/** An editor in `parent`. `findErrors` takes the code, and resolves to the places to underline. */
export function createEditor(parent, { onRun, onEdit, findErrors }) {
  const view = new EditorView({ parent });
  const code = () => view.state.doc.toString();
  const extensions = [
    keymap.of([{ key: 'Mod-Enter', run: () => (onRun(), true) }]),
    basicSetup,
    EditorView.lineWrapping,
    javascript({ typescript: true }),
    syntaxHighlighting(colours),
    linter(() => findErrors(code()), { delay: 300 }),
    lintGutter(),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit(code())),
    EditorView.contentAttributes.of({ 'aria-label': 'Program' }),
  ];

  return {
    code,
    /** Starts afresh, so that Undo cannot bring back another program's text. */
    open(doc) {
      view.setState(EditorState.create({ doc, extensions }));
      forceLinting(view);
    },
    /** An edit like any other, which Undo takes back. */
    replace: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    destroy: () => view.destroy(),
  };
}
