import * as vscode from 'vscode';
import type { Documents } from './documents';
import { Latest } from './latest';
import { listHoles, type Hole } from './protocol';
import { asRange, identify, type Server } from './server';

/** Keeps the list of holes in the current editor, and moves between them. */
export class Holes implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly refresh = new Latest(50, (token) => this.fetch(token));
  private readonly subscriptions: vscode.Disposable;

  readonly onDidChange = this.changed.event;

  /** Undefined until the file has been checked. */
  list: readonly Hole[] | undefined;

  constructor(
    private readonly server: Server,
    private readonly documents: Documents,
  ) {
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      this.refresh,
      documents.onDidChangeEditor(() => {
        this.update(undefined);
        this.refresh.schedule();
      }),
      server.onProgress(({ processing }) => processing.length === 0 && this.refresh.schedule()),
      vscode.commands.registerCommand('tinylean.nextHole', () => this.move('next')),
      vscode.commands.registerCommand('tinylean.previousHole', () => this.move('previous')),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async reveal(hole: Hole): Promise<void> {
    const editor = this.documents.editor;
    const { start } = asRange(hole.range);
    if (editor) {
      await vscode.window.showTextDocument(editor.document, {
        viewColumn: editor.viewColumn,
        selection: new vscode.Range(start, start),
      });
    }
  }

  private async move(direction: 'next' | 'previous'): Promise<void> {
    await this.fetch();
    const cursor = this.documents.editor?.selection.active;
    if (!cursor || !this.list) {
      return;
    }
    const hole =
      direction === 'next'
        ? (this.list.find(({ range }) => asRange(range).start.isAfter(cursor)) ?? this.list[0])
        : (this.list.findLast(({ range }) => asRange(range).end.isBefore(cursor)) ?? this.list.at(-1));
    if (hole) {
      await this.reveal(hole);
    } else {
      vscode.window.setStatusBarMessage('There are no holes in this file.', 3000);
    }
  }

  private async fetch(token?: vscode.CancellationToken): Promise<void> {
    const editor = this.documents.editor;
    const holes = editor && (await this.server.ask(listHoles, identify(editor.document), token));
    if (holes && editor === this.documents.editor) {
      this.update(holes);
    }
  }

  private update(list: Hole[] | undefined): void {
    this.list = list;
    this.changed.fire();
  }
}
