// CodeMirror, set up for our programs.
import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  snippetCompletion,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from '@codemirror/commands';
import { javascriptLanguage, localCompletionSource } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting, syntaxTree } from '@codemirror/language';
import { EditorState, StateEffect, StateField, Transaction, type Extension } from '@codemirror/state';
import { Decoration, EditorView, hoverTooltip, keymap, lineNumbers, tooltips } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { LONGEST_PROGRAM } from '../../graph/parameters';
import { grouped } from '../../graph/wording';
import { notify } from '../../state/app/notices';
import { membersOf } from './reference';

const ours: CompletionSource = (context) => {
  if (/Comment|String/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name)) return null;
  const typed = context.matchBefore(/\w+\.\w*/);
  if (!typed) return localCompletionSource(context);
  const [owner] = typed.text.split('.');
  const options = membersOf(owner).map(({ name, usage, meaning }) => {
    const call = usage.slice(owner.length + 1 + name.length);
    const template = name + call.replace(/\(.+\)/, '(${})');
    return snippetCompletion(template, { label: name, detail: call, info: meaning });
  });
  return { from: typed.from + owner.length + 1, options, validFor: /^\w*$/ };
};

const hints = hoverTooltip(({ state }, at) => {
  const word = state.wordAt(at);
  const owner = word && /(\w+)\.$/.exec(state.sliceDoc(Math.max(0, word.from - 10), word.from))?.[1];
  const entry = owner && membersOf(owner).find(({ name }) => name === state.sliceDoc(word.from, word.to));
  if (!entry) return null;
  const dom = Object.assign(document.createElement('p'), { textContent: `${entry.usage}: ${entry.meaning}` });
  return { pos: word.from, end: word.to, above: true, create: () => ({ dom }) };
});

/** Lines from 1: the one that is running, and the one with the fault. */
export interface Lit {
  readonly running?: number;
  readonly faulty?: number;
}

const light = StateEffect.define<Lit>();
const LOOKS = {
  running: Decoration.line({ class: 'running', attributes: { 'aria-current': 'step' } }),
  faulty: Decoration.line({ class: 'faulty' }),
};

const litLines = StateField.define({
  create: () => Decoration.none,
  update(old, { effects, state: { doc }, docChanged }) {
    const lit = effects.find((effect) => effect.is(light))?.value;
    if (!lit) return docChanged ? Decoration.none : old;
    const lines = (['running', 'faulty'] as const).flatMap((look) => {
      const line = lit[look] ?? 0;
      return line >= 1 && line <= doc.lines ? LOOKS[look].range(doc.line(line).from) : [];
    });
    return Decoration.set(lines, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

const withinLength = EditorState.changeFilter.of(({ newDoc, startState }) => {
  if (newDoc.length <= Math.max(LONGEST_PROGRAM, startState.doc.length)) return true;
  notify(
    `A program may have ${grouped(LONGEST_PROGRAM)} characters, and that would make it ${grouped(newDoc.length)}.`,
    'error',
  );
  return false;
});

export interface Editor {
  /** As one step that can be undone. */
  setText(text: string): void;
  setLit(lit: Lit): void;
  destroy(): void;
}

interface Setup {
  readonly label: string;
  readonly text: string;
  readonly isReadOnly: boolean;
  onChange(text: string): void;
  onRun(): void;
}

export function createEditor(
  parent: HTMLElement,
  { label, text, isReadOnly, onChange, onRun }: Setup,
): Editor {
  const editing: Extension = [
    ...[history(), closeBrackets(), indentOnInput(), withinLength],
    autocompletion({ override: [ours], icons: false }),
    keymap.of([
      { key: 'Mod-Enter', run: () => (onRun(), true) },
      { key: 'Tab', run: acceptCompletion },
      ...[indentWithTab, ...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap],
    ]),
    EditorView.updateListener.of(({ transactions, state }) => {
      if (transactions.some((one) => one.docChanged && !one.annotation(Transaction.remote)))
        onChange(state.doc.toString());
    }),
  ];
  const extensions = [
    ...[
      lineNumbers(),
      javascriptLanguage,
      syntaxHighlighting(classHighlighter),
      bracketMatching(),
      hints,
      litLines,
    ],
    // Outside the panel, which would cut them off, but not behind a dialog.
    tooltips({ parent: parent.closest('dialog') ?? document.body }),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    isReadOnly ? EditorState.readOnly.of(true) : editing,
  ];
  const view = new EditorView({ parent, doc: text, extensions });
  return {
    setText(insert) {
      const { doc } = view.state;
      if (!doc.eq(view.state.toText(insert)))
        view.dispatch({
          changes: { from: 0, to: doc.length, insert },
          annotations: [Transaction.remote.of(true), isolateHistory.of('full')],
          filter: false,
        });
    },
    setLit(lit) {
      view.dispatch({ effects: light.of(lit) });
      const line = lit.running || lit.faulty;
      if (!line || line < 1 || line > view.state.doc.lines || view.hasFocus) return;
      // Only the editor scrolls. The page must stay with the graph.
      const [{ top, bottom }, { scrollDOM: box }] = [view.lineBlockAt(view.state.doc.line(line).from), view];
      if (top < box.scrollTop || bottom + 8 > box.scrollTop + box.clientHeight)
        box.scrollTop = top - box.clientHeight / 2;
    },
    destroy: () => view.destroy(),
  };
}
