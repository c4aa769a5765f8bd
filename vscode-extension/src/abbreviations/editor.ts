import * as vscode from 'vscode';
import { selector, type Documents } from '../documents';
import { setting } from '../settings';
import { Range, symbols } from './symbols';
import { endsInLiteral, Tracker, type Replacement } from './tracker';

/** Turns `\to` into `→` as it is typed, and tells on hover how to type a symbol. */
export function registerAbbreviations(documents: Documents): vscode.Disposable {
  const underline = vscode.window.createTextEditorDecorationType({ textDecoration: 'underline' });
  const typistOf = (editor?: vscode.TextEditor) => editor && new Typist(editor, new Tracker(symbols), documents, underline);
  let typist = typistOf(documents.editor);
  return vscode.Disposable.from(
    underline,
    documents.onDidChangeEditor(() => {
      typist?.finish();
      typist = typistOf(documents.editor);
    }),
    vscode.workspace.onDidChangeTextDocument((event) => typist?.change(event)),
    vscode.window.onDidChangeTextEditorSelection((event) => typist?.select(event)),
    vscode.commands.registerCommand('tinylean.finishAbbreviation', () => typist?.finish()),
    vscode.languages.registerHoverProvider(selector, {
      provideHover: (document, position) =>
        setting('abbreviations.enabled') && documents.isCodeAt(document, position)
          ? explain(document, position)
          : undefined,
    }),
  );
}

function explain(document: vscode.TextDocument, position: vscode.Position): vscode.Hover | undefined {
  const [symbol] = symbols
    .findSymbolsIn(document.lineAt(position).text.slice(position.character))
    .filter((found) => /^[^ -~]/.test(found))
    .sort((first, second) => second.length - first.length);
  if (symbol === undefined) {
    return undefined;
  }
  const ways = symbols.collectAllAbbreviations(symbol).sort((first, second) => first.length - second.length);
  const spelt = ways.slice(0, 5).map((way) => `\`\` \\${way} \`\``);
  const range = new vscode.Range(position, position.translate(0, symbol.length));
  return new vscode.Hover(new vscode.MarkdownString(`Type ${symbol} as ${spelt.join(' or ')}`), range);
}

/** Connects a tracker to an editor. */
class Typist {
  private isEditing = false;
  private isShown = false;

  constructor(
    private readonly editor: vscode.TextEditor,
    private readonly tracker: Tracker,
    private readonly documents: Documents,
    private readonly underline: vscode.TextEditorDecorationType,
  ) {}

  change({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    if (document === this.editor.document) {
      const changes = contentChanges.map((change) => ({
        range: new Range(change.rangeOffset, change.rangeLength),
        newText: change.text,
      }));
      // With several cursors, only the place before the change is known to be right.
      const starts = new Map(contentChanges.map((change) => [change.rangeOffset, change.range.start]));
      this.tracker.change(changes, (offset) => reason === undefined && this.mayStartAt(starts.get(offset)));
      void this.replace();
    }
  }

  select({ textEditor, selections }: vscode.TextEditorSelectionChangeEvent): void {
    if (textEditor === this.editor) {
      this.tracker.moveCursors(selections.map(({ active }) => textEditor.document.offsetAt(active)));
      void this.replace();
    }
  }

  finish(): void {
    this.tracker.moveCursors([]);
    void this.replace();
  }

  private mayStartAt(position: vscode.Position | undefined): boolean {
    const { document } = this.editor;
    return (
      position !== undefined &&
      setting('abbreviations.enabled') === true &&
      this.documents.isCodeAt(document, position) &&
      !endsInLiteral(document.lineAt(position).text.slice(0, position.character))
    );
  }

  /** One edit is under way at a time. If the text has changed by its end, whatever is still due is tried again. */
  private async replace(): Promise<void> {
    const { document } = this.editor;
    const due = this.tracker.due();
    this.show();
    if (this.isEditing || due.length === 0) {
      return;
    }
    const { version } = document;
    const cursors = this.cursorsAfter(due);
    this.isEditing = true;
    const isDone = await this.edit(due);
    this.isEditing = false;
    if (isDone && cursors && document.version === version + 1) {
      this.editor.selections = cursors.map(
        (offset) => new vscode.Selection(document.positionAt(offset), document.positionAt(offset)),
      );
    }
    if (document.version !== version) {
      await this.replace();
    }
  }

  private async edit(replacements: Replacement[]): Promise<boolean> {
    try {
      return await this.editor.edit(
        (builder) => replacements.forEach(({ range, newText }) => builder.replace(this.rangeOf(range), newText)),
        { undoStopBefore: false, undoStopAfter: false },
      );
    } catch {
      // The editor has been closed.
      return false;
    }
  }

  /** The offsets inside the pairs that the replacements make, if every one makes a pair and nothing was typed after them. */
  private cursorsAfter(replacements: Replacement[]): number[] | undefined {
    const { document, selections } = this.editor;
    const offsets: number[] = [];
    let growth = 0;
    for (const { range, newText, cursor } of replacements.toSorted((first, second) => first.range.offset - second.range.offset)) {
      if (
        cursor === undefined ||
        !selections.some(({ active }) => range.containsRange(new Range(document.offsetAt(active), 0)))
      ) {
        return undefined;
      }
      offsets.push(range.offset + growth + cursor);
      growth += newText.length - range.length;
    }
    return offsets;
  }

  private show(): void {
    const ranges = this.tracker.ranges.map((range) => this.rangeOf(range));
    if (this.isShown || ranges.length > 0) {
      this.isShown = ranges.length > 0;
      this.editor.setDecorations(this.underline, ranges);
      void vscode.commands.executeCommand('setContext', 'tinylean.abbreviating', this.isShown);
    }
  }

  private rangeOf({ offset, length }: Range): vscode.Range {
    return new vscode.Range(this.editor.document.positionAt(offset), this.editor.document.positionAt(offset + length));
  }
}
