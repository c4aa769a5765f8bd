import { Prec, type Extension, type Text } from '@codemirror/state';
import { Decoration, keymap, ViewPlugin, type EditorView, type ViewUpdate } from '@codemirror/view';
import { Range, symbols } from '../../vscode-extension/src/abbreviations/symbols';
import { endsInLiteral, Tracker } from '../../vscode-extension/src/abbreviations/tracker';
import { endsInLeanBlock } from '../../vscode-extension/src/markdown';
import type { Language } from './links';

const underline = Decoration.mark({ class: 'abbreviation' });

/** Connects the extension's tracker to the editor. */
class Typist {
  private readonly tracker = new Tracker(symbols);

  constructor(
    private readonly view: EditorView,
    private readonly language: Language,
  ) {}

  get ranges(): Range[] {
    return this.tracker.ranges;
  }

  update({ transactions, state }: ViewUpdate): void {
    for (const transaction of transactions) {
      const changes: { range: Range; newText: string }[] = [];
      transaction.changes.iterChanges((from, to, _newFrom, _newTo, text) =>
        changes.push({ range: new Range(from, to - from), newText: text.toString() }),
      );
      this.tracker.change(
        changes,
        (offset) => transaction.isUserEvent('input.type') && this.mayStartAt(transaction.startState.doc, offset),
      );
    }
    this.tracker.moveCursors([state.selection.main.head]);
    if (this.tracker.due().length > 0) {
      // An editor cannot be changed while it is being updated.
      queueMicrotask(() => this.replace());
    }
  }

  /** False if no abbreviation is being typed. */
  finish(): boolean {
    const isTyping = this.ranges.length > 0;
    this.tracker.moveCursors([]);
    this.replace();
    return isTyping;
  }

  private mayStartAt(doc: Text, offset: number): boolean {
    const { from } = doc.lineAt(offset);
    return (
      (this.language === 'lean' || endsInLeanBlock(doc.sliceString(0, from))) && !endsInLiteral(doc.sliceString(from, offset))
    );
  }

  private replace(): void {
    const [due] = this.tracker.due();
    if (due) {
      const [from, to] = [due.range.offset, due.range.offset + due.range.length];
      const anchor = this.view.state.selection.main.head === to ? from + (due.cursor ?? due.newText.length) : undefined;
      this.view.dispatch({
        changes: { from, to, insert: due.newText },
        selection: anchor === undefined ? undefined : { anchor },
      });
    }
  }
}

const typist = ViewPlugin.fromClass(Typist, {
  decorations: ({ ranges }) =>
    Decoration.set(
      ranges.map(({ offset, length }) => underline.range(offset, offset + length)),
      true,
    ),
});

/** Turns `\to` into `→` as it is typed. */
export function abbreviations(language: Language): Extension {
  return [typist.of(language), Prec.highest(keymap.of([{ key: 'Tab', run: (view) => view.plugin(typist)?.finish() ?? false }]))];
}

export function isAbbreviating(view: EditorView | undefined): boolean {
  return Boolean(view?.plugin(typist)?.ranges.length);
}
