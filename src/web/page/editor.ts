// The text of one automaton, with its history and the lines that messages point at.
import { defaultKeymap, history, historyKeymap, isolateHistory, redo, undo } from "@codemirror/commands";
import { Compartment, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from "@codemirror/view";

export interface Mark {
  line: number;
  kind: string;
}

const setMarks = StateEffect.define<DecorationSet>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, change) => change.effects.find((effect) => effect.is(setMarks))?.value ?? old.map(change.changes),
  provide: (field) => EditorView.decorations.from(field),
});

export class Editor {
  private readonly view: EditorView;
  private readonly label = new Compartment();

  constructor(parent: HTMLElement, onChange: (text: string) => void) {
    this.view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        history(),
        marks,
        this.label.of([]),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        // A dropped file replaces the text, which the page sees to.
        EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
        EditorView.updateListener.of((update) => update.docChanged && onChange(update.state.doc.toString())),
      ],
    });
  }

  // It is one step to undo, and only what differs is replaced, so the text does not scroll.
  setText(wanted: string): void {
    const [old, text] = [this.view.state.doc.toString(), wanted.replace(/\r\n?/g, "\n")];
    let from = 0;
    while (from < old.length && old[from] === text[from]) from++;
    if (old !== text) this.view.dispatch({ changes: { from, to: old.length, insert: text.slice(from) }, annotations: isolateHistory.of("full") });
  }

  setLabel(words: string): void {
    this.view.dispatch({ effects: this.label.reconfigure(EditorView.contentAttributes.of({ "aria-label": words })) });
  }

  mark(all: Mark[]): void {
    const lines = all.map(({ line, kind }) => Decoration.line({ class: `at-${kind}` }).range(this.startOf(line)));
    this.view.dispatch({ effects: setMarks.of(Decoration.set(lines, true)) });
  }

  goTo(line: number): void {
    this.view.dispatch({ selection: { anchor: this.startOf(line) }, scrollIntoView: true });
    this.view.focus();
  }

  undo(): void {
    undo(this.view);
  }

  redo(): void {
    redo(this.view);
  }

  private startOf(line: number): number {
    const { doc } = this.view.state;
    return doc.line(Math.max(1, Math.min(line, doc.lines))).from;
  }
}
